//! The natural ways to write a memo or a bound. Each gives the right answer, or fails with the cause.

use std::panic::{AssertUnwindSafe, catch_unwind};

use combinate::*;

/// The message with which `work` panics.
#[track_caller]
pub fn refusal<T>(work: impl FnOnce() -> T) -> String {
    let Err(panic) = catch_unwind(AssertUnwindSafe(work)) else { panic!("it gave an answer") };
    *panic.downcast().unwrap()
}

const ROOM: i32 = 5;
const THINGS: [(i32, i32); 3] = [(2, 5), (2, 3), (3, 4)];

/// Whether to take each thing. The state is the weight and the value, and the weight may be up to `room`.
fn packs(
    choices: [i32; 2],
    room: i32,
) -> Unranked<impl Prunable<Element = i32, State = (i32, i32)>> {
    permutations_with_replacement(choices, 3).prune((0, 0), move |&(weight, value), taken| {
        let ((more, worth), taken) = (THINGS[taken.len() - 1], taken[taken.len() - 1]);
        if weight + more * taken <= room {
            Branch::Enter((weight + more * taken, value + worth * taken))
        } else {
            Branch::Skip
        }
    })
}

#[cfg(feature = "memo")]
#[test]
fn a_knapsack_keeps_its_optimum_under_dominance() {
    for choices in [[0, 1], [1, 0]] {
        let search = || packs(choices, ROOM).maximize(|pack, _| pack.1, |_, _| 99);
        assert_eq!(
            search()
                .skip_dominated(99, |pack, taken| ((taken.len(), pack.0), pack.1))
                .best()
                .unwrap()
                .0,
            9
        );
        assert_eq!(search().skip_dominated(99, |&pack, _| pack).best().unwrap().0, 9);
        let message = refusal(|| search().skip_dominated(99, |pack, _| (pack.0, -pack.1)).best());
        assert!(
            message.contains("[0, 1] and [1, 0]") && message.contains("the other way"),
            "{message}"
        );
    }
}

#[test]
fn the_rule_of_an_optimiser_is_asked_before_there_is_a_best() {
    let search = || {
        packs([1, 0], 99).maximize_with(
            |pack, _| pack.1,
            |pack, taken, best| {
                assert_eq!(
                    best.score().is_none(),
                    best.score() < Some(8) && !best.rules_out(i32::MIN)
                );
                if pack.0 > ROOM || taken.is_empty() { Branch::Skip } else { Branch::Enter(()) }
            },
        )
    };
    assert_eq!(search().best().unwrap().0, 9);
    assert!(search().seek_indices(&[0, 0, 0]).is_err());
}

#[cfg(feature = "memo")]
#[test]
fn a_position_that_comes_again_at_another_length_is_not_cut() {
    let sum = |path: &[u32]| path[path.len() - 1];
    let coins = |total: u32, longest| {
        paths(
            0,
            longest,
            move |path| [1, 3, 4].map(|coin| sum(path) + coin),
            move |path| sum(path) == total,
        )
    };
    let fewest = coins(6, 7).minimize(|(), path| path.len() - 1, |(), path| path.len() - 1);
    assert_eq!(
        fewest.skip_dominated(99, |(), path| (sum(path), path.len() - 1)).best().unwrap().0,
        2
    );
    assert_eq!(
        coins(15, 6).skip_dead_ends(99, |(), path| sum(path)).next(),
        Some(&[0, 1, 4, 7, 11, 15][..])
    );
}

#[cfg(feature = "memo")]
#[test]
fn a_key_need_not_hold_the_generators_part() {
    let tickets =
        combinations(1..=49, 6).prune(0, |sum, balls| match sum + balls[balls.len() - 1] {
            sum if balls.len() == 6 && sum != 152 => Branch::Skip,
            sum => Branch::Enter(sum),
        });
    assert_eq!(tickets.merged(1 << 16, |&sum, _| sum).unwrap().total(), Some(165_490));
    let threes = subsets_with_sum([1, 1, 1, 2], .., 3..=3, |&n| n);
    assert_eq!(threes.merged(99, |(), taken| taken.iter().sum::<i32>()).unwrap().total(), Some(4));

    // The taken elements of these pools do not fit a word.
    for n in [63, 64, 65, 200] {
        let triples = permutations(0..n, 3).prune((), |(), _| Branch::Enter(()));
        assert_eq!(
            triples.merged(1 << 21, |(), _| ()).unwrap().total(),
            permutations(0..n, 3).total()
        );
    }
}

