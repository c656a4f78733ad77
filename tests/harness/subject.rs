//! Any generator behind one trait, so that the checks are compiled once.

use std::ops::Range;

use combinate::{
    Branch, Change, Error, Family, FixedWidth, Generate, Generator, Lexicographic, MinimalChange,
    OwnedItem, Source, Storage,
};

use super::chains::check_chain;
use super::elements::Element;
use super::moves::Tried;
use super::unranked::check_walks;
use super::{Item, Links, Move};

pub type Boxed<'a> = Box<dyn Subject<'a> + 'a>;
pub type Rule<'f> = &'f (dyn Fn(&Item, &[usize]) -> Branch<Item> + Sync);
pub type Test<'f> = &'f (dyn Fn(&[usize]) -> bool + Sync);

/// The operations of a generator, with elements as numbers. One that it lacks returns `None`.
pub trait Subject<'a> {
    /// What an element that stands for `value` reads as.
    fn shown(&self, value: usize) -> usize;
    fn duplicate(&self) -> Boxed<'a>;
    fn current(&self) -> Option<Item>;
    fn indices(&self) -> Item;
    fn has_next(&self) -> bool;
    fn total(&self) -> Option<u128>;
    fn remaining(&self) -> Option<u128>;
    fn rank(&self) -> Option<u128>;
    fn next(&mut self) -> Option<Item>;
    fn prev(&mut self) -> Option<Item>;
    fn first(&mut self) -> Option<Item>;
    fn reset(&mut self);
    fn seek_end(&mut self);
    fn nth(&mut self, n: usize) -> Option<Item>;
    fn seek(&mut self, rank: u128) -> Option<Item>;
    fn seek_indices(&mut self, indices: &[usize]) -> Result<Item, Error>;
    fn seek_item(&mut self, item: &[usize]) -> Result<Item, Error>;
    fn range(&self, ranks: Range<u128>) -> Boxed<'a>;
    fn shard(&self, index: usize, of: usize) -> Result<Boxed<'a>, Error>;
    fn to_vecs(&self) -> Result<Vec<Item>, Error>;
    /// `try_fold` with a count, until `go_on` says no.
    fn try_count(&mut self, go_on: &mut dyn FnMut(Item) -> bool) -> Result<usize, usize>;
    fn fill(&mut self, len: usize) -> Option<(usize, Item)>;
    fn skip_prefix(&mut self, len: usize) -> Option<()>;
    /// The first item of a pruned copy, whose rule cuts nothing.
    fn first_pruned(&self) -> Option<Option<Item>>;
    /// Checks that `prune` gives the items with the `expected` indices and elements.
    fn check_pruned(&self, rule: Rule<'_>, expected: &[(Item, Item)]);
    /// Checks the three tables over a pruned copy.
    fn check_tables(&self, seed: usize);
    /// Checks the std iterators of a copy, which has the `expected` items left.
    fn iterate(&self, expected: &[Item], moves: &[Move]);
    /// The same, for a chain.
    fn chain(&self, expected: &[Item], links: &Links);
    fn change(&self) -> Option<Option<Change>>;
    fn all_changes(&self) -> Option<Vec<(Item, Option<Change>)>>;
    #[cfg(feature = "rand")]
    fn sample(&mut self, rng: &mut dyn rand::Rng) -> Option<Item>;
    #[cfg(feature = "rand")]
    fn shuffled(&self, rng: &mut dyn rand::Rng) -> Result<Vec<(Item, u128)>, Error>;
    /// `seek_big`, then `rank_big` and `total_big`.
    #[cfg(feature = "bigint")]
    fn seek_big(
        &mut self,
        rank: &combinate::BigUint,
    ) -> (Option<combinate::BigUint>, combinate::BigUint);
    /// All items by `par_fold`, and the result of `par_find_first`.
    fn in_parallel(&self, test: Test<'_>) -> Option<(Vec<Item>, Option<Item>)>;
}

type Parallel<G> = Option<fn(G, Test<'_>) -> (Vec<Item>, Option<Item>)>;
type Prune<G> = Option<fn(G, Rule<'_>, &[(Item, Item)])>;
type Iterate<G> = Option<fn(G, &[Item], &[Move])>;
type Chained<G> = Option<fn(G, &[Item], &Links)>;
type Tabled<G> = Option<fn(G, usize)>;
type Fill<G> = Option<fn(&mut G, usize) -> (usize, Item)>;
type Changes<G> = Option<fn(G) -> Vec<(Item, Option<Change>)>>;

/// A generator, with the operations that only some families have.
#[derive(Clone)]
pub struct Plugged<G> {
    generator: G,
    fill: Fill<G>,
    skip_prefix: Option<fn(&mut G, usize)>,
    first_pruned: Option<fn(G) -> Option<Item>>,
    prune: Prune<G>,
    tables: Tabled<G>,
    chain: Chained<G>,
    iterate: Iterate<G>,
    change: Option<fn(&G) -> Option<Change>>,
    all_changes: Changes<G>,
    in_parallel: Parallel<G>,
}

pub fn values<T: Element>(item: &[T]) -> Item {
    item.iter().map(|element| element.value()).collect()
}

impl<F: Family, P: Source<Element: Element> + Clone, S: Storage> Plugged<Generator<F, P, S>>
where
    Generator<F, P, S>: Sync,
{
    pub fn new(generator: Generator<F, P, S>) -> Self {
        Self {
            generator,
            fill: None,
            skip_prefix: None,
            first_pruned: None,
            prune: None,
            tables: None,
            chain: None,
            iterate: None,
            change: None,
            all_changes: None,
            in_parallel: None,
        }
    }

    pub fn rows(mut self) -> Self
    where
        F: FixedWidth,
    {
        self.fill = Some(|generator, len| {
            let mut buffer = vec![Element::of(0); len];
            (generator.fill(&mut buffer), values(&buffer))
        });
        self
    }

    pub fn tree(mut self) -> Self
    where
        F: Lexicographic,
    {
        self.skip_prefix = Some(Generator::skip_prefix);
        self.prune = Some(|generator, rule, expected| {
            let mut pruned = generator.prune(vec![], |state, prefix| rule(state, &values(prefix)));
            check_walks(&pruned, expected);
            for (_, item) in expected {
                assert!(pruned.next().is_some() && pruned.state() == Some(item));
            }
            assert!(pruned.next().is_none() && pruned.state().is_none());
        });
        // One storage is enough, and the tables take long to compile.
        #[cfg(feature = "memo")]
        if const { size_of::<P::Element>() == size_of::<usize>() && size_of::<OwnedItem<u8, S>>() > 256 }
        {
            self.tables = Some(|generator, seed| {
                super::memos::check_answers(
                    generator.prune(0, super::memos::rule(seed)),
                    |&state, _| state,
                    seed,
                )
            });
        }
        self.first_pruned =
            Some(|generator| generator.prune((), |(), _| Branch::Enter(())).next().map(values));
        self
    }

    pub fn iterators(mut self) -> Self {
        self.chain =
            Some(|mut generator, expected, links| check_chain!(links, generator, expected));
        self.iterate = Some(|mut generator, expected, moves| {
            let expected = Vec::from_iter(expected.iter().map(|item| format!("{item:?}")));
            let show = |item: OwnedItem<P::Element, S>| format!("{:?}", values(&item));
            Tried::showing(generator.clone().into_iter(), show)
                .double_ended()
                .check_against(expected.clone(), moves);
            Tried::showing(IntoIterator::into_iter(&mut generator), show)
                .check_against(expected, moves);
        });
        self
    }

    pub fn changes(mut self) -> Self
    where
        F: MinimalChange,
    {
        self.change = Some(Generator::change);
        self.all_changes = Some(|generator| {
            let mut all = Vec::new();
            generator.for_each_with_change(|item, change| all.push((values(item), change)));
            all
        });
        self
    }

    pub fn parallel(self) -> Self {
        #[cfg(feature = "rayon")]
        let in_parallel: Parallel<Generator<F, P, S>> = Some(|generator, test| {
            let push = |mut all: Vec<Item>, item: &[P::Element]| {
                all.push(values(item));
                all
            };
            let all = generator.clone().par_fold(Vec::new, push, |a, b| [a, b].concat());
            (all, generator.par_find_first(|item| test(&values(item))).as_deref().map(values))
        });
        #[cfg(not(feature = "rayon"))]
        let in_parallel = None;
        Self { in_parallel, ..self }
    }
}

impl<'a, F: Family, P: Source<Element: Element> + Clone + 'a, S: Storage> Subject<'a>
    for Plugged<Generator<F, P, S>>
{
    fn shown(&self, value: usize) -> usize {
        P::Element::of(value).value()
    }

    fn duplicate(&self) -> Boxed<'a> {
        Box::new(self.clone())
    }

    fn current(&self) -> Option<Item> {
        self.generator.current().map(values)
    }

    fn indices(&self) -> Item {
        let mut visited = Vec::new();
        self.generator.visit(|index| visited.push(index));
        assert_eq!(visited, Generate::indices(&self.generator));
        visited
    }

    fn has_next(&self) -> bool {
        Generate::has_next(&self.generator)
    }

    fn total(&self) -> Option<u128> {
        Generate::total(&self.generator)
    }

    fn remaining(&self) -> Option<u128> {
        self.generator.remaining()
    }

    fn rank(&self) -> Option<u128> {
        self.generator.rank()
    }

    fn next(&mut self) -> Option<Item> {
        Generate::next(&mut self.generator).map(values)
    }

    fn prev(&mut self) -> Option<Item> {
        self.generator.prev().map(values)
    }

    fn first(&mut self) -> Option<Item> {
        Generate::first(&mut self.generator).map(values)
    }

    fn reset(&mut self) {
        Generate::reset(&mut self.generator);
    }

    fn seek_end(&mut self) {
        self.generator.seek_end();
    }

    fn nth(&mut self, n: usize) -> Option<Item> {
        self.generator.nth(n).map(values)
    }

    fn seek(&mut self, rank: u128) -> Option<Item> {
        self.generator.seek(rank).map(values)
    }

    fn seek_indices(&mut self, indices: &[usize]) -> Result<Item, Error> {
        self.generator.seek_indices(indices).map(values)
    }

    fn seek_item(&mut self, item: &[usize]) -> Result<Item, Error> {
        self.generator
            .seek_item(&item.iter().map(|&value| Element::of(value)).collect::<Vec<_>>())
            .map(values)
    }

    fn range(&self, ranks: Range<u128>) -> Boxed<'a> {
        Box::new(Self { generator: self.generator.clone().range(ranks), ..self.clone() })
    }

    fn shard(&self, index: usize, of: usize) -> Result<Boxed<'a>, Error> {
        Ok(Box::new(Self { generator: self.generator.clone().shard(index, of)?, ..self.clone() }))
    }

    fn to_vecs(&self) -> Result<Vec<Item>, Error> {
        Ok(self.generator.to_vecs()?.iter().map(|item| values(item)).collect())
    }

    fn try_count(&mut self, go_on: &mut dyn FnMut(Item) -> bool) -> Result<usize, usize> {
        self.generator
            .try_fold(0, |count, item| if go_on(values(item)) { Ok(count + 1) } else { Err(count) })
    }

    fn fill(&mut self, len: usize) -> Option<(usize, Item)> {
        Some(self.fill?(&mut self.generator, len))
    }

    fn skip_prefix(&mut self, len: usize) -> Option<()> {
        self.skip_prefix.map(|skip| skip(&mut self.generator, len))
    }

    fn first_pruned(&self) -> Option<Option<Item>> {
        Some(self.first_pruned?(self.generator.clone()))
    }

    fn check_pruned(&self, rule: Rule<'_>, expected: &[(Item, Item)]) {
        self.prune.into_iter().for_each(|check| check(self.generator.clone(), rule, expected));
    }

    fn check_tables(&self, seed: usize) {
        self.tables.into_iter().for_each(|check| check(self.generator.clone(), seed));
    }

    fn iterate(&self, expected: &[Item], moves: &[Move]) {
        self.iterate.into_iter().for_each(|check| check(self.generator.clone(), expected, moves));
    }

    fn chain(&self, expected: &[Item], links: &Links) {
        self.chain.into_iter().for_each(|check| check(self.generator.clone(), expected, links));
    }

    fn change(&self) -> Option<Option<Change>> {
        Some(self.change?(&self.generator))
    }

    fn all_changes(&self) -> Option<Vec<(Item, Option<Change>)>> {
        Some(self.all_changes?(self.generator.clone()))
    }

    #[cfg(feature = "rand")]
    fn sample(&mut self, rng: &mut dyn rand::Rng) -> Option<Item> {
        self.generator.sample(rng).map(values)
    }

    #[cfg(feature = "rand")]
    fn shuffled(&self, rng: &mut dyn rand::Rng) -> Result<Vec<(Item, u128)>, Error> {
        let mut shuffled = self.generator.clone().shuffled(rng)?;
        Ok(std::iter::from_fn(|| Some((values(shuffled.next()?), shuffled.rank()?))).collect())
    }

    #[cfg(feature = "bigint")]
    fn seek_big(
        &mut self,
        rank: &combinate::BigUint,
    ) -> (Option<combinate::BigUint>, combinate::BigUint) {
        assert_eq!(self.generator.seek_big(rank).map(values), self.current());
        (self.generator.rank_big(), self.generator.total_big())
    }

    fn in_parallel(&self, test: Test<'_>) -> Option<(Vec<Item>, Option<Item>)> {
        Some(self.in_parallel?(self.generator.clone(), test))
    }
}
