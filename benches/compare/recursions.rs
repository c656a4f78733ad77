//! Folds against recursive generators of the same items, which explore no dead ends either.

use std::hint::black_box;

use combinate::*;

use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::common::walks::by_for_each;
use crate::{add_up, pool};

fn race<F: Family, P: Source<Element: crate::common::consumers::Word>>(
    name: &str,
    make: impl Fn() -> Generator<F, P, Growable> + Copy + 'static,
    recursion: impl Fn() -> u64 + 'static,
) -> Race {
    let race = Race::new(name, make().total().expect("the space can be walked"));
    race.with("ours", move || by_for_each::<Mix, _, _, _>(make())).with("a recursion", recursion)
}

pub fn races() -> Vec<Race> {
    let k = black_box::<usize>;
    let pools: &[&[u32]] = vec![pool(6); 8].leak();
    let letters = || black_box((0..26).map(|i| i / 2).collect::<Vec<u32>>());
    vec![
        race(
            "`colex_combinations`, 7 of 30",
            move || colex_combinations(pool(30), k(7)),
            move || add_up!(Mix, |visit| colex(pool(30), &mut vec![0; k(7)], k(7), &mut visit)),
        ),
        race(
            "`gray_product`, 8 pools of 6",
            move || gray_product(black_box(pools)),
            move || {
                add_up!(Mix, |visit| sweeps(
                    black_box(pools),
                    &mut vec![0; k(8)],
                    0,
                    false,
                    &mut visit
                ))
            },
        ),
        race(
            "`distinct_subsets`, two each of 13",
            move || distinct_subsets(letters(), ..),
            move || {
                let letters = letters();
                add_up!(Mix, |visit| (0..=letters.len()).for_each(|len| distinct(
                    &letters,
                    &mut vec![0; len],
                    0,
                    &mut visit
                )))
            },
        ),
        race(
            "`bounded_partitions`, 110 in 8",
            move || bounded_partitions(k(110), k(8)..=k(8), ..),
            move || {
                add_up!(Mix, |visit| partitions(k(110), k(110), &mut vec![0; k(8)], 0, &mut visit))
            },
        ),
        race(
            "`strict_partitions` of 120",
            move || strict_partitions(k(120), .., ..),
            move || {
                add_up!(Mix, |visit| strict(k(120), k(120), &mut vec![0; k(120)], 0, &mut visit))
            },
        ),
        race(
            "`bounded_compositions`, 35 by ten dice",
            move || bounded_compositions(k(35), &vec![1..=6; k(10)]),
            move || add_up!(Mix, |visit| dice(k(35), k(6), &mut vec![0; k(10)], 0, &mut visit)),
        ),
        race(
            "`bounded_set_partitions`, 16 in fours",
            move || bounded_set_partitions(k(16), .., k(4)..=k(4)),
            move || {
                add_up!(Mix, |visit| teams(
                    k(4),
                    &mut vec![0; k(4)],
                    &mut vec![0; k(16)],
                    0,
                    &mut visit
                ))
            },
        ),
        race(
            "`dyck_words` of 14",
            move || dyck_words(k(14)),
            move || add_up!(Mix, |visit| brackets::<false>(0, &mut vec![0; k(28)], 0, &mut visit)),
        ),
        race(
            "`motzkin_words` of 17",
            move || motzkin_words(k(17)),
            move || add_up!(Mix, |visit| brackets::<true>(0, &mut vec![0; k(17)], 0, &mut visit)),
        ),
    ]
}

fn colex(pool: &[u32], item: &mut [u32], vacant: usize, visit: &mut impl FnMut(&[u32])) {
    for top in vacant - 1..pool.len() {
        item[vacant - 1] = pool[top];
        if vacant == 1 { visit(item) } else { colex(&pool[..top], item, vacant - 1, visit) }
    }
}

fn sweeps(
    pools: &[&[u32]],
    item: &mut [u32],
    place: usize,
    back: bool,
    visit: &mut impl FnMut(&[u32]),
) {
    let pool = pools[place];
    for step in 0..pool.len() {
        let index = if back { pool.len() - 1 - step } else { step };
        item[place] = pool[index];
        if place + 1 == item.len() {
            visit(item)
        } else {
            sweeps(pools, item, place + 1, back ^ (index % 2 == 1), visit)
        }
    }
}

fn distinct(sorted: &[u32], item: &mut [u32], place: usize, visit: &mut impl FnMut(&[u32])) {
    if place == item.len() {
        return visit(item);
    }
    for i in
        (0..sorted.len() + place + 1 - item.len()).filter(|&i| i == 0 || sorted[i] != sorted[i - 1])
    {
        item[place] = sorted[i];
        distinct(&sorted[i + 1..], item, place + 1, visit);
    }
}

fn partitions(
    sum: usize,
    greatest: usize,
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    let vacant = item.len() - place;
    if vacant == 1 {
        item[place] = sum;
        return visit(item);
    }
    let mut part = greatest.min(sum + 1 - vacant);
    while part * vacant >= sum {
        item[place] = part;
        partitions(sum - part, part, item, place + 1, visit);
        part -= 1;
    }
}

fn strict(
    sum: usize,
    greatest: usize,
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if sum == 0 {
        return visit(&item[..place]);
    }
    let mut part = greatest.min(sum);
    while part * (part + 1) / 2 >= sum {
        item[place] = part;
        strict(sum - part, part - 1, item, place + 1, visit);
        part -= 1;
    }
}

fn dice(
    sum: usize,
    faces: usize,
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    let others = item.len() - place - 1;
    if others == 0 {
        item[place] = sum;
        return visit(item);
    }
    for face in sum.saturating_sub(others * faces).max(1)..faces.min(sum - others) + 1 {
        item[place] = face;
        dice(sum - face, faces, item, place + 1, visit);
    }
}

fn teams(
    size: usize,
    sizes: &mut [usize],
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if place == item.len() {
        return visit(item);
    }
    for team in 0..sizes.len() {
        if sizes[team] < size {
            (item[place], sizes[team]) = (team, sizes[team] + 1);
            teams(size, sizes, item, place + 1, visit);
            sizes[team] -= 1;
        }
        if sizes[team] == 0 {
            break;
        }
    }
}

fn brackets<const FLATS: bool>(
    height: usize,
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    let steps = item.len() - place;
    if steps == height {
        item[place..].fill(1);
        return visit(item);
    }
    if height + 2 <= steps {
        item[place] = 0;
        brackets::<FLATS>(height + 1, item, place + 1, visit);
    }
    if height > 0 {
        item[place] = 1;
        brackets::<FLATS>(height - 1, item, place + 1, visit);
    }
    if FLATS {
        item[place] = 2;
        brackets::<FLATS>(height, item, place + 1, visit);
    }
}
