//! The generators of things up to a symmetry, against their classic algorithms.

use std::hint::black_box;

use combinate::*;

use crate::add_up;
use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::jobs::rings::rings;
use crate::pruning::race;

pub fn races() -> Vec<Race> {
    let k = black_box::<usize>;
    let counts = || black_box([3, 3, 2, 2, 2, 1]);
    let letters = move || {
        (0..).zip(counts()).flat_map(|(value, count)| vec![value; count]).collect::<Vec<usize>>()
    };
    vec![
        race!("`necklaces`, 16 beads in 3 colours", necklaces(0..k(3), k(16)),
            "Fredricksen, Kessler and Maiorana's": |visit| rings(k(3), &mut vec![0; k(17)], 1, 1, &mut visit)),
        race!("`bracelets`, 16 beads in 3 colours", bracelets(0..k(3), k(16)), "Sawada's": |visit| {
            for first in 0..k(3) {
                let runs = Runs { palindrome: 1, leading: 1, trailing: 1, is_less: false };
                sawada(k(3), &mut vec![first; k(17)], 2, 1, runs, &mut visit);
            }
        }),
        race!("`distinct_derangements` of 13 in 6 kinds", distinct_derangements(letters()),
            "a pruned recursion": |visit| deranged(&letters(), &mut counts(), &mut counts(), &mut letters(), 0, &mut visit)),
        race!("`groups` of 2, 2, 3, 3 and 4", groups(&black_box([2, 2, 3, 3, 4])), "a pruned recursion": |visit| {
            let sizes = black_box([2, 2, 3, 3, 4]);
            dealt(&sizes, &mut sizes.clone(), &mut vec![0; k(14)], 0, &mut visit)
        }),
        // The two number their blocks differently, so the answer is the sum of each item's last block number.
        Race::new(
            "`multiset_partitions` of 13 in 6 kinds",
            multiset_partitions(letters(), ..).into_iter().count() as u128,
        )
        .with("ours", move || {
            multiset_partitions(letters(), ..).fold(0, |sum, item| sum + last_block(item))
        })
        .with("Knuth's 7.2.1.5 M", move || multipartitions(&counts())),
    ]
}

fn last_block(item: &[usize]) -> u64 {
    item.iter().fold(0, |last, &block| last.max(block as u32)).into()
}

#[derive(Clone, Copy)]
struct Runs {
    palindrome: usize,
    leading: usize,
    trailing: usize,
    is_less: bool,
}

fn sawada(
    colours: usize,
    word: &mut [usize],
    place: usize,
    period: usize,
    mut runs: Runs,
    visit: &mut impl FnMut(&[usize]),
) {
    let mirror = word.len() + 1 + runs.palindrome - place;
    if mirror < place - 1 && word[place - 1] != word[mirror] {
        runs.is_less = word[place - 1] < word[mirror];
    }
    if place == word.len() {
        if !runs.is_less && (place - 1) % period == 0 {
            visit(&word[1..]);
        }
        return;
    }
    word[place] = word[place - period];
    let mut same = runs;
    same.trailing = if word[place] == word[1] { runs.trailing + 1 } else { 0 };
    same.leading += usize::from(word[place] == word[1] && runs.leading == place - 1);
    let differing = || (same.leading + 1..=place / 2).find(|&i| word[i] != word[place + 1 - i]);
    match (same.leading == same.trailing).then(differing) {
        Some(Some(i)) if word[i] > word[place + 1 - i] => {}
        Some(None) => sawada(
            colours,
            word,
            place + 1,
            period,
            Runs { palindrome: place, is_less: false, ..same },
            visit,
        ),
        _ => sawada(colours, word, place + 1, period, same, visit),
    }
    for colour in word[place - period] + 1..colours {
        word[place] = colour;
        sawada(colours, word, place + 1, place, Runs { trailing: 0, ..runs }, visit);
    }
}

/// `unused` counts the elements of each value that are left, and `vacant` the places that held it.
fn deranged(
    pool: &[usize],
    unused: &mut [usize],
    vacant: &mut [usize],
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    let Some(&own) = pool.get(place) else { return visit(item) };
    let tight = (0..unused.len())
        .find(|&value| value != own && unused[value] + vacant[value] == pool.len() - place);
    vacant[own] -= 1;
    for value in tight.map_or(0..unused.len(), |value| value..value + 1) {
        if value != own && unused[value] > 0 {
            item[place] = value;
            unused[value] -= 1;
            deranged(pool, unused, vacant, item, place + 1, visit);
            unused[value] += 1;
        }
    }
    vacant[own] += 1;
}

/// The sizes are sorted.
fn dealt(
    sizes: &[usize],
    lacking: &mut [usize],
    item: &mut [usize],
    place: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if place == item.len() {
        return visit(item);
    }
    for group in 0..sizes.len() {
        let waits =
            group > 0 && sizes[group - 1] == sizes[group] && lacking[group - 1] == sizes[group];
        if lacking[group] > 0 && !waits {
            item[place] = group;
            lacking[group] -= 1;
            dealt(sizes, lacking, item, place + 1, visit);
            lacking[group] += 1;
        }
    }
}

/// What is left of a value, and how much of that a block takes.
#[derive(Clone, Copy, Default)]
struct Share {
    value: usize,
    left: usize,
    taken: usize,
}

/// Adds up the last block number of each partition, after writing out a block number for each element.
fn multipartitions(counts: &[usize]) -> u64 {
    let n: usize = counts.iter().sum();
    let ends: Vec<usize> = (1..=counts.len()).map(|len| counts[..len].iter().sum()).collect();
    let mut shares = vec![Share::default(); counts.len() * (n + 1)];
    for (value, &left) in counts.iter().enumerate() {
        shares[value] = Share { value, left, taken: left };
    }
    let mut starts = vec![0; n + 2];
    let mut item = vec![0; n];
    let mut block = 0;
    let mut sum = 0;
    starts[1] = counts.len();
    loop {
        let mut end = starts[block + 1];
        let mut is_below = false;
        for i in starts[block]..starts[block + 1] {
            let Share { value, left, taken } = shares[i];
            item[ends[value] - left..][..taken].iter_mut().for_each(|cell| *cell = block);
            let left = left - taken;
            is_below |= left < taken;
            if left > 0 {
                shares[end] = Share { value, left, taken: if is_below { left } else { taken } };
                end += 1;
            }
        }
        if end > starts[block + 1] {
            block += 1;
            starts[block + 1] = end;
            continue;
        }
        sum += last_block(&item);
        loop {
            let own = &mut shares[starts[block]..starts[block + 1]];
            let last = own.iter().rposition(|share| share.taken > 0).expect("no block is empty");
            if last > 0 || own[0].taken > 1 {
                own[last].taken -= 1;
                own[last + 1..].iter_mut().for_each(|share| share.taken = share.left);
                break;
            }
            if block == 0 {
                return sum;
            }
            block -= 1;
        }
    }
}
