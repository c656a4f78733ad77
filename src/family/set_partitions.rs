//! The partitions of a set, as restricted growth strings.

mod counts;

use super::prelude::*;
use crate::kernel::nest;
use counts::Bell;

family! {
    /// Every way to split `n` elements into blocks, as a block number for each, in lexicographic order.
    ///
    /// ```
    /// let splits = combinate::set_partitions(3).to_vecs()?;
    /// assert_eq!(splits, [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [0, 1, 2]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Blocks are numbered as they first appear. The total is the Bell number: 1 for `n = 0`, and
    /// within `u128` up to `n = 42`. Counting takes a table of up to `2n` counts.
    #[doc(alias = "bell", alias = "restricted_growth_strings")]
    fn set_partitions[](n: usize) -> SetPartitions[];
    order: SetPartitionOrder,
    source: Numbers = Numbers,
    plan: |_| Plan::new(SetPartitionOrder, n),
}

/// How many blocks the places before each one use.
const USED: usize = 0;

/// Each place holds a block that is in use before it, or the next.
#[derive(Clone, Copy, Debug, Default)]
pub struct SetPartitionOrder;

/// Notes how many blocks are in use before `place`, and returns it.
#[inline]
fn count_used(state: &mut StateMut<'_, impl View>, place: usize) -> usize {
    let used = if place == 0 {
        0
    } else {
        state.scratch_at(USED, place - 1).max(state.get(place - 1) + 1)
    };
    state.set_scratch(USED, place, used);
    used
}

impl Order for SetPartitionOrder {
    type ScratchWords = [usize; 1];

    const MATCHING: Matching = Matching::Any;

    // A rank takes a triangle of counts for each new block.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.indices.last().is_none_or(|last| last + 1 == state.width())
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::restricted_growth(indices)?;
        state.indices.copy_from_slice(indices);
        (0..state.width()).for_each(|place| _ = count_used(state, place));
        Ok(())
    }

    // Stam's method: throw the elements into a random number of urns.
    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let urns = draw_urns(state.width(), random);
        for place in 0..state.width() {
            state.indices[place] = count_used(state, place).min(random.index(urns));
        }
    }
}

impl Counted for SetPartitionOrder {
    type Node<'t, C: Count> = Bell<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        counts::table_len::<C>(state.width())
    }

    #[inline]
    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C> {
        Bell::new(state.width(), table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        (0..state.width()).for_each(|place| _ = count_used(state, place));
    }
}

/// A positive number `u`, with odds in proportion to `u^n / u!`.
#[cfg(feature = "rand")]
fn draw_urns(n: usize, random: &mut Random<'_>) -> usize {
    let log_weight = |urns: usize| {
        (n as f64 * libm::log(urns as f64) - libm::lgamma(urns as f64 + 1.0))
            * core::f64::consts::LOG2_E
    };
    // From here on each weight is at most half the one before.
    let tail = n.max(6) + 1;
    let peak = crate::count::bisect(1..tail, |urns| log_weight(urns) < log_weight(urns + 1));
    loop {
        let mut urns = 1 + random.index(tail);
        let mut halvings = 0;
        if urns == tail {
            halvings = 1 + (0..).take_while(|_: &usize| random.chance(1, 2)).count();
            urns += halvings - 1;
        }
        // Floats only choose how much of the exact odds to settle first with cheap coin tosses.
        let tosses = (log_weight(peak) - log_weight(urns) - halvings as f64 - 1.0) as usize;
        let powers = core::iter::repeat_n((urns as u128, peak as u128), n);
        let factorials = (urns + 1..=peak)
            .map(|i| (i as u128, 1))
            .chain((peak + 1..=urns).map(|i| (1, i as u128)));
        if (0..tosses).all(|_| random.chance(1, 2))
            && random.product((halvings + tosses) as i64 - 2, powers.chain(factorials))
        {
            return urns;
        }
    }
}

impl Tree for SetPartitionOrder {
    crate::order::tree::part!(|self, state, depth, parts| parts
        .one(state.scratch_at(USED, depth - 1).max(state.get(depth - 1) + 1) as u64));

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let used = count_used(state, place);
        state.set(place, dir.pick(0, used));
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        state.nudge(place, dir.pick(state.scratch_at(USED, place), 0), dir)
    }
}

/// The blocks that `place` can hold, where `used` are in use before the place before it.
#[derive(Clone, Copy)]
pub(crate) struct UsedOrNew {
    used: usize,
    place: usize,
}

impl nest::Rule for UsedOrNew {
    #[inline]
    fn after(self, previous: usize) -> Range<usize> {
        0..self.used.max(previous + 1).min(self.place) + 1
    }
}

impl nest::Consecutive for SetPartitionOrder {
    type Rule = UsedOrNew;

    const STEADY: bool = false;

    #[inline]
    fn rule(state: State<'_, impl View>, place: usize) -> UsedOrNew {
        UsedOrNew { used: state.scratch_at(USED, place.saturating_sub(1)), place }
    }

    #[inline]
    fn fanout(_: State<'_, impl View>, place: usize) -> (usize, usize) {
        (place + 5, 3)
    }
}

impl Tuned for SetPartitionOrder {
    fold!(|S, walk, acc, visit| nest::fold::<S, _, _, _, _, _>(walk, acc, visit));
}

impl Lexicographic for SetPartitionOrder {}
impl FixedWidth for SetPartitionOrder {}
