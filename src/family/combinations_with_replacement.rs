//! Combinations in which an element may repeat.

use super::combinations::CombinationOrder;
use super::prelude::*;

family! {
    /// Every choice of `k` elements that may repeat, in lexicographic order of their positions.
    ///
    /// ```
    /// let pairs = combinate::combinations_with_replacement(b"abc", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"aa", b"ab", b"ac", b"bb", b"bc", b"cc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are C(n + k − 1, k): one empty item for `k = 0`, and otherwise none for an empty pool.
    #[doc(alias = "multichoose", alias = "multisets")]
    fn combinations_with_replacement[P: Pool,](pool: P, k: usize) -> CombinationsWithReplacement[P];
    order: CombinationOrder<false>,
    source: P = pool,
    plan: |n| Plan::new(CombinationOrder, k).only_if(n > 0 || k == 0),
    width: k,
}

default_is_empty!(CombinationsWithReplacement, 0);
