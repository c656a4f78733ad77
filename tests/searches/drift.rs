//! A board whose `undo` restores its moves in another order.

use std::collections::HashSet;
use std::task::Poll;

use combinate::*;

#[derive(Clone)]
struct Towns(Vec<u8>);

impl Board for Towns {
    type Move = u8;
    type Undo = ();

    fn moves(&mut self, moves: &mut impl Moves<u8>) {
        moves.extend(self.0.iter().copied());
    }

    fn make(&mut self, town: u8) {
        self.0.swap_remove(self.0.iter().position(|&left| left == town).unwrap());
    }

    fn undo(&mut self, town: u8, (): ()) {
        self.0.push(town);
    }

    fn is_goal(&self) -> bool {
        self.0.is_empty()
    }
}

fn orders(towns: u8) -> Backtrack<Towns> {
    backtrack(Towns((0..towns).collect()), towns.into())
}

fn is_reordered<T>(result: Result<T, Error>) -> bool {
    matches!(result, Err(Error::MovesReordered { .. }))
}

#[cfg(feature = "rayon")]
#[test]
fn threads_give_every_order_once() {
    use rayon::prelude::*;

    for threads in [2, 16] {
        let all: Vec<Vec<u8>> = crate::common::on_threads(threads, || {
            orders(9).into_par_iter().map(Vec::from).collect()
        });
        assert_eq!((all.len(), HashSet::<_>::from_iter(all).len()), (362_880, 362_880));
    }
}

#[test]
fn a_checkpoint_gives_each_later_order_once_or_is_refused() {
    let (mut walk, mut seen) = (orders(5), HashSet::new());
    let mut refused = 0;
    while let found @ (Poll::Pending | Poll::Ready(Some(_))) = walk.next_within(1) {
        if let Poll::Ready(Some(order)) = found {
            assert!(seen.insert(order.to_vec()));
        }
        let mut resumed = orders(5);
        match resumed.resume_after(walk.checkpoint().unwrap()) {
            Ok(()) => {
                let mut all = seen.clone();
                assert!(resumed.all(|order| all.insert(order.to_vec())) && all.len() == 120);
            }
            error => refused += u32::from(is_reordered(error)),
        }
    }
    assert!(seen.len() == 120 && refused > 300);
}

#[test]
fn whatever_replays_its_numbers_is_refused_and_the_walk_goes_on() {
    for passed in [0, 1, 50] {
        let (mut walk, mut seen) = (orders(5), HashSet::new());
        walk.by_ref().take(passed + 1).for_each(|order| _ = seen.insert(order.to_vec()));
        assert!(is_reordered(walk.seek_indices(&[1, 1, 1, 1, 0])));
        assert!(is_reordered(orders(5).seek_indices(&[1, 1, 1, 1, 0])));
        assert!(is_reordered(walk.clone().try_prune((), |(), _| Branch::Enter(()))));
        #[cfg(feature = "rand")]
        assert!(
            crate::mistakes::refusal(|| walk.clone().estimate(9, &mut rand::rng()))
                .contains("`undo`")
        );
        assert!(walk.all(|order| seen.insert(order.to_vec())) && seen.len() == 120);
    }
}

#[test]
fn the_best_order_is_found_and_has_no_checkpoint() {
    let length = |_: &Towns, order: &[u8]| {
        order.windows(2).map(|leg| u32::from(leg[0].abs_diff(leg[1]))).sum::<u32>()
    };
    assert_eq!(
        orders(7).minimize(length, length).all_best().map(|(least, all)| (least, all.len())),
        Some((6, 2))
    );
    let mut asked = 0..20;
    let outcome = orders(12).minimize(length, |_, _| 0).best_until(|| asked.next().is_none());
    assert!(!outcome.is_complete && outcome.best.is_some() && outcome.checkpoint.is_none());
}
