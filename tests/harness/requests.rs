//! Random requests to the unranked generators, each with a naive model.

use std::collections::BTreeSet;

use arbitrary::{Arbitrary, Result, Unstructured};
use combinate::*;

use super::board::Trail;
use super::chains::check_chain;
use super::layers::check_layers;
use super::moves::tried;
use super::subject::values;
use super::unranked::check_walks;
use super::{Choices, Item, Kind, Links, Space};

/// The arguments that every kind of unranked generator takes what it needs of.
#[derive(Clone, Debug)]
pub struct Request {
    /// A few small numbers. A weight is one of them less `offset`.
    pub pool: Vec<usize>,
    pub offset: usize,
    pub sizes: (usize, usize),
    pub sums: (i8, i8),
    /// A chain for it, and the calls to make on that and on its std iterators.
    pub links: Links,
}

impl<'a> Arbitrary<'a> for Request {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        let len = input.below(8);
        let values = 1 + input.below(7);
        let stride = 1 + input.below(2);
        let least = input.int_in_range(-9..=20)?;
        Ok(Self {
            pool: (0..len).map(|_| stride * input.below(values)).collect(),
            offset: input.below(3) * input.below(5),
            sizes: (input.below(3) * input.below(3), input.below(8)),
            sums: (least, least + input.int_in_range(-1..=2)? * input.int_in_range(0..=5)?),
            links: Links::pick(input),
        })
    }
}

fn listing(kind: Kind, args: &[usize]) -> Vec<Item> {
    Space { kind, args: args.to_vec() }.listing()
}

/// Checks a generator in both kinds of storage. `$build` makes it in `$storage`. With a seed, it takes rules too.
macro_rules! check_both {
    ($request:ident, $expected:expr, $seed:expr, |$storage:ident| $build:expr) => {{
        let expected: Vec<(Item, Item)> = $expected;
        let $storage = Growable;
        check_layers($build.unwrap(), &expected, $seed);
        check_both!($request, expected, |$storage| $build);
    }};
    ($request:ident, $expected:expr, |$storage:ident| $build:expr) => {{
        let expected: Vec<(Item, Item)> = $expected;
        let $storage = Fixed::<8>;
        check_walks(&$build.unwrap(), &expected);
        let $storage = Growable;
        check_walks(&$build.unwrap(), &expected);
        $request.check_chain($build.unwrap(), &expected);
        #[cfg(feature = "rayon")]
        {
            use rayon::prelude::*;
            let all: Vec<_> = $build.unwrap().into_par_iter().map(|item| values(&item)).collect();
            assert!(all.iter().eq(expected.iter().map(|(_, item)| item)));
        }
    }};
}

impl Request {
    pub fn check(&self) {
        self.check_sums(|weight| weight as i8, |end| end);
        self.check_sums(|weight| i128::from(weight) << 120, |end| i128::from(end) << 120);
        self.check_sums(|weight| weight as f32 / 4.0, |end| f32::from(end) / 4.0);
        self.check_cheapest(|weight| weight);
        self.check_cheapest(f64::from);
        self.check_rings();
        self.check_derangements();
        self.check_partitions();
        self.check_paths();
        self.check_board();
        self.check_iterators();
        #[cfg(feature = "memo")]
        super::memos::check(self);
    }

    pub(super) fn seed(&self) -> usize {
        self.pool.iter().fold(self.offset + self.sizes.1, |seed, value| seed * 5 + value)
    }

    /// The successors of a path are a part of the pool that depends on the whole path.
    fn check_paths(&self) {
        let longest = self.sizes.1.min(6);
        let successors = |path: &[usize]| {
            assert!(path.len() < longest);
            let from = (path.iter().sum::<usize>() + path.len()) % (self.pool.len() + 1);
            self.pool[from..].iter().copied().take(3)
        };
        let is_goal = |path: &[usize]| (path[path.len() - 1] + path.len()) % 3 != self.sizes.0;
        let mut all = Vec::from_iter((longest > 0).then(|| (vec![0], vec![self.offset])));
        let mut parents = 0..;
        while let Some((indices, path)) = all.get(parents.next().unwrap()).cloned() {
            let children = (path.len() < longest).then(|| successors(&path)).into_iter().flatten();
            let extended =
                |(index, node)| ([&indices[..], &[index]].concat(), [&path[..], &[node]].concat());
            all.extend(children.enumerate().map(extended));
        }
        all.retain(|(_, path)| is_goal(path));
        all.sort();
        check_both!(self, all, self.seed(), |storage| Paths::new_in(
            self.offset,
            longest,
            successors,
            is_goal,
            storage
        ));
    }

