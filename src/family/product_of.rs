//! The product that owns its list of pools.

use alloc::vec::Vec;

use super::prelude::*;
use super::product::ProductOrder;
use crate::error::or_panic;
use crate::generator::Generator;
use crate::pool::Pools;
use crate::storage::Growable;

/// As [`product`](crate::product), but it owns its list of pools, so a function can return it.
///
/// ```
/// use combinate::{ProductOf, product_of};
///
/// fn grid(sizes: &[usize]) -> ProductOf<std::ops::Range<usize>> {
///     product_of(sizes.iter().map(|&size| 0..size))
/// }
/// assert_eq!(grid(&[2, 3]).nth(4), Some(&[1, 1][..]));
/// ```
///
/// # Panics
///
/// Where [`ProductOf::new_in`](ProductOf#method.new_in) returns an error, with its message.
#[doc(alias = "multi_cartesian_product")]
#[track_caller]
#[inline]
pub fn product_of<P: Pool>(pools: impl IntoIterator<Item = P>) -> ProductOf<P> {
    or_panic(ProductOf::new_in(pools, Growable))
}

/// The [`Generator`] of [`product_of`]. Its list of pools is on the heap, whatever the storage.
pub type ProductOf<P, S = Growable> = Generator<ProductOrder<false>, Pools<Vec<P>>, S>;

/// # Building [`ProductOf`]
impl<P: Pool, S: Storage> ProductOf<P, S> {
    /// Builds the generator in the given storage.
    ///
    /// # Errors
    ///
    /// If there are more pools than the storage has places, as with an endless iterator; if a range has
    /// more than `usize::MAX` elements; or if the allocator refuses the buffers.
    #[inline]
    pub fn new_in(pools: impl IntoIterator<Item = P>, storage: S) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let (pools, plan) = Self::take_pools(pools)?;
        Self::build(pools, |_| plan)
    }

    /// Restarts on new pools, in the same buffers. Any range or shard is dropped.
    ///
    /// # Errors
    ///
    /// Those of `new_in`. The generator is then as it was.
    pub fn reset_with(&mut self, pools: impl IntoIterator<Item = P>) -> Result<(), Error> {
        let (pools, plan) = Self::take_pools(pools)?;
        self.rebuild(pools, |_| plan)
    }

    fn take_pools(
        pools: impl IntoIterator<Item = P>,
    ) -> Result<(Pools<Vec<P>>, Plan<ProductOrder<false>>), Error> {
        let pools = pools.into_iter();
        let capacity = S::MAX_LEN;
        let mut len = pools.size_hint().0;
        if len <= capacity {
            let pools = Pools(pools.take(capacity.saturating_add(1)).collect::<Vec<_>>());
            len = pools.0.len();
            if len <= capacity {
                let plan = Plan::new(ProductOrder, len).only_if(pools.all_have_elements());
                return Ok((pools, plan));
            }
        }
        Err(Error::ItemTooLong { len, capacity })
    }
}
