//! `merged` against the generator below it, and `skip_dominated` against a recursion with a map.

use std::collections::HashMap;

use combinate::*;

use super::board::Trail;
use super::unranked::check_walks;
use super::{Item, Request};

pub fn check(request: &Request) {
    let (seed, n) = (request.seed(), request.pool.len());
    let longest = request.sizes.1.min(5);
    let board = || backtrack(Trail::new(&request.pool, request.sizes.0), longest);
    let sum = |prefix: &[usize]| prefix.iter().sum::<usize>();
    let last = |prefix: &[usize]| prefix[prefix.len() - 1];
    check_merged(board(), &|prefix| [sum(prefix) % (n + 1), last(prefix) % 3]);
    // This key is finer at the third place than at the second, so a merged prefix has children with unseen keys.
    check_merged(board(), &|prefix| {
        [if prefix.len() == 3 { sum(prefix) } else { sum(prefix) % (n + 1) }, last(prefix) % 3]
    });

    let sums = i32::from(request.sums.0)..=request.sums.1.into();
    let weight = |&position: &usize| request.pool[position] as i32 - request.offset as i32;
    let total = |prefix: &[usize]| prefix.iter().map(weight).sum::<i32>() as usize;
    check_merged(subsets_with_sum(0..n, .., sums, weight), &|prefix| [total(prefix), last(prefix)]);

    // The prefixes on the edges of a range, or of a walk that has begun, have fewer endings than their keys say.
    let rule = |(): &(), prefix: &[usize]| {
        if sum(prefix) % 4 == seed % 5 { Branch::Skip } else { Branch::Enter(()) }
    };
    let ranks = (seed % 7) as u128..(seed % 71) as u128;
    check_merged(lexicographic_subsets(0..n, ..).range(ranks).prune((), rule), &|prefix| {
        [sum(prefix) % 4, last(prefix)]
    });
    let mut begun = board();
    begun.nth(seed % 4);
    check_merged(begun.prune((), rule), &|prefix| [sum(prefix) % (4 * (n + 1)), last(prefix) % 3]);

    check_dominated(Trail::new(&request.pool, request.sizes.0), longest, seed);
}

/// The indices and the elements of each item.
fn listed(mut items: Unranked<impl Listing<Element = usize>>) -> Vec<(Item, Item)> {
    std::iter::from_fn(|| items.next().map(Vec::from).map(|item| (items.indices().to_vec(), item)))
        .collect()
}

fn check_merged<L: Prunable<Element = usize> + Clone>(
    items: Unranked<L>,
    key: &dyn Fn(&[usize]) -> [usize; 2],
) {
    let expected = listed(items.clone());
    let mut merged = items.merged(usize::MAX, |_, prefix| key(prefix)).unwrap();
    assert_eq!(merged.total(), Some(expected.len() as u128));
    check_walks(&merged, &expected);
    for rank in (0..expected.len() + 2).rev() {
        assert_eq!(merged.seek(rank as u128), expected.get(rank).map(|(_, item)| &item[..]));
        assert_eq!(merged.next(), expected.get(rank + 1).map(|(_, item)| &item[..]));
    }
    merged.reset();
    while merged.next_within(1) != std::task::Poll::Ready(None) {
        let prefix = merged.checkpoint().unwrap();
        assert!(
            prefix.is_empty() || expected.iter().any(|(indices, _)| indices.starts_with(prefix))
        );
    }
}

fn check_dominated(start: Trail<'_>, longest: usize, seed: usize) {
    type Label<'a> = &'a dyn Fn(&[usize]) -> (usize, usize);
    fn walk(
        board: &mut Trail<'_>,
        left: usize,
        label: Label<'_>,
        (least, most): (&mut HashMap<usize, usize>, usize),
        all: &mut Vec<Item>,
    ) {
        let (key, cost) = label(&board.made);
        if least.get(&key).is_some_and(|&least| least <= cost) {
            return;
        }
        if least.len() < most || least.contains_key(&key) {
            least.insert(key, cost);
        }
        all.extend(board.is_goal().then(|| board.made.clone()));
        for choice in board.choices().into_iter().filter(|_| left > 0) {
            let undo = board.make(choice);
            walk(board, left - 1, label, (least, most), all);
            board.undo(choice, undo);
        }
    }
    let label = |moves: &[usize]| {
        (moves.iter().fold(1, |key, value| (key * 3 + value) % 11), (moves.len() + seed) % 3)
    };
    let (most, mut expected) = (seed % 14, Vec::new());
    walk(&mut start.clone(), longest, &label, (&mut HashMap::new(), most), &mut expected);
    let mut ours = backtrack(start, longest).skip_dominated(most, |board, _| label(&board.made));
    for _ in 0..2 {
        for item in &expected {
            assert_eq!(ours.next(), Some(&item[..]));
            assert_eq!(&ours.state().unwrap().made, item);
            assert!(ours.resume_after(&[0, usize::MAX]).is_err());
            #[cfg(feature = "rand")]
            ours.estimate(1, &mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1));
        }
        assert_eq!(ours.next(), None);
        ours.reset();
    }
}
