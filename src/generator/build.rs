//! Building a generator, and building it again in the same buffers.

use super::{Bounds, Buffers, Family, Fence, Generator, Phase};
use crate::error::Error;
use crate::order::Dir;
use crate::pool::{Lane, Source, View};
use crate::storage::Storage;

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// `plan` takes the size of the pool, and returns the order and the places it needs, or `None`
    /// if there are no items. `prepare` writes the notes that never change.
    #[inline(always)]
    pub(crate) fn build(
        pool: P,
        plan: impl FnOnce(usize) -> Option<(F, usize)>,
        prepare: impl FnOnce(&mut Self),
    ) -> Result<Self, Error> {
        let (plan, filler) = (Self::check(&pool, plan)?, Self::filler(&pool));
        let mut generator = Self {
            order: F::default(),
            buffers: Buffers::new(pool),
            phase: Phase::Empty,
            fence: Fence::Open,
            bounds: Bounds::UNUSED,
            low_rank: 0,
        };
        generator.reserve(plan, filler)?;
        generator.begin(plan, prepare);
        Ok(generator)
    }

    /// As `build`. On an error the generator is as it was.
    #[inline]
    pub(crate) fn rebuild(
        &mut self,
        pool: P,
        plan: impl FnOnce(usize) -> Option<(F, usize)>,
        prepare: impl FnOnce(&mut Self),
    ) -> Result<(), Error> {
        let plan = Self::check(&pool, plan)?;
        self.reserve(plan, Self::filler(&pool))?;
        // `prepare` may run the elements' `Ord`, and after a panic there the notes mean nothing.
        (self.phase, self.buffers.pool) = (Phase::Empty, pool);
        (self.fence, self.bounds) = (Fence::Open, Bounds::UNUSED);
        self.begin(plan, prepare);
        Ok(())
    }

    #[inline(always)]
    fn check(
        pool: &P,
        plan: impl FnOnce(usize) -> Option<(F, usize)>,
    ) -> Result<Option<(F, usize)>, Error> {
        pool.check_len()?;
        let capacity = S::MAX_LEN;
        match plan(pool.view().lane(0).size()) {
            Some((_, len)) if len > capacity && F::HOLDS_POOL => {
                Err(Error::PoolTooLong { len, capacity })
            }
            Some((_, len)) if len > capacity => Err(Error::ItemTooLong { len, capacity }),
            plan => Ok(plan),
        }
    }

    /// Any element. A pool with none has only empty items.
    #[inline(always)]
    fn filler(pool: &P) -> Option<P::Element> {
        pool.view().lane(0).element(0)
    }

    #[inline(always)]
    fn reserve(
        &mut self,
        plan: Option<(F, usize)>,
        filler: Option<P::Element>,
    ) -> Result<(), Error> {
        match (plan, filler) {
            (Some((_, room)), Some(filler)) => self.buffers.reserve(room, filler),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    fn begin(&mut self, plan: Option<(F, usize)>, prepare: impl FnOnce(&mut Self)) {
        let Some(plan) = plan else { return };
        (self.order, self.buffers.room) = plan;
        prepare(self);
        {
            let (order, mut desk) = self.parts();
            order.start(&mut desk, Dir::Forward);
        }
        self.phase = Phase::Before;
    }
}
