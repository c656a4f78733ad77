//! Words of balanced brackets, as paths that return to the ground: which letter can come next, and the counts.

use crate::count::{Count, binomial};
use crate::order::{Node, State, StateMut};
use crate::pool::View;

pub(super) const OPEN: usize = 0;
pub(super) const CLOSE: usize = 1;
pub(super) const FLAT: usize = 2;

/// What is left of a path: so many `steps` from a `height`. It may have `FLATS`.
#[derive(Clone, Copy)]
pub(crate) struct Path<const FLATS: bool> {
    pub(super) steps: usize,
    pub(super) height: usize,
}

impl<const FLATS: bool> Path<FLATS> {
    pub(super) const LETTERS: usize = 2 + FLATS as usize;

    /// What is left after `letter`, if the ground can still be reached.
    #[inline]
    pub(super) fn after(self, letter: usize) -> Option<Self> {
        let height = (self.height + usize::from(letter == OPEN))
            .checked_sub(usize::from(letter == CLOSE))?;
        (height < self.steps).then(|| Self { steps: self.steps - 1, height })
    }

    /// The fraction of the paths with no flats that begin by opening.
    fn opening(self) -> (u128, u128) {
        let steps = self.steps as u128;
        let height = self.height as u128;
        ((steps - height) / 2 * (height + 2), steps * (height + 1))
    }

    /// The paths that open once more, over those that open `opened` times. With no flats they are
    /// two steps longer.
    fn growth(self, opened: usize) -> (u128, u128) {
        let opened = opened as u128;
        let height = self.height as u128;
        let last =
            if FLATS { self.steps as u128 - 2 * opened - height } else { 2 * opened + height + 2 };
        (last * last.saturating_sub(1), (opened + 1) * (opened + height + 2))
    }

    fn count<C: Count>(self) -> C {
        let most = (self.steps - self.height) / 2;
        // The 70th Catalan number is beyond `u128`.
        if let (70.., Some(overflow)) = (most, C::OVERFLOW) {
            return overflow;
        }
        let mut term = if FLATS { binomial(self.steps, self.height) } else { C::of(1) };
        let mut sum = term.clone();
        for opened in 0..most {
            if sum.overflowed() {
                break;
            }
            let (by, over) = self.growth(opened);
            term = term.scaled(by, over);
            sum = if FLATS { sum.plus(&term) } else { term.clone() };
        }
        sum
    }
}

/// A prefix of a word. Its branches are the letters.
pub(crate) struct PathNode<C, const FLATS: bool> {
    rest: Path<FLATS>,
    place: usize,
    /// With no flats, the items under the node. Each branch has a known fraction of them.
    all: Option<C>,
}

impl<C: Count, const FLATS: bool> PathNode<C, FLATS> {
    pub(super) fn new(steps: usize) -> Self {
        let rest = Path { steps, height: 0 };
        Self { rest, place: 0, all: (!FLATS).then(|| rest.count()) }
    }
}

impl<C: Count, const FLATS: bool> Node<C> for PathNode<C, FLATS> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.rest.steps > 0).then_some(Path::<FLATS>::LETTERS - 1)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        state.get(self.place)
    }

    fn under(&mut self, _: State<'_, impl View>, letter: usize) -> C {
        let (by, over) = self.rest.opening();
        match (self.rest.after(letter), &self.all) {
            (None, _) => C::of(0),
            (_, Some(all)) if !all.overflowed() => {
                all.clone().scaled(if letter == OPEN { by } else { over - by }, over)
            }
            (Some(rest), _) => rest.count(),
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, letter: usize) {
        state.indices[self.place] = letter;
    }

    fn descend(&mut self, state: State<'_, impl View>, letter: usize) {
        self.all = (!FLATS).then(|| self.under(state, letter));
        self.rest = self.rest.after(letter).unwrap_or(self.rest);
        self.place += 1;
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.all.clone().unwrap_or_else(|| self.rest.count())
    }
}

/// Writes a random word: it draws the number of brackets, and then each letter with its exact odds.
#[cfg(feature = "rand")]
pub(super) fn draw<const FLATS: bool>(word: &mut [usize], random: &mut crate::random::Random<'_>) {
    let whole = Path::<FLATS> { steps: word.len(), height: 0 };
    let most = word.len() / 2;
    let peak = crate::count::bisect(0..most, |pairs| whole.growth(pairs).0 > whole.growth(pairs).1);
    let pairs =
        if FLATS { random.weighted(0..=most, peak, |pairs| whole.growth(pairs)) } else { most };
    let mut brackets = Path::<false> { steps: 2 * pairs, height: 0 };
    for (letter, left) in word.iter_mut().zip((1..=whole.steps).rev()) {
        let (wins, of) = brackets.opening();
        *letter = match random.chance(brackets.steps as u128, left as u128) {
            true if random.chance(wins, of) => OPEN,
            true => CLOSE,
            false => FLAT,
        };
        if *letter != FLAT {
            brackets = brackets.after(*letter).unwrap_or(brackets);
        }
    }
}