    fn check_board(&self) {
        let longest = self.sizes.1.min(5);
        let board = || Trail::new(&self.pool, self.sizes.0);
        let all = board().listing(longest);
        check_layers(backtrack(board(), longest), &all, self.seed());
        check_walks(&Backtrack::new_in(board(), longest, Fixed::<15>).unwrap(), &all);
        check_walks(&backtrack(board(), longest), &all);
        self.check_chain(backtrack(board(), longest), &all);
        backtrack(board(), longest).for_each_with_state(|item, board| assert_eq!(item, board.made));
    }

    /// Checks a chain on a generator that is new, or has lent a few of the `expected` items.
    fn check_chain(
        &self,
        mut generator: Unranked<impl Listing<Element = usize>>,
        expected: &[(Item, Item)],
    ) {
        (0..self.offset % 3).for_each(|_| _ = generator.next());
        let rest =
            Vec::from_iter(expected.iter().skip(self.offset % 3).map(|(_, item)| item.clone()));
        let links = &self.links;
        check_chain!(links, generator, rest);
    }

    fn check_iterators(&self) {
        let mut sums =
            subsets_with_sum(&self.pool, .., ..=self.offset + self.sizes.1, |&value| value);
        let expected = sums.to_flat().unwrap().iter().map(|item| format!("{item:?}")).collect();
        tried(sums.clone().into_iter()).cloned().check(&self.links.moves);
        tried(IntoIterator::into_iter(&mut sums)).check_against(expected, &self.links.moves);
        tried(cheapest_subsets(&self.pool, .., |&value| value).into_iter())
            .cloned()
            .check(&self.links.moves);
    }

    fn weight(&self, value: usize) -> i32 {
        value as i32 - self.offset as i32
    }

    fn total(&self, item: &[usize]) -> i32 {
        item.iter().map(|&value| self.weight(value)).sum()
    }

    fn with_elements(&self, indices: Item) -> (Item, Item) {
        let item = indices.iter().map(|&index| self.pool[index]).collect();
        (indices, item)
    }

    /// The positions of the pool, by value.
    fn sorted(&self) -> Item {
        let mut positions: Item = (0..self.pool.len()).collect();
        positions.sort_by_key(|&position| self.pool[position]);
        positions
    }

    fn check_sums<W: Weight + Send>(&self, weight: fn(i32) -> W, end: fn(i8) -> W) {
        let pool = &self.pool;
        let sorted = self.sorted();
        let (fewest, most) = self.sizes;
        let wanted = |kind, most| {
            let mut slots: Vec<_> =
                (fewest..=most).flat_map(|size| listing(kind, &[pool.len(), size])).collect();
            slots.sort();
            let items = slots
                .iter()
                .map(|slots| self.with_elements(slots.iter().map(|&slot| sorted[slot]).collect()));
            items
                .filter(|(_, item)| {
                    (self.sums.0.into()..=self.sums.1.into()).contains(&self.total(item))
                })
                .collect()
        };
        let sums = || end(self.sums.0)..=end(self.sums.1);
        let weigh = |&value: &usize| weight(self.weight(value));
        check_both!(self, wanted(Kind::Combinations, most), self.seed(), |storage| {
            SubsetsWithSum::new_in(pool, fewest..=most, sums(), weigh, storage)
        });
        let most = most.min(5);
        check_both!(
            self,
            wanted(Kind::CombinationsWithReplacement, most),
            self.seed(),
            |storage| { MultisetsWithSum::new_in(pool, fewest..=most, sums(), weigh, storage) }
        );
    }

