//! Balanced brackets, and the order of paths that return to the ground.

mod paths;

use super::prelude::*;
use crate::kernel::tails;
use paths::{CLOSE, FLAT, OPEN, Path};

family! {
    /// Every way to balance `n` pairs of brackets, where 0 opens and 1 closes, in lexicographic order.
    ///
    /// ```
    /// let words = combinate::dyck_words(2).to_vecs()?;
    /// assert_eq!(words, [[0, 0, 1, 1], [0, 1, 0, 1]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The total is the Catalan number, which also counts binary trees. The storage must hold `2n` letters.
    #[doc(alias = "catalan", alias = "parentheses", alias = "brackets")]
    fn dyck_words[](n: usize) -> DyckWords[];
    order: PathOrder<false>,
    source: Numbers = Numbers,
    plan: |_| Plan::new(PathOrder::default(), n.saturating_mul(2)),
}

/// Steps up and down, and perhaps `FLATS`, that end on the ground and never go below it.
#[derive(Clone, Copy, Debug, Default)]
pub struct PathOrder<const FLATS: bool> {
    /// The height after the filled places.
    height: usize,
}

impl<const FLATS: bool> PathOrder<FLATS> {
    /// The path from `place` on, which is vacant.
    #[inline]
    fn rest(&self, width: usize, place: usize) -> Path<FLATS> {
        Path { steps: width - place, height: self.height }
    }

    /// Puts the first of `letters` that can come next at a vacant place, and returns whether one could.
    #[inline]
    fn try_letters(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        place: usize,
        letters: Range<usize>,
        dir: Dir,
    ) -> bool {
        let rest = self.rest(state.width(), place);
        let mut options = letters.filter_map(|letter| Some((letter, rest.after(letter)?)));
        let found = if dir == Dir::Forward { options.next() } else { options.next_back() };
        let Some((letter, rest)) = found else { return false };
        state.set(place, letter);
        self.height = rest.height;
        true
    }
}

impl<const FLATS: bool> Order for PathOrder<FLATS> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state
            .indices
            .iter()
            .enumerate()
            .rev()
            .all(|(place, &letter)| letter == if FLATS { FLAT } else { [OPEN, CLOSE][place % 2] })
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::within(indices, |_| 0..=Path::<FLATS>::LETTERS - 1)?;
        let mut rest = Path::<FLATS> { steps: indices.len(), height: 0 };
        check::each(indices, "the brackets could not then be balanced", |place| {
            rest.after(indices[place]).map(|after| rest = after).is_some()
        })?;
        state.indices.copy_from_slice(indices);
        self.height = 0;
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        paths::draw::<FLATS>(state.indices, random);
        self.height = 0;
    }
}

impl<const FLATS: bool> Counted for PathOrder<FLATS> {
    type Node<'t, C: Count> = paths::PathNode<C, FLATS>;

    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        Self::Node::new(state.width())
    }

    fn stand_on_leaf<C: Count>(&mut self, _: &mut StateMut<'_, impl View>, _: Self::Node<'_, C>) {
        self.height = 0;
    }
}

impl<const FLATS: bool> Tree for PathOrder<FLATS> {
    crate::order::tree::part!(|self, _, _, parts| parts.one(self.height as u64));

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.height = 0;
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        self.try_letters(state, place, 0..Path::<FLATS>::LETTERS, dir);
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let letter = state.get(place);
        let height = self.height;
        self.vacate(state, place);
        let turns = self.try_letters(
            state,
            place,
            dir.pick(letter + 1..Path::<FLATS>::LETTERS, 0..letter),
            dir,
        );
        if !turns {
            self.height = height;
        }
        turns
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.height = self.height + usize::from(state.get(place) == CLOSE)
            - usize::from(state.get(place) == OPEN);
    }
}

impl<const FLATS: bool> tails::Recurring<6> for PathOrder<FLATS> {
    const LONGEST: usize = 32;

    #[inline]
    fn key(&self, _: State<'_, impl View>, _: usize) -> Option<u64> {
        Some(self.height as u64)
    }
}

impl<const FLATS: bool> Tuned for PathOrder<FLATS> {
    fold!(|S, walk, acc, visit| tails::fold::<6, S, _, _, _, _>(walk, acc, visit));
}

impl<const FLATS: bool> Lexicographic for PathOrder<FLATS> {}
impl<const FLATS: bool> FixedWidth for PathOrder<FLATS> {}
