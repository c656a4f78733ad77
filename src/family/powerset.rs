//! All subsets, by size.

use super::prelude::*;
use super::subsets::SubsetOrder;

family! {
    /// Every subset: the smaller first, and each size as `combinations`.
    ///
    /// ```
    /// let all = combinate::powerset(b"abc").to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"b", b"c", b"ab", b"ac", b"bc", b"abc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are 2^n, so an empty pool gives one empty item.
    fn powerset[P: Pool,](pool: P) -> Powerset[P];
    order: SubsetOrder<true>,
    source: P = pool,
    plan: |n| SubsetOrder::plan(n, ..),
}

default_is_empty!(Powerset);
