//! Ordered sums whose parts may be zero.

use super::compositions::CompositionOrder;
use super::prelude::*;

family! {
    /// Every way to write `n` as an ordered sum of `k` parts that may be zero, in lexicographic order.
    ///
    /// ```
    /// let sums = combinate::weak_compositions(2, 2).to_vecs()?;
    /// assert_eq!(sums, [[0, 2], [1, 1], [2, 0]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are C(n + k − 1, k − 1). Only 0 is a sum of no parts.
    #[doc(alias = "stars_and_bars")]
    fn weak_compositions[](n: usize, k: usize) -> WeakCompositions[];
    order: CompositionOrder<0>,
    source: Numbers = Numbers,
    plan: |_| CompositionOrder::plan(n, k),
    width: k,
}
