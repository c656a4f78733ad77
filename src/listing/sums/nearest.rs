//! The item whose sum is nearest a target.

use super::operations::Summed;
use super::reach::Reach;
use crate::error::or_panic;
use crate::listing::weight::Total;
use crate::storage::{HeapTable, SealedStorage};
use crate::unranked::Unranked;

/// # The nearest sum
impl<L: Summed> Unranked<L> {
    /// Stands on the item whose sum is nearest `target`, and lends it. Of equals, that is the earliest.
    ///
    /// ```
    /// let mut discs = combinate::subsets_with_sum([15, 79, 99, 6, 69, 82, 32], .., ..=150, |&size| size);
    /// assert_eq!(discs.nearest(150), Some(&[69, 79][..]));
    /// ```
    ///
    /// It looks among all the items, wherever the generator stood, and narrows the range at each better one. Float sums
    /// that differ only by rounding are equal. With no items, or a `target` that is NaN, it stands past the last.
    ///
    /// A large search has a table of its own for the length of the call.
    ///
    /// # Panics
    ///
    /// If the allocator refuses space for the indices of one item.
    #[doc(alias = "closest", alias = "fullest")]
    pub fn nearest(&mut self, target: L::Weight) -> Option<&[L::Element]> {
        let target = L::to_sum(target);
        let (&mut whole, reach) = self.listing_mut().goal();
        let reach = core::mem::take(reach);
        // The nearest sum is seldom farther off than one weight, and a table for that range is small.
        let weights = self.listing().weights().map(|weight| L::to_sum(weight).magnitude());
        let heaviest = weights
            .fold(L::Sum::default(), |most, weight| if weight > most { weight } else { most });
        let [_, centre] = overlap([target; 2], [whole.sums[1]; 2]);
        let [centre, _] = overlap([centre; 2], [whole.sums[0]; 2]);
        let near = overlap([centre - heaviest, centre + heaviest], whole.sums);

        let longest = self.listing().longest();
        or_panic(L::Storage::with_table::<1, usize, _>(
            longest,
            &mut HeapTable::default(),
            &mut |best| {
                let mut ranges = [near, whole.sums].into_iter().filter(|_| !target.is_nan());
                let len = ranges.find_map(|sums| self.nearest_within(sums, target, best));
                *self.listing_mut().goal().0 = whole;
                self.stand_on_item(len.and_then(|len| best.get(..len)));
            },
        ));
        *self.listing_mut().goal().1 = reach;
        self.current()
    }

    /// Writes the indices of the nearest item whose sum is within `sums`, and gives their number. It changes the
    /// generator's range and table.
    fn nearest_within(
        &mut self,
        sums: [L::Sum; 2],
        target: L::Sum,
        best: &mut [usize],
    ) -> Option<usize> {
        let goal = self.listing_mut().goal().0;
        goal.aim_at(sums).then_some(())?;
        let (goal, gap) = (
            *goal,
            goal.scale.noise::<L::Sum>(goal.window.ceiling.abs().max(goal.window.floor.abs())),
        );
        *self.listing_mut().goal().1 =
            Reach::new::<L::Storage, _>(&goal, self.listing().terms(), Some(gap));
        let step = goal.scale.decimal_step::<L::Sum>(self.listing().terms().map(|term| term.mass));
        self.reset();
        let mut found = None;
        while let Some(len) = self.next().map(<[_]>::len) {
            best.iter_mut().zip(self.indices()).for_each(|(saved, &index)| *saved = index);
            found = Some(len);
            let (sum, masses) = (self.listing().sum(len), self.listing().masses(len));
            let goal = self.listing_mut().goal().0;
            if sum == target
                || !goal.aim_at(overlap(nearer_than(sum, target), sums))
                || !goal.exclude_ties(target, masses, step)
            {
                break;
            }
        }
        found
    }
}

/// The part of `range` that lies `within` the other. An end of `range` that is NaN cuts nothing.
fn overlap<U: Total>([low, high]: [U; 2], within: [U; 2]) -> [U; 2] {
    [if low > within[0] { low } else { within[0] }, if high < within[1] { high } else { within[1] }]
}

/// The least and the greatest value that is nearer `target` than `sum` is.
fn nearer_than<U: Total>(sum: U, target: U) -> [U; 2] {
    let is_below = sum < target;
    let near = sum.neighbour(is_below);
    let distance = (target - sum).magnitude();
    let mut far = if is_below { target + distance } else { target - distance };
    // A float's rounding may have brought the mirror image of `sum` nearer.
    if (target - far).magnitude() >= distance {
        far = far.neighbour(!is_below);
    }
    if is_below { [near, far] } else { [far, near] }
}
