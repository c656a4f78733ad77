//! Building a generator, and building it again in the same buffers.

use super::buffers::Heaps;
use super::{Buffers, Family, Generator, Phase};
use crate::error::Error;
use crate::pool::{Elements, Source, View};
use crate::storage::Storage;

/// What a family makes of its arguments.
#[derive(Clone, Copy)]
pub(crate) struct Plan<F> {
    order: F,
    /// How many places the buffers need. It is kept even where there are no items, so that a
    /// literal length stays a constant.
    width: usize,
    has_items: bool,
}

impl<F> Plan<F> {
    #[inline(always)]
    pub(crate) fn new(order: F, width: usize) -> Self {
        Self { order, width, has_items: true }
    }

    /// Marks the plan as one with no items, unless `has_items`.
    #[inline(always)]
    pub(crate) fn only_if(self, has_items: bool) -> Self {
        Self { has_items, ..self }
    }

    #[inline(always)]
    fn reserved(&self) -> usize {
        if self.has_items { self.width } else { 0 }
    }
}

/// A new generator, before it is put together. [`Generator::assemble`] says why that is a step of its own.
pub(crate) struct Unassembled<F: Family, P: Source, S: Storage> {
    pub(crate) width: usize,
    has_items: bool,
    pool: P,
    buffers: Buffers<F, P::Element, S>,
}

impl<F: Family, P: Source, S: Storage> Unassembled<F, P, S> {
    #[inline(always)]
    fn new(pool: P, plan: Plan<F>, heaps: Heaps<F, P::Element, S>) -> Self {
        Self {
            width: plan.width,
            has_items: plan.has_items,
            pool,
            buffers: Buffers::new(plan.order, heaps),
        }
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Builds a generator by what `plan` makes of the pool's size. Nothing is written to the buffers until a walk needs
    /// them, so a fold that runs as plain loops never does.
    #[inline(always)]
    pub(crate) fn build(pool: P, plan: impl FnOnce(usize) -> Plan<F>) -> Result<Self, Error> {
        let plan = Self::check(&pool, plan)?;
        let heaps = Buffers::<F, _, S>::allocate(plan.reserved(), pool.view())?;
        let parts = Unassembled::new(pool, plan, heaps);
        Ok(Self::assemble(parts.width, parts))
    }

    /// The first half of `build`, with no `Result` to copy the inline buffers out of.
    #[cfg(feature = "alloc")]
    #[track_caller]
    #[inline(always)]
    pub(crate) fn parts_or_panic(
        pool: P,
        plan: impl FnOnce(usize) -> Plan<F>,
    ) -> Unassembled<F, P, S> {
        let plan = crate::error::or_panic(Self::check(&pool, plan));
        let heaps = Buffers::<F, _, S>::allocate_or_panic(plan.reserved(), pool.view());
        Unassembled::new(pool, plan, heaps)
    }

    /// The second half of `build`. It is small enough for rustc itself to inline, so a fold gets a literal width
    /// as a constant argument, and learns that the generator is new. The code for other lengths and
    /// other starts is then dropped before it is optimised, which is most of the time to build it.
    #[inline(always)]
    pub(crate) fn assemble(width: usize, parts: Unassembled<F, P, S>) -> Self {
        let Unassembled { has_items, pool, buffers, .. } = parts;
        Self {
            window: None,
            width,
            phase: Phase::Start { has_items },
            is_unconfined: true,
            pool,
            buffers,
        }
    }

    /// As `build`, in the buffers of this generator. On an error the generator is as it was.
    #[inline]
    pub(crate) fn rebuild(
        &mut self,
        pool: P,
        plan: impl FnOnce(usize) -> Plan<F>,
    ) -> Result<(), Error> {
        let plan = Self::check(&pool, plan)?;
        self.buffers.reserve(plan.reserved(), pool.view())?;
        self.window = None;
        self.is_unconfined = true;
        self.width = plan.width;
        self.phase = Phase::Start { has_items: plan.has_items };
        self.buffers.order = plan.order;
        self.pool = pool;
        Ok(())
    }

    /// Lets `write` fill in the scratch words that never change.
    pub(crate) fn prepare(
        &mut self,
        write: impl FnOnce(&mut F, &mut crate::order::StateMut<'_, P::PoolView<'_>>),
    ) {
        // `write` may run the elements' `Ord`, and after a panic there the words mean nothing.
        let phase = core::mem::replace(&mut self.phase, Phase::EMPTY);
        if phase != Phase::EMPTY {
            let (order, mut state) = self.parts();
            write(order, &mut state);
        }
        self.phase = phase;
    }

    #[inline(always)]
    fn check(pool: &P, plan: impl FnOnce(usize) -> Plan<F>) -> Result<Plan<F>, Error> {
        pool.check_len()?;
        let plan = plan(pool.view().elements(0).size());
        let len = plan.reserved();
        let capacity = S::MAX_LEN;
        match len > capacity {
            true if F::HOLDS_POOL => Err(Error::PoolTooLong { len, capacity }),
            true => Err(Error::ItemTooLong { len, capacity }),
            false => Ok(plan),
        }
    }
}
