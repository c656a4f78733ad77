//! Random chains on lent items, against std's adaptors over a list of the items.

use combinate::{Chain, Flat, Lend};

use super::elements::Element;
use super::moves::Tried;
use super::player::keeps;
use super::subject::values;
use super::{Choices, Item, Move};

/// The arguments of the links of a chain, and of what consumes it. Many leave the items as they are.
#[derive(Clone, Debug)]
pub struct Links {
    pub skip: usize,
    pub take: usize,
    pub step: usize,
    /// They decide what `filter`, `skip_while` and `take_while` keep.
    pub seeds: [usize; 3],
    pub consumer: usize,
    pub moves: Vec<Move>,
}

impl Links {
    pub fn pick(input: &mut impl Choices) -> Self {
        let mut number = |usual: usize| match input.below(8) {
            0..=3 => usual,
            4 | 5 => input.below(4),
            6 => input.below(600),
            _ => input.extreme() as usize,
        };
        Self {
            skip: number(0),
            take: number(usize::MAX),
            step: number(1).max(1),
            seeds: [(); 3].map(|()| number(0)),
            consumer: input.below(60),
            moves: (0..input.below(5)).map(|_| Move::pick(input)).collect(),
        }
    }

    /// The same links, for std's adaptors over a short list. Their `nth` never ends after a vast step and a vast skip.
    pub fn for_std(&self) -> Self {
        Self { skip: self.skip.min(1 << 30), step: self.step.min(1 << 30), ..self.clone() }
    }

    /// The test of `filter`, `skip_while` or `take_while`.
    pub fn test<T: Element>(&self, link: usize) -> impl Fn(&[T]) -> bool + Copy + use<T> {
        let seed = self.seeds[link];
        move |item| keeps(seed, &values(item)) && (link != 1 || !seed.is_multiple_of(4))
    }

    /// Makes the calls of `moves`, and then counts or folds. If the last call lent an item, it gives that instead.
    pub fn walk<L: Lend<Element: Element>>(
        &self,
        mut chain: Chain<L>,
        expected: Vec<Item>,
    ) -> Option<Item> {
        let mut model = expected.into_iter();
        let mut lent = None;
        for &call in &self.moves {
            let (ours, theirs) = match call {
                Move::Nth(n) | Move::NthBack(n) => (chain.nth(n), model.nth(n)),
                Move::Find(n) => {
                    let mut refused = 0..n;
                    (chain.find(|_| refused.next().is_none()), model.nth(n))
                }
                _ => (chain.next(), model.next()),
            };
            assert_eq!(ours.map(values), theirs, "{self:?}");
            lent = theirs;
        }
        match self.consumer % 3 {
            0 => return lent,
            1 => assert_eq!(chain.count(), model.len(), "{self:?}"),
            _ => {
                chain.for_each(|item| assert_eq!(Some(values(item)), model.next(), "{self:?}"));
                assert_eq!(model.next(), None, "{self:?}");
            }
        }
        None
    }

