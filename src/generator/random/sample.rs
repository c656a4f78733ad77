//! One random item.

use crate::count::Rank;
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Phase};
use crate::pool::Source;
use crate::random::Random;
use crate::storage::{HeapTable, Storage};

/// # Sampling
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Stands on a random item, and lends it.
    ///
    /// ```
    /// let mut decks = combinate::permutations(0..52, 52);
    /// let deck = decks.sample(&mut rand::rng()).unwrap();
    /// assert_eq!(deck.iter().sum::<i32>(), 51 * 52 / 2);
    /// ```
    ///
    /// Every item of the range is exactly as likely as any other, also where the total exceeds
    /// `u128`. It is `None` only if there are no items.
    ///
    /// Two cases have rounded odds: `bounded_set_partitions` of more than 24 elements, and partitions of
    /// an integer beyond `u128` in which both the number and the size of the parts are tightly bounded.
    ///
    /// # Panics
    ///
    /// If the counts for the second case are out of reach, with the message of
    /// [`Error::TooHardToCount`].
    #[doc(alias = "random", alias = "choose")]
    pub fn sample<R: rand::Rng + ?Sized>(&mut self, rng: &mut R) -> Option<&[P::Element]> {
        let mut words = || rng.next_u64();
        let random = &mut Random(&mut words);
        match &self.window {
            _ if self.phase == Phase::EMPTY => return None,
            Some(window) if window.is_open => match self.total() {
                Some(total) => or_panic(
                    self.jump_past_first(random.up_to(total - 1), &mut HeapTable::default()),
                ),
                // The range has more items than come before it, so most draws lie in it.
                None => loop {
                    self.draw(random);
                    match self.check_window() {
                        Err(Error::OutsideRange { .. }) => {}
                        placed => break or_panic(placed),
                    }
                },
            },
            Some(window) => {
                let offset = up_to(&window.bounds.last.minus(&window.bounds.first)?, random);
                or_panic(self.jump(&window.bounds.first.plus(&offset)?));
            }
            None => self.draw(random),
        }
        self.current()
    }

    /// Stands on a random item of the whole order.
    fn draw(&mut self, random: &mut Random<'_>) {
        let (order, mut state) = self.parts();
        order.draw::<S>(&mut state, random);
        self.finish_jump();
    }
}

/// One of `0..=max`.
fn up_to(max: &Rank, random: &mut Random<'_>) -> Rank {
    match max {
        Rank::Small(max) => Rank::Small(random.up_to(*max)),
        #[cfg(feature = "bigint")]
        Rank::Big(max) => loop {
            let words = max.bits().div_ceil(32);
            let random = num_bigint::BigUint::new((0..words).map(|_| random.0() as u32).collect());
            let random = random >> (words * 32 - max.bits());
            if random <= **max {
                return random.into();
            }
        },
    }
}
