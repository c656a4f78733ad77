//! Partitions of an integer into different parts.

use core::ops::RangeBounds;

use super::bounded_partitions::BoundedPartitionOrder;
use super::prelude::*;

family! {
    /// The items of `bounded_partitions` in which no part is repeated.
    ///
    /// ```
    /// let sums = combinate::strict_partitions(6, .., ..).to_vecs()?;
    /// assert_eq!(sums, [&[6][..], &[5, 1], &[4, 2], &[3, 2, 1]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// With `sizes` of `1..=9`, these are the ways to fill a run of a Kakuro puzzle.
    #[doc(alias = "distinct_partitions")]
    fn strict_partitions[](n: usize, parts: impl RangeBounds<usize>, sizes: impl RangeBounds<usize>) -> StrictPartitions[];
    order: BoundedPartitionOrder<true>,
    source: Numbers = Numbers,
    plan: |_| BoundedPartitionOrder::plan(n, parts, sizes),
}
