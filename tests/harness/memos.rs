//! The three tables over every listing, against the same search with no table and a sort of its items.

use std::fmt::Debug;
use std::hash::Hash;
use std::task::Poll;

use combinate::*;

use super::board::Trail;
use super::elements::Element;
use super::player::keeps;
use super::subject::values;
use super::unranked::check_walks;
use super::{Item, Request};

/// The sizes of a table that keeps nothing, one that fills up, and one that never does.
const ROOMS: [usize; 3] = [0, 5, usize::MAX];

/// A rule whose state is all that it reads of the earlier places. For a third of the seeds it keeps everything, so
/// that the generator's own part is the whole key.
pub fn rule<T: Element>(seed: usize) -> impl Fn(&usize, &[T]) -> Branch<usize> + Clone + Send {
    move |state, prefix| match (state * 2 + prefix[prefix.len() - 1].value() + prefix.len())
        % [1, 3, 7][seed % 3]
    {
        2 if seed % 5 == 1 => Branch::SkipRest,
        2 => Branch::Skip,
        state => Branch::Enter(state),
    }
}

/// The score of a prefix: the sum of its legs, or the longest.
fn score<T: Element>(seed: usize, prefix: &[T]) -> usize {
    let legs =
        prefix.iter().zip(seed % 11..).map(|(element, place)| (element.value() + 1) * place % 5);
    if seed % 4 < 2 { legs.sum() } else { legs.max().unwrap_or(0) }
}

/// The indices and the elements of each item.
fn listed(mut items: Unranked<impl Listing<Element: Element>>) -> Vec<(Item, Item)> {
    std::iter::from_fn(|| items.next().map(values).map(|item| (items.indices().to_vec(), item)))
        .collect()
}

/// The least score, and the items that have it.
fn optima(seed: usize, items: &[(Item, Item)]) -> Option<(usize, Vec<Item>)> {
    let least = items.iter().map(|(_, item)| score(seed, item)).min()?;
    let all = items.iter().filter(|(_, item)| score(seed, item) == least);
    Some((least, all.map(|(_, item)| item.clone()).collect()))
}

/// Checks the answer of each table over a new generator, whose `key` holds what its closures read.
pub fn check_answers<L, K>(
    items: Unranked<L>,
    key: impl Fn(&L::State, &[L::Element]) -> K + Copy,
    seed: usize,
) where
    L: Prunable<Element: Element> + Clone,
    K: Hash + Eq,
{
    let expected = listed(items.clone());
    let merged = items.clone().merged(usize::MAX, key).unwrap();
    assert_eq!(merged.total(), Some(expected.len() as u128));
    let cost = |_: &L::State, prefix: &[L::Element]| score(seed, prefix);
    for most in ROOMS {
        assert_eq!(listed(items.clone().skip_dead_ends(most, key)), expected);
        // This bound leaves the table something to cut.
        let search = items.clone().minimize(cost, |state, prefix| cost(state, prefix) / 2);
        let all = search
            .skip_dominated(most, |state, prefix| (key(state, prefix), cost(state, prefix)))
            .all_best();
        assert_eq!(
            all.map(|(least, all)| (least, all.iter().map(|item| values(item)).collect())),
            optima(seed, &expected)
        );
    }
}