#[cfg(feature = "memo")]
#[test]
fn a_key_that_leaves_something_out_is_caught() {
    // The paths across a grid of 3 by 3 that visit every cell. Their endings depend on all the cells so far.
    let steps = |path: &[u8]| {
        let (at, seen) = (path[path.len() - 1], path.to_vec());
        (0..9u8).filter(move |to| {
            (at / 3).abs_diff(to / 3) + (at % 3).abs_diff(to % 3) == 1 && !seen.contains(to)
        })
    };
    let tours = || paths(4, 9, steps, |path| path.ends_with(&[0]) && path.len() == 9);
    let last = |(): &(), path: &[u8]| path[path.len() - 1];
    let error = tours().merged(99, last).unwrap_err();
    assert!(matches!(error, Error::UnlikePrefixes { endings, earlier, .. } if endings != earlier));
    assert!(error.to_string().contains("] and [0, "), "{error}");
    assert!(refusal(|| tours().skip_dead_ends(99, last).count()).contains("] and [0, "));

    // The way home reads the first town, which the key leaves out.
    let miles = |a: usize, b: usize| (a * a * 7 + b * b * b * 3 + a * b) % 41;
    let legs = |tour: &[usize]| tour.windows(2).map(|leg| miles(leg[0], leg[1])).sum::<usize>();
    let rounds = permutations(0..7, 7).prune((), |(), _| Branch::Enter(()));
    let search =
        rounds.minimize(|(), tour| legs(tour) + miles(tour[6], tour[0]), |(), tour| legs(tour));
    let message = refusal(|| {
        search.skip_dominated(999, |(), tour| (tour[tour.len() - 1], legs(tour))).best()
    });
    assert!(message.contains("the key leaves something out"), "{message}");
}

#[test]
fn a_bound_that_an_item_beats_is_blamed() {
    fn plans<C: Copy + Default + std::ops::Add<Output = C>>(
        hours: [[C; 2]; 2],
    ) -> Unranked<impl Prunable<State = C>> {
        permutations(0..2usize, 2).prune(C::default(), move |&sum, tasks| {
            Branch::Enter(sum + hours[tasks.len() - 1][tasks[tasks.len() - 1]])
        })
    }
    let messages = [
        refusal(|| plans([[4, 1], [9, 2]]).maximize(|&sum, _| sum, |&sum, _| sum).best()),
        refusal(|| plans([[4f32, 1.0], [9.0, 2.0]]).maximize(|&sum, _| sum, |&sum, _| sum).top(2)),
        refusal(|| {
            plans([[4.0, 1.0], [9.0, 2.0]])
                .minimize(|&sum, _| sum, |_, tasks| [f64::INFINITY, 0.0][tasks.len() - 1])
                .best()
        }),
    ];
    assert!(
        messages
            .iter()
            .all(|message| message.contains("bound") && message.contains("prefix of length 1"))
    );
}

#[test]
fn rounding_is_not_blamed() {
    let one = || necklaces(0..1, 1);
    assert!(one().minimize(|(), _| 0.0, |(), _| 0.1 + 0.2 - 0.3).best().is_some());
    assert!(one().minimize(|(), _| 0.1f64, |(), _| f64::from(0.1f32)).best().is_some());
    assert!(one().minimize(|(), _| 0.1f32, |(), _| 1e6 + 0.1 - 1e6).best().is_some());
    assert!(one().maximize(|(), _| (0.1 + 0.2, 1), |(), _| (0.3, 1)).best().is_some());
}
