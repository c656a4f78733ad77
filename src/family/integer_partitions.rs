//! The partitions of an integer.

use super::prelude::*;
use crate::count::Series;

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
    /// `n` counts and time in `n²`; the total fits `u128` up to `n = 1458`, and is `None` at once above.
    #[doc(alias = "partitions")]
    fn integer_partitions[](n: usize) -> IntegerPartitions[];
    order: IntegerPartitionOrder,
    source: Numbers = Numbers,
    plan: |_| Plan::new(IntegerPartitionOrder::default(), n),
}

/// The greatest number whose partitions `u128` can count.
const COUNTABLE: usize = 1458;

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

/// The number of partitions of each of `0..=len`. Each division allows one more part.
fn partitions<C: Count>(table: &mut [C]) -> Series<'_, C> {
    let mut ways = Series::one(table);
    (1..=ways.len()).for_each(|part| ways.divide(part));
    ways
}

/// Whether a walk in `dir` surely passes more than `u128::MAX` items before one that begins with `greatest`.
fn is_countless(n: usize, greatest: usize, dir: Dir) -> bool {
    n > 2 * COUNTABLE + 2 && dir.pick(n - greatest > COUNTABLE + 1, greatest > 100)
}

impl Order for IntegerPartitionOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;
    const QUICK_WIDTH: usize = 128;
    const FILLS_WIDTH: bool = false;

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

    fn table_len<C: Count>(&self, state: State<'_, impl View>, query: Query) -> usize {
        let (n, is_capped) = (state.width(), C::OVERFLOW.is_some());
        let greatest = state.indices.first().copied().unwrap_or_default();
        match query {
            Query::Total if is_capped && n > COUNTABLE => 0,
            Query::Rank(dir) if is_capped && is_countless(n, greatest, dir) => 0,
            Query::Rank(Dir::Forward) => n - greatest,
            // A capped rank leaves a countable number after the first part.
            Query::Unrank if is_capped => n.min(COUNTABLE),
            _ => n,
        }
    }

    fn total<C: Count>(&self, state: State<'_, impl View>, table: &mut [C]) -> C {
        let n = state.width();
        C::OVERFLOW.filter(|_| n > COUNTABLE).unwrap_or_else(|| partitions(table).get(n).clone())
    }

    // Sums, for each part from 1 up, the items that have it where the present one has another.
    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, table: &mut [C]) -> C {
        let (n, parts) = (state.width(), &state.indices[..self.len]);
        let greatest = parts.first().copied().unwrap_or_default();
        if let Some(overflow) = C::OVERFLOW.filter(|_| is_countless(n, greatest, dir)) {
            return overflow;
        }
        let mut ways = Series::one(table);
        // The places from `place` on hold parts below `part`, which add up to `tail`.
        let (mut place, mut tail) = (self.len, 0usize);
        C::sum_of((1..=dir.pick(n, greatest)).map(|part| {
            let mut passed = C::of(0);
            if dir == Dir::Forward {
                ways.divide(part);
                passed = tail.checked_sub(part).map_or(passed, |rest| ways.get(rest).clone());
            }
            while place > 0 && parts[place - 1] == part {
                (place, tail) = (place - 1, tail + part);
                if dir == Dir::Backward {
                    passed = passed.plus(ways.get(tail));
                }
            }
            if dir == Dir::Backward {
                ways.divide(part);
            }
            passed
        }))
    }

    fn unrank<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        mut rank: C,
        table: &mut [C],
    ) {
        let n = state.width();
        let mut ways = partitions(table);
        self.clear(state);
        for part in (1..=n).rev() {
            while (n - self.sum).checked_sub(part).is_some_and(|rest| !rank.take(ways.get(rest))) {
                self.push(state, part);
            }
            ways.multiply(part);
        }
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let n = state.width();
        check::length(indices, n.min(1)..=n)?;
        check::within(indices, |_| 1..=n)?;
        check::each(indices, "the parts must be in non-increasing order", |place| {
            place == 0 || indices[place - 1] >= indices[place]
        })?;
        check::sum(indices, n)?;
        self.clear(state);
        indices.iter().for_each(|&part| self.push(state, part));
        Ok(())
    }

    // Fristedt's method: each part recurs with odds `exp(-part / scale)`. The ones make up the rest,
    // which is then accepted with their odds (Arratia and DeSalvo). Any scale is exact.
    #[cfg(feature = "rand")]
    fn draw(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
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

impl Tree for IntegerPartitionOrder {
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
            (self.len, self.above_one) = (self.len + 1, place);
            return true;
        }
        let mut rest = self.len - place;
        while rest > 1 {
            place += 1;
            state.set(place, part.min(rest));
            rest -= part.min(rest);
        }
        (self.len, self.above_one) = (place + 1 + rest, place + 1);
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
    fn is_whole(&self, width: usize, depth: usize) -> bool {
        depth >= self.len && self.sum == width
    }
}

impl Tuned for IntegerPartitionOrder {
    type Runs = ();
    type Loops = ();
    type Kernel = ();
    type Rows = ();
}

impl Lexicographic for IntegerPartitionOrder {}
