//! What stands for the table where there is no heap, and on bare metal. The walk goes on without one.

use super::target::{Key, Target, Term};

#[derive(Clone, Default)]
pub(crate) struct Reach;

pub(super) struct OpenReach<'a>(core::marker::PhantomData<&'a mut Reach>);

impl Reach {
    #[expect(clippy::extra_unused_type_parameters, reason = "the real table asks the storage")]
    #[inline(always)]
    pub(super) fn reserve<S>(_: usize, _: impl FnOnce() -> u32) -> Self {
        Self
    }

    #[inline(always)]
    pub(super) fn aim<U>(&mut self, _: &Target<U>, _: Key, _: bool) {}

    #[inline(always)]
    pub(super) fn open(&mut self) -> OpenReach<'_> {
        OpenReach(core::marker::PhantomData)
    }
}

impl OpenReach<'_> {
    #[inline(always)]
    pub(super) fn lists(&self, _: usize) -> bool {
        false
    }

    #[inline(always)]
    pub(super) fn rules_out(&self, _: usize, _: [Key; 2], _: [usize; 2]) -> bool {
        false
    }

    #[inline(always)]
    pub(super) fn count_item(&mut self, _: usize) {}

    #[inline(always)]
    pub(super) fn count_step(&mut self, _: usize, _: impl Fn(usize) -> Term) {}
}
