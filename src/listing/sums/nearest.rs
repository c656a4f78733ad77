//! The item whose sum is nearest a target.

use super::operations::Summed;
use super::reach::Reach;
use super::target::Mass;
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
        let (goal, reach) = self.listing_mut().goal();
        let whole = goal.band.ends;
        let reach = core::mem::take(reach);
        let target = L::TO_SUM(target).greater(goal.sums.ends[0]).lesser(goal.sums.ends[1]);
        let centre = goal.scale.mass(target + target) >> 1;
        // The nearest sum is seldom farther off than one weight, and a table for that range is small.
        let radius = self.listing().terms().fold(0, |most, term| term.mass.abs().max(most)) + 2;
        let longest = self.listing().longest();
        or_panic(L::Storage::with_table::<1, usize, _>(
            longest,
            &mut HeapTable::default(),
            &mut |best| {
                let ranges = [[centre - radius, centre + radius], [Mass::MIN, Mass::MAX]];
                let len = ranges.into_iter().filter(|_| !target.is_nan()).find_map(|range| {
                    let found = self.nearest_within(range, target, best);
                    self.listing_mut().goal().0.band.ends = whole;
                    found.filter(|(_, nearer)| range[0] < nearer[0] && nearer[1] < range[1])
                });
                self.stand_on_item(len.and_then(|(len, _)| best.get(..len)));
            },
        ));
        *self.listing_mut().goal().1 = reach;
        self.current()
    }

    /// Writes the indices of the nearest item whose masses lie in `range`. Gives their number, and the range of the
    /// masses that would be nearer. It changes the generator's band and table.
    fn nearest_within(
        &mut self,
        range: [Mass; 2],
        target: L::Sum,
        best: &mut [usize],
    ) -> Option<(usize, [Mass; 2])> {
        let goal = self.listing_mut().goal().0;
        narrow(&mut goal.band.ends, range).then_some(())?;
        let (goal, [floor, ceiling]) = (*goal, goal.band.ends);
        let scale = if L::IS_NARROW { Default::default() } else { goal.scale };
        let gap = scale.noise::<L::Sum>(ceiling.abs().max(floor.abs()));
        *self.listing_mut().goal().1 =
            Reach::new::<L::Storage, _>(&goal, self.listing().terms(), Some(gap));
        self.reset();
        let (mut found, mut nearer) = (None, [L::Sum::LEAST, L::Sum::GREATEST]);
        while let Some(len) = self.next().map(<[_]>::len) {
            let sum = self.listing().sum(len);
            if scale.is_exact() || (nearer[0]..=nearer[1]).contains(&sum) {
                best[..len].copy_from_slice(self.indices());
                nearer = nearer_than(sum, target);
                let range = scale.nearer(target, self.listing().masses(len), nearer);
                found = Some((len, range));
                if !scale.is_exact() && sum == target
                    || !narrow(&mut self.listing_mut().goal().0.band.ends, range)
                {
                    break;
                }
            }
        }
        found
    }
}

/// Keeps the part of `band` that lies in `range`, and returns whether there is any.
fn narrow(band: &mut [Mass; 2], range: [Mass; 2]) -> bool {
    *band = [band[0].max(range[0]), band[1].min(range[1])];
    band[0] <= band[1]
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
