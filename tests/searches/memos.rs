//! Merged and dominated prefixes.

use combinate::*;

fn taken_and_last<T>(_: &T, prefix: &[usize]) -> (u32, usize) {
    (prefix.iter().map(|position| 1 << position).sum(), prefix[prefix.len() - 1])
}

#[test]
fn seatings_that_avoid_two_places_are_counted() {
    let seatings = permutations(0..20, 20).prune(0u32, |&taken, guests| {
        let (place, guest) = (guests.len() - 1, guests[guests.len() - 1]);
        if guest == place || guest == (place + 1) % 20 {
            Branch::Skip
        } else {
            Branch::Enter(taken | 1 << guest)
        }
    });
    assert_eq!(
        seatings.merged(1 << 20, |&taken, _| taken).unwrap().total(),
        Some(312_400_218_671_253_762)
    );
}

#[test]
fn a_playlist_with_no_artist_twice_running_comes_at_once() {
    let orders =
        distinct_permutations([0, 1, 2].repeat(20), 60).prune([0u8; 3], |&played, songs| {
            let (mut played, artist) = (played, songs[songs.len() - 1]);
            played[artist] += 1;
            if songs.ends_with(&[artist; 2]) { Branch::Skip } else { Branch::Enter(played) }
        });
    let mut orders =
        orders.merged(1 << 16, |&played, songs| (played, songs[songs.len() - 1])).unwrap();
    assert_eq!(orders.total(), Some(69_214_297_980_023_256));
    // It tries at most three artists in each place.
    assert!(orders.next_within(3 * 60).is_ready());
}

fn lattice(side: u32) -> Unranked<impl Prunable<Element = [u32; 2]>> {
    let steps = move |path: &[[u32; 2]]| {
        let [x, y] = path[path.len() - 1];
        [[x + 1, y], [x, y + 1]].into_iter().filter(move |at| at[0].max(at[1]) <= side)
    };
    paths([0, 0], 2 * side as usize + 1, steps, move |path| path.ends_with(&[[side; 2]]))
}

#[test]
fn the_paths_across_a_lattice_are_counted_up_to_the_limit_of_keys() {
    let merged = |most| lattice(20).merged(most, |_, path| path[path.len() - 1]);
    assert_eq!(merged(441).unwrap().into_iter().count(), 137_846_528_820);
    let error = merged(440).unwrap_err();
    assert!(
        matches!(error, Error::TooManyKeys { most: 440, .. }) && error.to_string().contains("440")
    );
}

#[test]
fn counts_are_exact_up_to_u128_and_seeks_go_beyond() {
    let subsets = |n: u32| lexicographic_subsets(0..n, 1..).prune((), |(), _| Branch::Enter(()));
    let merged = |n| subsets(n).merged(1 << 16, |(), subset| subset[subset.len() - 1]).unwrap();
    assert_eq!((merged(128).total(), merged(129).total()), (Some(u128::MAX), None));
    for rank in [0, 77, u128::MAX / 3, u128::MAX] {
        assert_eq!(merged(140).seek(rank), lexicographic_subsets(0..140, 1..).seek(rank));
    }
}

fn tickets(n: usize, k: usize, sum: usize) -> Unranked<impl Prunable<Element = usize>> {
    subsets_with_sum(1..=n, k..=k, sum..=sum, |&ball| ball)
}

fn sum_and_last<T>(_: &T, balls: &[usize]) -> (usize, usize) {
    (balls.iter().sum(), balls[balls.len() - 1])
}

#[test]
fn tickets_with_a_sum_are_counted() {
    assert_eq!(tickets(49, 6, 152).merged(1 << 16, sum_and_last).unwrap().total(), Some(165_490));
}

#[cfg(feature = "rand")]
#[test]
fn samples_are_fair() {
    use itertools::Itertools;
    use rand::SeedableRng;

    let rng = &mut rand::rngs::StdRng::seed_from_u64(1);
    let mut merged = tickets(12, 4, 26).merged(1 << 16, sum_and_last).unwrap();
    let counts = (0..6600).map(|_| merged.sample(rng).unwrap().to_vec()).counts();
    let chi_square: f64 =
        counts.values().map(|&count| (count as f64 - 200.0).powi(2) / 200.0).sum();
    // With 32 degrees of freedom, one run in a thousand exceeds 62.5.
    assert!(counts.len() == 33 && chi_square < 62.5, "{} items, {chi_square}", counts.len());

    // Beyond `u128`, a path is as likely to begin and to end either way.
    let mut vast = lattice(70).merged(1 << 16, |_, path| path[path.len() - 1]).unwrap();
    let ways =
        (0..400).map(|_| vast.sample(rng).map(|path| [path[1], path[139]]).unwrap()).counts();
    assert!(
        vast.total().is_none()
            && ways.len() == 4
            && ways.values().all(|count| (70..130).contains(count))
    );
    assert!(tickets(12, 4, 5).merged(9, sum_and_last).unwrap().sample(rng).is_none());
}

#[test]
fn an_error_names_two_prefixes_whose_key_leaves_something_out() {
    let apart = || {
        permutations(0..6usize, 6).prune((), |(), row| match row {
            [.., a, b] if a.abs_diff(*b) == 1 => Branch::Skip,
            _ => Branch::Enter(()),
        })
    };
    assert_eq!(apart().merged(999, taken_and_last).unwrap().total(), Some(90));
    let Err(Error::UnlikePrefixes { prefixes, endings, earlier, .. }) =
        apart().merged(999, |(), _| ())
    else {
        panic!("the key was trusted")
    };
    let count = |prefix: Excerpt| {
        let start = format!("{prefix:?}").replace(']', "");
        apart().filter(|row| format!("{row:?}").starts_with(&start)).count() as u128
    };
    assert_eq!(prefixes.map(count), [earlier, endings]);
}

#[test]
fn a_dead_end_is_entered_once_unless_the_table_is_full() {
    let asked = |most| {
        let asked = std::cell::Cell::new(0);
        let steps = |path: &[u32]| {
            (asked.set(asked.get() + 1), [2, 4].map(|step| path[path.len() - 1] + step)).1
        };
        assert_eq!(
            paths(0, 20, steps, |path| path.ends_with(&[55]))
                .skip_dead_ends(most, |(), path| path[path.len() - 1])
                .count(),
            0
        );
        asked.get()
    };
    assert!(asked(0) == (1 << 19) - 1 && asked(999) < 20_000);
}

#[test]
fn dominance_keeps_the_best_tour_whatever_the_table_holds() {
    let miles = |a: usize, b: usize| (a * a * 7 + b * b * b * 3 + a * b) % 41;
    let tours = || {
        permutations(1..9, 8).prune((0, 0), |&(at, sum), tour| {
            Branch::Enter((tour[tour.len() - 1], sum + miles(at, tour[tour.len() - 1])))
        })
    };
    let cost = |&(_, sum): &(usize, usize), _: &[usize]| sum;
    let best = tours().minimize(cost, cost).best();
    for most in [0, 20, 9999] {
        let search = || tours().minimize(cost, cost).skip_dominated(most, |&state, _| state);
        assert_eq!(search().best(), best);
        let mut paused = search();
        paused.next();
        let _ = paused.next_within(40);
        let checkpoint = paused.checkpoint().unwrap().to_vec();
        paused.resume_after(&checkpoint).unwrap();
        assert_eq!(paused.best(), best);
        #[cfg(feature = "rayon")]
        assert!(search().par_best() == best && search().par_best_until(|| false).best == best);
    }
}
