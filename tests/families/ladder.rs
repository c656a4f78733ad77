//! The inlined step of `next` and `for` leaves every other operation right, at every position.

use combinate::*;
use itertools::Itertools;

use crate::common::check_double_ended;
use crate::harness::{Op::*, Player, Space, with_subject};

#[test]
fn every_operation_is_right_after_any_number_of_steps() {
    for k in (1..=8).chain([16, 17]) {
        let ones = "1 ".repeat(k.max(3) - 3);
        let spaces = [
            format!("combinations {} {k}", k + 2),
            format!("combinations_with_replacement 3 {k}"),
            format!("product 2 {ones} 3 2"),
        ];
        for space in spaces.map(|text| text.parse::<Space>().unwrap()) {
            let len = space.listing().len();
            with_subject(&space, &mut |subject| {
                let mut player = Player::new(&space, space.listing(), subject);
                for start in [Reset, Range(1, len as u128 - 1)] {
                    player.play([start]);
                    for _ in 0..=len {
                        for op in [Prev, SkipPrefix(k / 2), Nth(2), Fold(len), Clone] {
                            player.aside([op, Next, Next]);
                        }
                        player.play([Next]);
                    }
                }
            });
        }
    }
}

#[test]
fn the_iterators_are_right_from_every_position() {
    for k in 1..=7 {
        let expected: Vec<_> = combinations(0..k + 2, k).into_iter().collect();
        assert_eq!(expected, (0..k + 2).combinations(k).collect_vec());
        check_double_ended(combinations(0..k + 2, k).into_iter(), &expected);
        let inner = expected.len() - 1;
        check_double_ended(
            combinations(0..k + 2, k).range(1..inner as u128).into_iter(),
            &expected[1..inner],
        );
    }
}

#[test]
fn the_best_item_keeps_the_rules_of_std_for_ties() {
    let key = |item: &[i32]| item.iter().sum::<i32>() % 4;
    for k in [0, 3, 7, 9] {
        let ours = || combinations(0..8, k).into_iter();
        let theirs = || (0..8).combinations(k);
        let found = [
            (ours().min_by_key(|item| key(item)), theirs().min_by_key(|item| key(item))),
            (ours().max_by_key(|item| key(item)), theirs().max_by_key(|item| key(item))),
            (
                ours().min_by(|a, b| key(a).cmp(&key(b))),
                theirs().min_by(|a, b| key(a).cmp(&key(b))),
            ),
            (
                ours().max_by(|a, b| key(a).cmp(&key(b))),
                theirs().max_by(|a, b| key(a).cmp(&key(b))),
            ),
        ];
        found.into_iter().for_each(|(ours, theirs)| assert_eq!(ours.map(Vec::from), theirs));
    }
}