    fn check_cheapest<W: Weight + PartialOrd + std::fmt::Debug>(&self, weight: fn(i32) -> W) {
        let weigh = |&value: &usize| weight(self.weight(value));
        let mut subsets = cheapest_subsets(&self.pool, self.sizes.0..=self.sizes.1, weigh);
        let mut totals = Vec::new();
        let mut seen = Vec::new();
        while let Some(item) = subsets.next().map(values) {
            assert_eq!(self.with_elements(subsets.indices().to_vec()).1, item);
            assert_eq!(subsets.weight(), Some(weight(self.total(&item))));
            totals.push(self.total(&item));
            seen.push(Item::from_iter(BTreeSet::from_iter(subsets.indices().iter().copied())));
        }
        seen.sort();
        assert!(totals.is_sorted());
        assert_eq!(
            seen,
            listing(Kind::LexicographicSubsets, &[self.pool.len(), self.sizes.0, self.sizes.1])
        );

        let pools: Vec<_> = (0..self.sizes.1.min(4))
            .map(|place| &self.pool[(place * 2).min(self.pool.len())..])
            .collect();
        let mut choices = cheapest_product(&pools, weigh);
        choices.next();
        choices.reset();
        let mut totals = Vec::new();
        let mut seen = Vec::new();
        while let Some(item) = choices.next().map(values) {
            assert!(
                pools.iter().zip(choices.indices()).map(|(pool, &index)| &pool[index]).eq(&item)
            );
            assert_eq!(choices.weight(), Some(weight(self.total(&item))));
            totals.push(self.total(&item));
            seen.push(choices.indices().to_vec());
        }
        seen.sort();
        assert!(totals.is_sorted());
        assert_eq!(
            seen,
            listing(Kind::Product, &pools.iter().map(|pool| pool.len()).collect::<Item>())
        );
    }

    fn check_rings(&self) {
        let pool = &self.pool[..self.pool.len() / 2];
        let k = self.sizes.1 + self.sizes.0 % 2;
        let is_least = |word: &Item, of: &[usize]| {
            (0..k).all(|turn| *word <= [&of[turn..], &of[..turn]].concat())
        };
        let mut words = listing(Kind::PermutationsWithReplacement, &[pool.len(), k]);
        let wanted =
            |words: &[Item]| words.iter().map(|word| self.with_elements(word.clone())).collect();
        words.retain(|word| is_least(word, word));
        check_both!(self, wanted(&words), self.seed(), |storage| Necklaces::new_in(
            pool, k, storage
        ));
        words.retain(|word| is_least(word, &word.iter().rev().copied().collect::<Item>()));
        check_both!(self, wanted(&words), self.seed(), |storage| Bracelets::new_in(
            pool, k, storage
        ));
    }

    fn check_derangements(&self) {
        let orderings =
            listing(Kind::DistinctPermutations, &[&[self.pool.len()], &self.pool[..]].concat());
        let items = orderings.into_iter().map(|indices| self.with_elements(indices));
        let moved =
            items.filter(|(_, item)| item.iter().zip(&self.pool).all(|(new, old)| new != old));
        check_both!(self, moved.collect(), self.seed(), |storage| DistinctDerangements::new_in(
            &self.pool, storage
        ));
    }

    /// The model gives the partitions in no order, so the generator's own order stands in for that.
    fn check_partitions(&self) {
        let blocks = |labels: &Item| {
            let mut blocks = vec![Vec::new(); labels.iter().max().map_or(0, |last| last + 1)];
            self.sorted()
                .into_iter()
                .for_each(|position| blocks[labels[position]].push(self.pool[position]));
            blocks.sort();
            blocks
        };
        let sizes = || self.sizes.0..=self.sizes.1;
        let all = listing(Kind::SetPartitions, &[self.pool.len()]);
        let wanted: BTreeSet<_> =
            all.iter().map(blocks).filter(|blocks| sizes().contains(&blocks.len())).collect();
        let listed: Vec<_> =
            multiset_partitions(&self.pool, sizes()).into_iter().map(Vec::from).collect();
        assert!(listed.iter().all(|labels| all.binary_search(labels).is_ok()));
        assert!(listed.is_sorted() || !self.pool.is_sorted());
        assert_eq!(
            (listed.iter().map(blocks).collect::<BTreeSet<_>>(), listed.len()),
            (wanted.clone(), wanted.len())
        );
        let items = listed.into_iter().map(|labels| (labels.clone(), labels));
        check_both!(self, items.collect(), |storage| MultisetPartitions::new_in(
            &self.pool,
            sizes(),
            storage
        ));
    }
}
