//! The size of a search, from random descents.

use super::{Phase, Prunable, Unranked};
use crate::error::or_panic;
use crate::random::Random;
use crate::search::{Branch, Branches};

/// What [`estimate`](Unranked::estimate) makes of the size of a search. Both numbers are unbiased.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// How many prefixes a whole walk visits, the empty one included. Its time is in proportion.
    pub prefixes: f64,
    /// How many of them are items.
    pub items: f64,
}

/// # The size of a search
impl<L: Prunable> Unranked<L> {
    /// Estimates the size of the whole search from so many random descents, by Knuth's method of 1975.
    ///
    /// ```
    /// let mut rings = combinate::necklaces(0..2, 12);
    /// let size = rings.estimate(10_000, &mut rand::rng());
    /// assert!((300.0..400.0).contains(&size.items)); // There are 352.
    /// ```
    ///
    /// A descent tries every value of each place on its way, so those must be finite. Where a few prefixes hold most of
    /// the tree, it takes many descents to meet them, and until then the estimate is too low. With none it is NaN.
    /// It leaves out the cuts of `skip_dead_ends`, and those of a sum's table that are yet to come.
    ///
    /// The generator stays as it was.
    ///
    /// # Panics
    ///
    /// If the allocator refuses a copy of the present indices. Also if the walk has begun on a board whose moves change
    /// their order, since it could not find its way back.
    #[doc(alias = "knuth", alias = "size")]
    pub fn estimate<R: rand::Rng + ?Sized>(&mut self, probes: usize, rng: &mut R) -> Estimate {
        let mut words = || rng.next_u64();
        let mut random = Random(&mut words);
        let mut sum = Estimate { prefixes: 0.0, items: 0.0 };
        or_panic(self.go_away(0, &mut |this, _| {
            this.phase = Phase::After;
            let mut tree = this.listing.branches();
            (0..probes).for_each(|_| probe(&mut tree, &mut random, &mut sum));
            false
        }));
        Estimate { prefixes: sum.prefixes / probes as f64, items: sum.items / probes as f64 }
    }
}

/// Descends by random children. Each prefix on the way stands for as many as the product of the choices before it.
fn probe(tree: &mut impl Branches, random: &mut Random<'_>, sum: &mut Estimate) {
    if !tree.restart() {
        return;
    }
    let mut weight = 1.0;
    for depth in 0.. {
        sum.prefixes += weight;
        if tree.visit(depth) {
            sum.items += weight;
        }
        let mut children = 0;
        tree.scan(depth, false, |_: &_, _: &[_], _| {
            children += 1;
            Branch::Skip
        });
        if children == 0 {
            return;
        }
        weight *= children as f64;
        // A sum's table may yet cut the chosen child, and then no other must take its place.
        let mut answers =
            core::iter::repeat_n(Branch::Skip, random.index(children)).chain([Branch::Enter(())]);
        if !tree.scan(depth, false, |_: &_, _: &[_], _| answers.next().unwrap_or(Branch::SkipRest))
        {
            return;
        }
    }
}