    /// Consumes the chain by one of its other methods.
    pub fn consume<L: Lend<Element = usize>>(&self, mut chain: Chain<L>, expected: Vec<Item>) {
        let key = |item: &[usize]| item.iter().sum::<usize>() % 3;
        let by_key = |a: &[usize], b: &[usize]| key(a).cmp(&key(b));
        let some = |item: &[usize]| item.last().copied().filter(|_| key(item) > 0);
        let show = |value| format!("{value:?}");
        let shown = |values: &mut dyn Iterator<Item = usize>| values.map(show).collect();
        let mut model = expected.iter().map(|item| &item[..]);
        match self.consumer % 15 {
            0 => assert_eq!(chain.min_by_key(key).as_deref(), model.min_by_key(|item| key(item))),
            1 => assert_eq!(chain.max_by_key(key).as_deref(), model.max_by_key(|item| key(item))),
            2 => assert_eq!(chain.min_by(by_key).as_deref(), model.min_by(|a, b| by_key(a, b))),
            3 => assert_eq!(chain.max_by(by_key).as_deref(), model.max_by(|a, b| by_key(a, b))),
            4 => assert_eq!(chain.last().as_deref(), model.next_back()),
            5 => assert_eq!(chain.collect::<Vec<_>>(), expected),
            6 => assert_eq!(chain.to_flat().unwrap(), Flat::from_iter(model)),
            7 => assert_eq!(chain.to_vecs().unwrap(), expected),
            8 => {
                assert_eq!(
                    chain.position(|item| key(item) == 1),
                    model.position(|item| key(item) == 1)
                );
                assert_eq!(chain.all(|item| key(item) > 0), model.all(|item| key(item) > 0));
                assert_eq!(chain.find_map(some), model.find_map(some));
                assert!(
                    chain
                        .enumerate()
                        .map(|(number, item)| (number, item.to_vec()))
                        .eq(model.map(Vec::from).enumerate())
                );
            }
            // A closure sees the items that are passed over too.
            9 => {
                let mut calls = 0..;
                let numbered = chain.map(move |item| calls.next().unwrap() + key(item));
                let expected = shown(&mut model.zip(0..).map(|(item, calls)| calls + key(item)));
                Tried::showing(numbered, show).check_against(expected, &self.moves);
            }
            10 => Tried::showing(chain.filter_map(some), show)
                .check_against(shown(&mut model.filter_map(some)), &self.moves),
            11 => assert_eq!(
                chain.filter_map(some).collect::<Vec<_>>(),
                Vec::from_iter(model.filter_map(some))
            ),
            12 => {
                let shown = model.map(|item| format!("{item:?}")).collect();
                super::moves::tried(chain.into_iter()).check_against(shown, &self.moves);
            }
            13 => {
                assert_eq!(
                    chain.by_ref().map(some).collect::<Option<Vec<_>>>(),
                    model.by_ref().map(some).collect()
                );
                assert!(chain.into_vecs().eq(model));
            }
            _ => _ = self.walk(chain, expected),
        }
    }
}

/// Adds the named links to `$items`, which is a generator, a chain or a std iterator.
macro_rules! linked {
    ($links:ident, $items:expr;) => { $items };
    ($links:ident, $items:expr; skip $($rest:ident)*) => { linked!($links, $items.skip($links.skip); $($rest)*) };
    ($links:ident, $items:expr; take $($rest:ident)*) => { linked!($links, $items.take($links.take); $($rest)*) };
    ($links:ident, $items:expr; step_by $($rest:ident)*) => { linked!($links, $items.step_by($links.step); $($rest)*) };
    ($links:ident, $items:expr; $link:ident $($rest:ident)*) => {{
        let number = ["filter", "skip_while", "take_while"].iter().position(|&name| name == stringify!($link));
        let test = $links.test(number.unwrap());
        linked!($links, $items.$link(move |item| test(item)); $($rest)*)
    }};
}

/// Checks a chain of every link on a generator that has the `$expected` items left, and then where that stands.
macro_rules! check_chain {
    ($links:ident, $generator:ident, $expected:expr) => {{
        use $crate::harness::chains::linked;
        let links = $links.for_std();
        let model = linked!(links, $expected.iter().cloned(); skip filter step_by skip_while take_while take);
        let chain = linked!($links, $generator.by_ref(); skip filter step_by skip_while take_while take);
        if let lent @ Some(_) = $links.walk(chain, model.collect()) {
            assert_eq!($generator.current().map($crate::harness::subject::values), lent);
        }
    }};
}

pub(crate) use {check_chain, linked};

/// Checks every consumer, and links in other orders, on the generators that `make` gives.
pub fn check_orders<L: Lend<Element = usize>>(links: &Links, make: impl Fn() -> Chain<L>) {
    let mut stepped = make();
    let items = Vec::from_iter(std::iter::from_fn(|| stepped.next().map(Vec::from)));
    let for_std = links.for_std();
    macro_rules! check {
        ($method:ident: $($link:ident)*) => {
            _ = links.$method(linked!(links, make(); $($link)*), linked!(for_std, items.iter().cloned(); $($link)*).collect())
        };
    }
    check!(consume: step_by skip take);
    check!(consume: take_while filter skip);
    check!(walk: take step_by skip);
    check!(walk: skip_while take skip step_by filter);
    check!(walk: filter take take_while skip_while);
}
