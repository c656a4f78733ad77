//! Every way of walking agrees with the model, from every position.

use itertools::Itertools;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::{Build, Op::*, Player, Space, with_build, with_subject};

/// Calls `check` with a player for each of `builds` that holds the space, and the number of items.
fn with_players(space: &Space, builds: &[Build], check: impl Fn(&mut Player<'_>, usize)) {
    let listing = space.listing();
    for &build in builds {
        println!("{space:?} as {build:?}");
        let held = with_build(space, build, &mut |subject| {
            check(&mut Player::new(space, listing.clone(), subject), listing.len())
        });
        assert!(held || build != Build::Range);
    }
}

fn each_vector(most: usize, check: impl Fn(&mut Player<'_>, usize)) {
    for (space, _) in crate::orders::vectors().filter(|(_, items)| items.len() <= most) {
        with_players(&space, &[Build::Range, Build::Fixed], &check);
    }
}

#[test]
fn steps_forwards_and_backwards_and_stays_at_the_ends() {
    each_vector(usize::MAX, |player, len| {
        player.play(vec![Next; len + 3]);
        player.play(vec![Prev; len + 3]);
        player.play([Next, SeekEnd, Prev, Prev, Next, Reset, Drain(1), First]);
    });
}

#[test]
fn each_operation_works_from_each_position() {
    each_vector(130, |player, len| {
        for rank in 0..=len {
            let ops = [
                Fold(0),
                Fold(7),
                Fold(len),
                Fill(9),
                Prev,
                Nth(1),
                Nth(33),
                Prune(rank),
                Prune(0),
                SeekIndices(rank, None),
                Prune(rank),
                Seek(rank as u128),
            ];
            ops.into_iter()
                .chain((0..4).map(SkipPrefix))
                .for_each(|op| player.aside([op, Next, Prev, Prev]));
            player.play([Next]);
        }
    });
}

#[test]
fn ranges_and_shards_join_up_to_the_whole() {
    each_vector(16, |player, len| {
        for [from, to] in (0..=len as u128 + 1).array_combinations_with_replacement() {
            player.aside([
                Range(from, to),
                Fold(len),
                Prev,
                Prune(0),
                Reset,
                Prune(len),
                First,
                SkipPrefix(0),
                Next,
                Reset,
                Prev,
            ]);
        }
        for (index, of) in (0..5).cartesian_product([0, 1, 2, 3, 4, len + 1, usize::MAX]) {
            player.aside([Shard(index, of), Drain(of), Shard(1, 2), Fold(len)]);
        }
    });
}

#[test]
fn indices_that_are_no_item_are_refused() {
    each_vector(24, |player, len| {
        for ((rank, place), index) in
            (0..=len).cartesian_product(0..5).cartesian_product([0, 1, 2, 3, 4, 5, usize::MAX])
        {
            player.play([
                SeekIndices(rank, Some((place, index))),
                if place % 2 == 0 { Next } else { Prev },
            ]);
        }
    });
}

/// Folds, fills and ranges that begin and end all over the space.
fn cut_everywhere(player: &mut Player<'_>, len: usize) {
    player.play([Fold(len), Reset, Fill(len * 21), Reset]);
    for seed in 0..3 {
        let mut rng = StdRng::seed_from_u64(seed);
        let [a, b, c, d] = [(); 4].map(|()| rng.random_range(0..=len));
        player.aside([
            Nth(a / 8),
            Fold(b),
            Next,
            Fold(c / 16),
            Prev,
            Fill(d * 4),
            Next,
            Fill(c * 9),
            Prev,
        ]);
        player.aside([
            Range(a as u128 / 8, (len - b / 8) as u128),
            Fold(len),
            Prev,
            Reset,
            Fill(len * 21),
            Next,
        ]);
    }
}

#[test]
fn kernels_agree_at_each_item_length() {
    for k in 1..=18 {
        let ones = "1 ".repeat(k.max(4) - 4);
        for text in [
            format!("combinations {} {k}", k + 2),
            format!("combinations_with_replacement 3 {k}"),
            format!("product {ones} 2 3 1 4"),
            format!("weak_compositions 2 {k}"),
        ] {
            with_players(&text.parse().unwrap(), &Build::ALL, cut_everywhere);
        }
    }
}

#[test]
fn kernels_agree_in_spaces_long_enough_for_their_tables() {
    let spaces = [
        "combinations 17 8",
        "combinations 26 4",
        "combinations 45 3",
        "combinations 22 18",
        "combinations 9000 1",
        "combinations_with_replacement 9 8",
        "permutations 7 7",
        "permutations 8 5",
        "permutations 7 6",
        "permutations 64 2",
        "permutations 65 2",
        "permutations 70 2",
        "permutations 200 1",
        "product 3 4 2 5 6 3 7",
        "product 2 40 3 50",
        "product 2 3 12 13 14",
        "product 40 300",
        "permutations_with_replacement 2 14",
        "powerset 14",
        "subsequences 11",
        "gray_subsets 11",
        "permuted_subsets 6",
        "set_partitions 9",
        "integer_partitions 30",
        "derangements 7",
        "distinct_permutations 9 1 1 2 2 2 3 4 4 4",
        "distinct_permutations 18 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 1 2",
        "plain_changes 7",
        "colex_combinations 17 6",
        "gray_product 3 4 1 5 6 3 7",
        "compositions 20 7",
        "distinct_combinations 8 0 0 1 1 1 2 3 3 4 5 5 6 7 7 8 9 9",
        "distinct_permutations 6 0 0 1 1 1 2 3 3 4 5",
        "distinct_subsets 2 9 0 0 1 1 1 2 3 3 4 5 5 6 7 7 8 9",
        "bounded_partitions 36 3 12 1 20",
        "strict_partitions 40 2 9 2 30",
        "bounded_compositions 22 1 6 0 3 1 6 2 2 1 6 0 9 1 6 1 4",
        "bounded_set_partitions 9 2 5 1 4",
        "dyck_words 10",
        "groups 2 3 0 2 3",
        "groups 1 1 2 4 1",
        "lexicographic_subsets 13 3 9",
        "motzkin_words 12",
        "weak_compositions 100 3",
        "weak_compositions 36 4",
        "bounded_compositions 600 0 2 0 3 100 400 250 259 0 2 0 1",
        "derangements 8",
        "plain_changes 6",
        "bounded_partitions 40 6 6 1 20",
        "strict_partitions 45 5 5 2 30",
        "strict_partitions 28 0 28 1 28",
        "strict_partitions 46 0 46 1 46",
        "strict_partitions 48 0 48 1 12",
        "distinct_combinations 9 0 0 1 1 1 2 3 3 4 5 5 6 7 7 8 9 9",
        "revolving_door 14 7",
        "colex_combinations 120 2",
        "product 3 1 2 2 2 1 2 2 2 2 2",
        "revolving_door 14 6",
    ];
    spaces
        .into_iter()
        .for_each(|text| with_players(&text.parse().unwrap(), &Build::ALL, cut_everywhere));
}

#[test]
fn kernels_agree_with_next_on_long_items() {
    for (n, less) in (3..=19).chain([63, 64, 65, 66, 70]).cartesian_product([0, 1, 2, 5]) {
        let twins = (0..n).map(|i| i * 2 / 3).join(" ");
        let k = n.max(less) - less;
        for text in [
            format!("permutations {n} {k}"),
            format!("subsequences {k}"),
            format!("gray_subsets {k}"),
            format!("set_partitions {k}"),
            format!("permuted_subsets {k}"),
            format!("derangements {k}"),
            format!("distinct_permutations {k} {twins}"),
        ] {
            println!("{text}");
            with_subject(&text.parse().unwrap(), &mut |mut subject| {
                subject.seek_end();
                (0..300).for_each(|_| _ = subject.prev());
                let mut stepped = subject.duplicate();
                assert!(subject.try_count(&mut |item| Some(item) == stepped.next()).is_ok());
                assert_eq!(stepped.next(), None);
            });
        }
    }
}

/// With 8-byte elements, these tables leave out their first rows.
#[test]
fn a_table_that_only_partly_fits_agrees_with_itertools() {
    fn check<F: combinate::Family>(
        generator: combinate::Generator<F, std::ops::Range<u64>, combinate::Growable>,
        expected: impl Iterator<Item = Vec<u64>>,
    ) {
        let expected: Vec<_> = expected.collect();
        for stride in [9_001, 30_011, usize::MAX] {
            let mut generator = generator.clone();
            let mut seen = 0;
            while generator.any(|item| {
                assert_eq!(item, expected[seen]);
                seen += 1;
                seen % stride == 0
            }) {
                assert_eq!(generator.current(), Some(&expected[seen - 1][..]));
            }
            assert_eq!(seen, expected.len());
        }
    }
    check(combinate::combinations(0..21, 7), (0..21).combinations(7));
    check(
        combinate::combinations_with_replacement(0..14, 7),
        (0..14).combinations_with_replacement(7),
    );
}
