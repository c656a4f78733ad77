//! Any sequence of calls on a std iterator, against the iterator of a vector.

use std::fmt::Debug;

use super::Choices;

/// One call. An iterator that lacks it passes it over.
#[derive(Clone, Copy, Debug)]
pub enum Move {
    Next,
    NextBack,
    Nth(usize),
    NthBack(usize),
    /// A `find` that refuses so many items first.
    Find(usize),
    Clone,
    /// These end the sequence, as a fold does where there is none of them.
    Count,
    Last,
}

impl Move {
    pub fn pick(input: &mut impl Choices) -> Self {
        let n = match input.below(16) {
            15 => input.extreme() as usize,
            14 | 13 => input.below(80),
            _ => input.below(4),
        };
        match input.below(32) {
            0..=8 => Self::Next,
            9..=13 => Self::NextBack,
            14..=18 => Self::Nth(n),
            19..=24 => Self::NthBack(n),
            25..=27 => Self::Find(n),
            28 | 29 => Self::Clone,
            30 => Self::Count,
            _ => Self::Last,
        }
    }
}

type FromBack<I> = fn(&mut I, Option<usize>) -> Option<<I as Iterator>::Item>;

/// An iterator, with the calls that only some have.
pub struct Tried<I: Iterator> {
    iterator: I,
    show: fn(I::Item) -> String,
    clone: Option<fn(&I) -> I>,
    from_back: Option<FromBack<I>>,
}

pub fn tried<I: Iterator<Item: Debug>>(iterator: I) -> Tried<I> {
    Tried::showing(iterator, |item| format!("{item:?}"))
}

impl<I: Iterator> Tried<I> {
    pub fn showing(iterator: I, show: fn(I::Item) -> String) -> Self {
        Self { iterator, show, clone: None, from_back: None }
    }

    pub fn cloned(self) -> Self
    where
        I: Clone,
    {
        Self { clone: Some(I::clone), ..self }
    }

    pub fn double_ended(self) -> Self
    where
        I: DoubleEndedIterator + Clone,
    {
        let from_back: FromBack<I> = |iterator, n| match n {
            Some(n) => iterator.nth_back(n),
            None => iterator.next_back(),
        };
        Self { from_back: Some(from_back), ..self.cloned() }
    }

    /// Checks against the items that `next` alone gives a clone.
    #[track_caller]
    pub fn check(self, moves: &[Move]) {
        let mut stepped = self.clone.expect("it has a clone")(&self.iterator);
        let expected = std::iter::from_fn(|| stepped.next().map(self.show)).collect();
        self.check_against(expected, moves);
    }

    #[track_caller]
    pub fn check_against(mut self, expected: Vec<String>, moves: &[Move]) {
        let name = std::any::type_name::<I>();
        let mut model = expected.into_iter();
        for (turn, &call) in moves.iter().enumerate() {
            let (least, most) = self.iterator.size_hint();
            assert!(
                (least..=most.unwrap_or(usize::MAX)).contains(&model.len()),
                "the hint of {name}"
            );
            let iterator = &mut self.iterator;
            let (ours, theirs) = match (call, self.from_back, self.clone) {
                (Move::Next, ..) => (iterator.next(), model.next()),
                (Move::Nth(n), ..) => (iterator.nth(n), model.nth(n)),
                (Move::NextBack, Some(back), _) => (back(iterator, None), model.next_back()),
                (Move::NthBack(n), Some(back), _) => (back(iterator, Some(n)), model.nth_back(n)),
                (Move::Find(n), ..) => {
                    let mut refused = 0..n;
                    (iterator.find(|_| refused.next().is_none()), model.nth(n))
                }
                (Move::Clone, _, Some(clone)) => {
                    self.iterator = clone(iterator);
                    continue;
                }
                (Move::Count, ..) => {
                    return assert_eq!(self.iterator.count(), model.len(), "{name}");
                }
                (Move::Last, ..) => {
                    return assert_eq!(
                        self.iterator.last().map(self.show),
                        model.next_back(),
                        "{name}"
                    );
                }
                _ => continue,
            };
            assert_eq!(ours.map(self.show), theirs, "{name} after {:?}", &moves[..=turn]);
        }
        self.iterator.for_each(|item| assert_eq!(Some((self.show)(item)), model.next(), "{name}"));
        assert_eq!(model.next(), None, "the fold of {name} ends early");
    }
}
