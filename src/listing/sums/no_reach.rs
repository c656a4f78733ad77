//! What stands for the table where there is no heap, and on bare metal. The walk goes on without one.

use super::target::{Mass, Target, Term};

#[derive(Clone, Default)]
pub(crate) struct Reach;

pub(super) type OpenReach<'a> = &'a Reach;

impl Reach {
    #[expect(clippy::extra_unused_type_parameters, reason = "the real table asks the storage")]
    #[inline(always)]
    pub(super) fn new<S, U>(_: &Target<U>, _: impl Iterator<Item = Term>, _: Option<Mass>) -> Self {
        Self
    }

    pub(super) fn steps(&self) -> u64 {
        0
    }

    #[inline(always)]
    pub(super) fn open(&self) -> &Self {
        self
    }

    #[inline(always)]
    pub(super) fn lists(&self, _: usize) -> bool {
        false
    }

    #[inline(always)]
    pub(super) fn rules_out(&self, _: usize, _: [Mass; 2], _: [usize; 2]) -> bool {
        false
    }

    #[inline(always)]
    pub(super) fn count_item(&self, _: usize) {}

    #[inline(always)]
    pub(super) fn count_step(&self, _: usize) {}
}
