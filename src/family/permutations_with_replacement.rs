//! The product of a pool with itself.

use super::prelude::*;
use super::product::ProductOrder;

family! {
    /// Every sequence of `k` elements that may repeat, in lexicographic order of their positions.
    ///
    /// ```
    /// let words = combinate::permutations_with_replacement(b"ab", 2).to_vecs()?;
    /// assert_eq!(words, [b"aa", b"ab", b"ba", b"bb"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are n^k: one empty item for `k = 0`, and otherwise none for an empty pool.
    #[doc(alias = "cartesian_power", alias = "self_cartesian_product", alias = "tuples")]
    fn permutations_with_replacement[P: Pool,](pool: P, k: usize) -> PermutationsWithReplacement[P];
    order: ProductOrder<true>,
    source: P = pool,
    plan: |n| Plan::new(ProductOrder, k).only_if(n > 0 || k == 0),
    width: k,
}

default_is_empty!(PermutationsWithReplacement, 0);
