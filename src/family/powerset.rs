//! All subsets, by size.

use super::prelude::*;
use super::subsets::BySize;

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
    order: BySize<true>,
    source: P = pool,
    plan: |n| BySize::plan(n, ..),
}

default_is_empty!(Powerset);
