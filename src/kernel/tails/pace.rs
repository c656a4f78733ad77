//! Whether lists of tails pay. They do not where they are short, too long to keep, or seldom used twice.

/// The steps that a fold begins with, so that a short one never lists any tails.
const FIRST_STEPS: u64 = 256;

/// The most credit that the account holds, so that early gains cannot hide a later loss for long.
const MOST_CREDIT: isize = 1 << 15;

/// What it costs to move to a prefix and look it up.
const BLOCK_COST: isize = 5;

/// An account of what lists have saved over plain steps. Its unit is half the time of a step.
pub(super) struct Pace {
    credit: isize,
    steps: u64,
}

impl Pace {
    #[inline]
    pub(super) fn new() -> Self {
        Self { credit: 0, steps: FIRST_STEPS }
    }

    #[inline]
    pub(super) fn pays(&self) -> bool {
        self.credit > 0
    }

    /// How many items to lend one by one before the next try at a list.
    ///
    /// While lists pay, the next try comes after one item, which costs a unit of credit. Once the credit is
    /// spent, each run of steps is twice as long as the last, and earns a quarter of its time as new credit.
    #[inline]
    pub(super) fn steps(&mut self) -> u64 {
        if self.pays() {
            self.credit -= 1;
            return 1;
        }
        let steps = self.steps;
        self.credit = (steps / 2).min(MOST_CREDIT as u64) as isize;
        self.steps = steps.saturating_mul(2);
        steps
    }

    #[inline]
    pub(super) fn count_block(&mut self, items: usize) {
        self.credit += 2 * items as isize - BLOCK_COST;
        if self.credit > MOST_CREDIT {
            *self = Self { credit: MOST_CREDIT, steps: FIRST_STEPS };
        }
    }

    /// Counts tails that were listed.
    #[inline]
    pub(super) fn count_listing(&mut self, tails: usize) {
        self.credit -= 4 * tails as isize;
    }
}