/// Checks every operation of each table.
fn check_operations<L, K>(
    items: Unranked<L>,
    key: impl Fn(&L::State, &[usize]) -> K + Copy + Send,
    seed: usize,
) where
    L: Prunable<Element = usize, Storage = Growable> + Clone + Send,
    K: Hash + Eq + Clone + Debug + Send + Sync,
{
    check_answers(items.clone(), key, seed);
    let expected = listed(items.clone());
    let most = ROOMS[seed % 7 % 3];

    let mut merged = items.clone().merged(usize::MAX, key).unwrap();
    check_walks(&merged, &expected);
    for rank in (0..expected.len() + 2).rev() {
        assert_eq!(merged.seek(rank as u128), expected.get(rank).map(|(_, item)| &item[..]));
        assert_eq!(merged.next(), expected.get(rank + 1).map(|(_, item)| &item[..]));
    }
    merged.reset();
    let live = items.clone().skip_dead_ends(most, key);
    check_walks(&live, &expected);

    // A later rule reads the whole prefix, and its `SkipRest` must see the same siblings.
    let later =
        move |(): &(), prefix: &[usize]| match (keeps(seed, prefix), keeps(seed / 3, &prefix[1..]))
        {
            (true, _) => Branch::Enter(()),
            (false, true) => Branch::Skip,
            (false, false) => Branch::SkipRest,
        };
    let kept = listed(items.clone().prune((), later));
    check_walks(&merged.clone().prune((), later), &kept);
    check_walks(&live.clone().prune((), later), &kept);

    // The bound adds its tenths in another order than the cost does, so it is often too high by a rounding.
    let tenths =
        |prefix: &[usize]| Vec::from_iter(prefix.iter().map(|&value| value as f64 / 10.0 + 0.1));
    let cost = move |_: &L::State, prefix: &[usize]| tenths(prefix).iter().sum::<f64>();
    let bound = move |_: &L::State, prefix: &[usize]| tenths(prefix).iter().rev().sum::<f64>();
    let least = expected.iter().map(|(_, item)| tenths(item).iter().sum::<f64>()).reduce(f64::min);
    let found = live.clone().minimize(cost, bound).best();
    assert_eq!(
        found.map(|(cost, _)| (cost * 10.0).round()),
        least.map(|cost| (cost * 10.0).round())
    );

    let best = optima(seed, &expected).map(|(least, all)| (least, OwnedItem::from(&all[0][..])));
    let cost = move |_: &L::State, prefix: &[usize]| score(seed, prefix);
    let label = move |state: &L::State, prefix: &[usize]| (key(state, prefix), cost(state, prefix));
    let search = || live.clone().minimize(cost, |_, _| 0).skip_dominated(most, label);
    assert_eq!(search().best(), best);
    let mut paused = search();
    let mut passed = None;
    while let found @ (Poll::Pending | Poll::Ready(Some(_))) =
        paused.next_within(1 + expected.len() / 9)
    {
        if let Poll::Ready(Some(item)) = found {
            passed = Some((score(seed, item), OwnedItem::from(item)));
        }
        let mut resumed = search().better_than(paused.score().unwrap_or(usize::MAX));
        resumed.resume_after(paused.checkpoint().unwrap()).unwrap();
        assert_eq!(resumed.best().or(passed.clone()), best);
    }
    paused.reset();
    assert_eq!(paused.best(), best);

    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;
        let all = expected.iter().map(|(_, item)| item);
        assert!(merged.into_par_iter().collect::<Vec<_>>().iter().eq(all.clone()));
        assert!(live.clone().into_par_iter().collect::<Vec<_>>().iter().eq(all));
        assert_eq!(search().par_best(), best);
    }
}

/// A count of an element, for the items of `counts_with_sum`.
impl Element for (u16, usize) {
    fn of(value: usize) -> Self {
        (0, value)
    }

    fn value(self) -> usize {
        self.1
    }
}

pub fn check(request: &Request) {
    let (seed, pool, n) = (request.seed(), &request.pool[..], request.pool.len());
    let (fewest, most) = (request.sizes.0, request.sizes.1.min(5));
    let state = |&state: &usize, _: &[usize]| state;

    // The board, and the successors of the paths, read the sum and the last element.
    let read = move |prefix: &[usize]| {
        [prefix.iter().sum::<usize>() % (n + 1), prefix[prefix.len() - 1] % 3]
    };
    check_operations(
        backtrack(Trail::new(pool, fewest), most),
        move |board, _| read(&board.made),
        seed,
    );
    let successors = move |path: &[usize]| pool[read(path)[0]..].iter().copied().take(3);
    let walks = paths(seed % 3, most, successors, move |path| read(path)[1] != fewest);
    check_answers(
        walks.clone().prune(0, rule(seed)),
        move |&state, path| (state, read(path)),
        seed,
    );
    // This key is finer at the third place than at the second, so a merged prefix has children with unseen keys.
    check_operations(walks, move |(), path| (read(path), (path.len() == 3).then(|| path[1])), seed);

    // The prefixes on the edges of a shard, or of a walk that has begun, have fewer endings than their keys say.
    let shard = lexicographic_subsets(pool, ..).shard(seed % 3, 3).unwrap();
    check_operations(shard.prune(0, rule(seed)), state, seed);
    let mut begun = necklaces(&pool[..n / 2], most);
    begun.nth(seed % 4);
    check_answers(begun.prune(0, rule(seed)), state, seed);
    check_answers(bracelets(&pool[..n / 2], most).prune(0, rule(seed)), state, seed);
    check_answers(distinct_derangements(pool).prune(0, rule(seed)), state, seed);

    let sums = i32::from(request.sums.0)..=request.sums.1.into();
    let weight = |&value: &usize| value as i32 - request.offset as i32;
    check_answers(
        subsets_with_sum(pool, fewest.., sums.clone(), weight).prune(0, rule(seed)),
        state,
        seed,
    );
    let (sevenths, range) =
        (|value: &usize| f64::from(weight(value)) / 7.0, f64::from(request.sums.0) / 7.0..);
    check_answers(
        multisets_with_sum(pool, ..=most, range, sevenths).prune(0, rule(seed)),
        state,
        seed,
    );
    let counts = counts_with_sum(0..n as u16, fewest..=most, sums, |&at| {
        (weight(&pool[usize::from(at)]), ..3)
    });
    check_answers(counts.prune(0, rule(seed)), |&state, _| state, seed);
}
