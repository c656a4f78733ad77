//! Building a generator, and building it again in the same buffers.

use super::{Bounds, Family, Fence, Generator, Phase};
use crate::error::Error;
#[cfg(feature = "alloc")]
use crate::error::or_panic;
use crate::order::{Dir, Scratch};
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, Storage};

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// `plan` takes the size of the pool, and returns the order and the places it needs, or `None`
    /// if there are no items. `prepare` writes the scratch that never change.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn build(
        pool: P,
        plan: impl FnOnce(usize) -> Option<(F, usize)>,
        prepare: impl FnOnce(&mut Self),
    ) -> Result<Self, Error> {
        let (plan, mut generator) = (Self::check(&pool, plan)?, Self::empty(pool));
        generator.reserve(plan, Self::filler(generator.pool()))?;
        generator.begin(plan, prepare);
        Ok(generator)
    }

    /// As `build`. With no `Result` to pass through, the generator is built where it will stay.
    #[cfg(feature = "alloc")]
    #[track_caller]
    #[inline(always)]
    pub(crate) fn build_or_panic(
        pool: P,
        plan: impl FnOnce(usize) -> Option<(F, usize)>,
        prepare: impl FnOnce(&mut Self),
    ) -> Self {
        let (plan, mut generator) = (or_panic(Self::check(&pool, plan)), Self::empty(pool));
        or_panic(generator.reserve(plan, Self::filler(generator.pool())));
        generator.begin(plan, prepare);
        generator
    }

    #[inline(always)]
    fn empty(pool: P) -> Self {
        Self {
            pool,
            order: F::default(),
            width: 0,
            indices: Buffer::inline(|| 0),
            scratch: Buffer::inline(|| Scratch::BLANK),
            items: None,
            phase: Phase::Empty,
            fence: Fence::Open,
            bounds: Bounds::UNUSED,
            low_rank: 0,
        }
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
        // `prepare` may run the elements' `Ord`, and after a panic there the scratch mean nothing.
        (self.phase, self.pool) = (Phase::Empty, pool);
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
        match plan(pool.view().elements(0).size()) {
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
        pool.view().elements(0).element(0)
    }

    #[inline(always)]
    fn reserve(
        &mut self,
        plan: Option<(F, usize)>,
        filler: Option<P::Element>,
    ) -> Result<(), Error> {
        let (Some((_, width)), Some(filler)) = (plan, filler) else {
            return Ok(());
        };
        self.indices.grow(width, || 0)?;
        self.scratch.grow(width, || Scratch::BLANK)?;
        self.items.get_or_insert_with(|| Buffer::inline(|| filler)).grow(width, || filler)
    }

    #[inline(always)]
    fn begin(&mut self, plan: Option<(F, usize)>, prepare: impl FnOnce(&mut Self)) {
        let Some(plan) = plan else { return };
        (self.order, self.width) = plan;
        prepare(self);
        if let Some((order, mut state, _)) = self.hot_parts() {
            order.start(&mut state, Dir::Forward);
        }
        self.phase = Phase::Before;
    }
}
