//! The partitions of an integer.

mod counts;

use super::prelude::*;
use counts::PartitionNode;

family! {
    /// Every way to write `n` as a sum of falling positive parts, the greatest first parts first.
    ///
    /// ```
    /// let sums = combinate::integer_partitions(4).to_vecs()?;
    /// assert_eq!(sums, [&[4][..], &[3, 1], &[2, 2], &[2, 1, 1], &[1, 1, 1, 1]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Zero has one empty partition. The storage must hold `n` parts. Counting takes a table of up to
    /// `n` counts; the total fits `u128` up to `n = 1458`, and is `None` at once above.
    #[doc(alias = "partitions")]
    fn integer_partitions[](n: usize) -> IntegerPartitions[];
    order: IntegerPartitionOrder,
    source: Numbers = Numbers,
    plan: |_| Plan::new(IntegerPartitionOrder::default(), n),
}

/// Falling parts that add up to the width, in reverse lexicographic order.
///
/// Every place after the parts above 1 holds 1, in use or not, so a step never writes a run of them.
#[derive(Clone, Copy, Debug, Default)]
pub struct IntegerPartitionOrder {
    len: usize,
    above_one: usize,
    /// The sum of the filled places.
    sum: usize,
}

impl IntegerPartitionOrder {
    fn clear(&mut self, state: &mut StateMut<'_, impl View>) {
        *self = Self::default();
        (0..state.width()).for_each(|place| state.set(place, 1));
    }

    #[inline]
    fn push(&mut self, state: &mut StateMut<'_, impl View>, part: usize) {
        state.set(self.len, part);
        self.len += 1;
        self.above_one += usize::from(part > 1);
        self.sum += part;
    }
}

impl Order for IntegerPartitionOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;
    const FILLS_WIDTH: bool = false;

    // A rank takes time in the square of the sum.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        width.min(1)..=width
    }

    #[inline]
    fn is_last(&self, _: State<'_, impl View>) -> bool {
        self.above_one == 0
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let n = state.width();
        check::within(indices, |_| 1..=n)?;
        check::falling(indices, false)?;
        check::sum(indices, n)?;
        self.clear(state);
        indices.iter().for_each(|&part| self.push(state, part));
        Ok(())
    }

    // Fristedt's method: each part recurs with odds `exp(-part / scale)`. The ones make up the rest,
    // which is then accepted with their odds (Arratia and DeSalvo). Any scale is exact.
    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let n = state.width();
        let scale = (n * 3 / 5).isqrt() + 1;
        let mut survives = |weight: usize| {
            (0..weight / scale).all(|_| random.alternating(1, 1, usize::MAX))
                && random.alternating((weight % scale) as u128, scale as u128, usize::MAX)
        };
        'attempt: loop {
            self.clear(state);
            for part in (2..=n).rev() {
                while survives(part) {
                    if self.sum + part > n {
                        continue 'attempt;
                    }
                    self.push(state, part);
                }
            }
            if survives(n - self.sum) {
                return self.complete(state, self.len, Dir::Backward);
            }
        }
    }
}

impl Counted for IntegerPartitionOrder {
    type Node<'t, C: Count> = PartitionNode<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, query: Query) -> usize {
        counts::table_len::<C>(state, query)
    }

    #[inline]
    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C> {
        PartitionNode::new(state.width(), table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        let len = leaf.len();
        state.indices[len..].fill(1);
        *self = Self {
            len,
            above_one: state.indices.partition_point(|&part| part > 1),
            sum: state.width(),
        };
    }
}

impl Tree for IntegerPartitionOrder {
    crate::order::tree::part!(
        |self, state, depth, parts| parts.two(state.get(depth - 1), self.sum as u64)
    );

    #[inline]
    fn branch(&self, state: State<'_, impl View>, place: usize) -> usize {
        state.width() - state.get(place)
    }

    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.clear(state);
        self.complete(state, 0, dir);
    }

    // Forwards this is Zoghbi and Stojmenović's algorithm ZS1.
    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if dir == Dir::Backward {
            return self.leave(state, self.len, dir);
        }
        let Some(mut place) = self.above_one.checked_sub(1) else {
            return false;
        };
        let part = state.get(place) - 1;
        state.set(place, part);
        if part == 1 {
            self.len += 1;
            self.above_one = place;
            return true;
        }
        let mut rest = self.len - place;
        while rest > 1 {
            place += 1;
            state.set(place, part.min(rest));
            rest -= part.min(rest);
        }
        self.len = place + 1 + rest;
        self.above_one = place + 1;
        true
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let rest = state.width() - self.sum;
        let greatest = if place == 0 { rest } else { rest.min(state.get(place - 1)) };
        self.push(state, dir.pick(greatest, 1));
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let part = state.get(place);
        let turns = dir.pick(
            part > 1,
            self.sum < state.width() && (place == 0 || part < state.get(place - 1)),
        );
        if turns {
            self.vacate(state, place);
            self.push(state, dir.pick(part - 1, part + 1));
        }
        turns
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        *self = Self {
            len: place,
            above_one: self.above_one.min(place),
            sum: self.sum - state.get(place),
        };
        state.set(place, 1);
    }

    #[inline]
    fn is_item(&self, width: usize, depth: usize) -> bool {
        depth >= self.len && self.sum == width
    }
}

impl Tuned for IntegerPartitionOrder {}

impl Lexicographic for IntegerPartitionOrder {}
