//! Counting the values that a rule or a bound refuses, so that a deadline holds among endless ones.

use core::cell::Cell;

use super::{Branch, Branches, Test};

/// What the layers of a walk tell of their refusals. `()` counts nothing, and leaves no code.
///
/// When its steps are spent, a meter has the tree stand on the refused prefix as if that had been entered. Whoever
/// scans must then ask [`has_stopped`](Self::has_stopped) before it trusts the prefix.
pub trait Meter: Copy {
    /// The answer to give for a value that is refused.
    #[inline(always)]
    fn refuse(self) -> Branch<()> {
        Branch::Skip
    }

    /// Whether the last value that was tried was refused, and yet entered.
    #[inline(always)]
    fn has_stopped(self) -> bool {
        false
    }

    /// Forgets that. A layer calls it before it judges a value, since the tree below may have passed on from a stop.
    #[inline(always)]
    fn go_on(self) {}
}

impl Meter for () {}

/// A [`Meter`] with a number of steps. Once they are spent, it stops at every refusal.
pub(crate) struct Allowance {
    pub(crate) left: Cell<usize>,
    has_stopped: Cell<bool>,
}

impl Allowance {
    #[inline(always)]
    pub(crate) fn new(left: usize) -> Self {
        Self { left: Cell::new(left), has_stopped: Cell::new(false) }
    }

    /// Takes a step, and returns whether another is left.
    #[inline(always)]
    pub(crate) fn take(&self) -> bool {
        let has_more = self.left.get() > 1;
        if has_more {
            self.left.set(self.left.get() - 1);
        }
        has_more
    }
}

impl Meter for &Allowance {
    #[inline(always)]
    fn refuse(self) -> Branch<()> {
        self.has_stopped.set(!self.take());
        if self.has_stopped.get() { Branch::Enter(()) } else { Branch::Skip }
    }

    #[inline(always)]
    fn has_stopped(self) -> bool {
        self.has_stopped.get()
    }

    #[inline(always)]
    fn go_on(self) {
        self.has_stopped.set(false);
    }
}

/// As [`Branches::scan`], for the values whose branch numbers are `least` or more. The meter stops at no earlier one.
#[inline(always)]
pub(crate) fn scan_from<B: Branches>(
    tree: &mut B,
    (place, mut is_filled): (usize, bool),
    least: usize,
    meter: impl Meter,
    mut guard: impl super::Guard<B::State, B::Element>,
    mut test: impl Test<B::State, B::Element>,
) -> bool {
    loop {
        let is_entered = tree.scan_guarded(
            place,
            core::mem::replace(&mut is_filled, true),
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element]| guard(state, prefix),
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element], branch| {
                if branch < least { Branch::Skip } else { test(state, prefix, branch) }
            },
        );
        if !(is_entered && meter.has_stopped() && tree.branch(place) < least) {
            return is_entered;
        }
        meter.go_on();
    }
}
