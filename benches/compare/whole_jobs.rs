//! Whole jobs, as people write them. One body is pasted into every form, and updates a captured variable.

use std::hint::black_box;

use combinate::{
    combinations, combinations_with_replacement, permutations, permutations_with_replacement,
    powerset, product, refs,
};
use itertools::Itertools;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};

use crate::common::cards::category;
use crate::common::race::Race;

/// Enters each form in the race. In its walk, `$visit!` pastes the body.
macro_rules! forms {
    (
        @one ($state:ident = $init:expr; $input:pat in $inputs:ident; $visit:ident = |$item:ident| $body:expr; $answer:expr)
        $walk:expr
    ) => {
        move || {
            let mut $state = $init;
            for $input in black_box($inputs) {
                macro_rules! $visit {
                    ($lent:expr) => {{
                        let $item: &[_] = $lent;
                        $body;
                    }};
                }
                $walk;
            }
            $answer as u64
        }
    };
    ($race:expr, $job:tt, $($name:literal => $walk:expr,)*) => {
        $race$(.with($name, forms!(@one $job $walk)))*
    };
}

/// A race of the forms of one job. It runs once for each of the inputs, and `$answer` sums it up.
macro_rules! job {
    (
        $name:literal, $items:expr,
        let mut $state:ident = $init:expr; for $input:pat in $inputs:ident;
        body: |$item:ident| $body:expr,
        answer: $answer:expr,
        ours: let $k:ident = $length:expr => $ours:expr,
        itertools: $itertools:expr,
        by_hand: |$visit:ident| $by_hand:expr $(,)?
    ) => {{
        let $inputs: &[_] = $inputs.leak();
        let race = Race::new($name, $items);
        forms! {
            race, ($state = $init; $input in $inputs; $visit = |$item| $body; $answer),
            "by hand" => $by_hand,
            "for_each" => { let $k = $length; $ours.for_each(|item| $visit!(item)) },
            "next" => {
                let $k = $length;
                let mut generator = $ours;
                while let Some(item) = generator.next() {
                    $visit!(item);
                }
            },
            "for" => {
                let $k = $length;
                for item in $ours {
                    $visit!(item.as_slice());
                }
            },
            "for, run-time k" => {
                let $k = black_box($length);
                for item in $ours {
                    $visit!(item.as_slice());
                }
            },
            "itertools" => for item in $itertools {
                $visit!(item.as_slice());
            },
        }
    }};
}

/// Nested loops over rising positions of `$pool`, one for each name.
macro_rules! rising {
    ($pool:ident, $($name:ident)* => $body:expr) => {
        rising!(@from 0, $pool, $($name)* => $body)
    };
    (@from $start:expr, $pool:ident, => $body:expr) => {
        $body
    };
    (@from $start:expr, $pool:ident, $name:ident $($inner:ident)* => $body:expr) => {
        for $name in $start..$pool.len() {
            rising!(@from $name + 1, $pool, $($inner)* => $body)
        }
    };
}

fn random<T>(len: usize, mut make: impl FnMut(&mut StdRng) -> T) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(len as u64);
    (0..len).map(|_| make(&mut rng)).collect()
}

pub fn races() -> Vec<Race> {
    let mut races = cards();
    races.extend(pairs_and_triples());
    races.extend(searches());
    races.extend(enumerations());
    races
}

fn cards() -> Vec<Race> {
    let deck = || (0..52u8).collect_vec();
    let decks = vec![deck()];
    let deals = random(50_000, |rng| deck().partial_shuffle(rng, 7).0.to_vec());
    let digest =
        |counts: [u64; 9]| counts.iter().fold(0u64, |hash, count| hash.rotate_left(7) ^ count);
    macro_rules! poker {
        ($name:literal, $items:expr, $inputs:ident) => {
            job!(
                $name, $items,
                let mut counts = [0; 9]; for cards in $inputs;
                body: |hand| counts[category(hand.iter().copied())] += 1,
                answer: digest(counts),
                ours: let k = 5 => combinations(cards, k),
                itertools: cards.iter().copied().combinations(5),
                by_hand: |visit| rising!(cards, a b c d e => visit!(&[cards[a], cards[b], cards[c], cards[d], cards[e]])),
            )
        };
    }
    vec![
        poker!("Poker hands, 5 of 52", 2_598_960, decks),
        poker!("5 of 7 cards, 50,000 deals", 50_000 * 21, deals),
    ]
}

struct Point {
    x: f64,
    y: f64,
    _label: String,
}

fn pairs_and_triples() -> Vec<Race> {
    let cells = random(100_000, |rng| {
        (0..rng.random_range(2..=6)).map(|_| rng.random_range(1..1000u32)).collect_vec()
    });
    let pairs: usize = cells.iter().map(|cell| cell.len() * (cell.len() - 1) / 2).sum();
    let numbers = vec![(random(300, |rng| rng.random_range(0..1000u32)), 1500)];
    let graphs = vec![random(300, |rng| (0..300).map(|_| rng.random_ratio(1, 20)).collect_vec())];
    let clouds =
        vec![random(2500, |rng| Point { x: rng.random(), y: rng.random(), _label: String::new() })];
    let rows = random(20_000, |rng| (0..8).map(|_| rng.random_range(2..5000u32)).collect_vec());
    vec![
        job!(
            "Pairs in 100,000 cells of 2 to 6", pairs as u128,
            let mut sum = 0u64; for cell in cells;
            body: |pair| sum += u64::from(pair[0].abs_diff(pair[1])),
            answer: sum,
            ours: let k = 2 => combinations(cell, k),
            itertools: cell.iter().copied().combinations(2),
            by_hand: |visit| rising!(cell, a b => visit!(&[cell[a], cell[b]])),
        ),
        job!(
            "Triples of 300 with a given sum", 4_455_100,
            let mut count = 0u64; for (pool, target) in numbers;
            body: |triple| if triple[0] + triple[1] + triple[2] == *target { count += 1 },
            answer: count,
            ours: let k = 3 => combinations(pool, k),
            itertools: pool.iter().copied().combinations(3),
            by_hand: |visit| rising!(pool, a b c => visit!(&[pool[a], pool[b], pool[c]])),
        ),
        job!(
            "Triangles in a graph of 300", 4_455_100,
            let mut count = 0u64; for edges in graphs;
            body: |t| if edges[t[0]][t[1]] && edges[t[1]][t[2]] && edges[t[0]][t[2]] { count += 1 },
            answer: count,
            ours: let k = 3 => combinations(0..edges.len(), k),
            itertools: (0..edges.len()).combinations(3),
            by_hand: |visit| rising!(edges, a b c => visit!(&[a, b, c])),
        ),
        job!(
            "Closest pair of 2,500 structs", 3_123_750,
            let mut least = f64::MAX; for points in clouds;
            body: |pair| least = least.min((pair[0].x - pair[1].x).powi(2) + (pair[0].y - pair[1].y).powi(2)),
            answer: least.to_bits(),
            ours: let k = 2 => combinations(refs(points), k),
            itertools: points.iter().combinations(2),
            by_hand: |visit| rising!(points, a b => visit!(&[&points[a], &points[b]])),
        ),
        job!(
            "Pairs that divide, 20,000 rows of 8", 20_000 * 56,
            let mut sum = 0; for row in rows;
            body: |pair| if pair[0] % pair[1] == 0 { sum += pair[0] / pair[1] },
            answer: sum,
            ours: let k = 2 => permutations(row, k),
            itertools: row.iter().copied().permutations(2),
            by_hand: |visit| for a in 0..row.len() {
                for b in (0..row.len()).filter(|&b| b != a) {
                    visit!(&[row[a], row[b]]);
                }
            },
        ),
    ]
}

fn swapping(order: &mut [usize], fixed: usize, visit: &mut impl FnMut(&[usize])) {
    if fixed == order.len() {
        return visit(order);
    }
    for other in fixed..order.len() {
        order.swap(fixed, other);
        swapping(order, fixed + 1, visit);
        order.swap(fixed, other);
    }
}

fn choosing(pool: &[u32], chosen: &mut Vec<u32>, visit: &mut impl FnMut(&[u32])) {
    let Some((&first, rest)) = pool.split_first() else { return visit(chosen) };
    choosing(rest, chosen, visit);
    chosen.push(first);
    choosing(rest, chosen, visit);
    chosen.pop();
}

fn searches() -> Vec<Race> {
    let families =
        vec![random(40, |rng| rng.random::<u64>() & rng.random::<u64>() & rng.random::<u64>())];
    let maps = vec![random(10, |rng| (0..10).map(|_| rng.random_range(1..999u32)).collect_vec())];
    let numbers = vec![(random(21, |rng| rng.random_range(1..100u32)), 500)];
    let words = vec![(b"alignment".to_vec(), b"lamenting".to_vec())];
    vec![
        job!(
            "Best union of 6 of 40 sets", 3_838_380,
            let mut best = 0; for sets in families;
            body: |six| best = best.max(six.iter().fold(0, |union, set| union | set).count_ones()),
            answer: best,
            ours: let k = 6 => combinations(sets, k),
            itertools: sets.iter().copied().combinations(6),
            by_hand: |visit| rising!(sets, a b c d e f => visit!(&[sets[a], sets[b], sets[c], sets[d], sets[e], sets[f]])),
        ),
        job!(
            "Shortest tour of 10 towns", 3_628_800,
            let mut best = u32::MAX; for miles in maps;
            body: |tour| best = best.min(tour.windows(2).map(|leg| miles[leg[0]][leg[1]]).sum()),
            answer: best,
            ours: let k = miles.len() => permutations(0..miles.len(), k),
            itertools: (0..miles.len()).permutations(miles.len()),
            by_hand: |visit| swapping(&mut (0..miles.len()).collect_vec(), 0, &mut |tour| visit!(tour)),
        ),
        job!(
            "Subsets of 21 with a given sum", 1 << 21,
            let mut count = 0u64; for (pool, target) in numbers;
            body: |subset| if subset.iter().sum::<u32>() == *target { count += 1 },
            answer: count,
            ours: let whole = pool => powerset(whole),
            itertools: pool.iter().copied().powerset(),
            by_hand: |visit| choosing(pool, &mut Vec::new(), &mut |subset| visit!(subset)),
        ),
        job!(
            "Orderings of 9 letters against a word", 362_880,
            let mut count = 0u64; for (letters, word) in words;
            body: |ordering| if ordering == word { count += 1 },
            answer: count,
            ours: let k = letters.len() => permutations(letters, k),
            itertools: letters.iter().copied().permutations(letters.len()),
            by_hand: |visit| {
                // Heap's algorithm.
                let (mut letters, mut turns, mut place) = (letters.clone(), vec![0; letters.len()], 1);
                visit!(&letters);
                while place < letters.len() {
                    if turns[place] < place {
                        letters.swap(if place % 2 == 0 { 0 } else { turns[place] }, place);
                        visit!(&letters);
                        (turns[place], place) = (turns[place] + 1, 1);
                    } else {
                        (turns[place], place) = (0, place + 1);
                    }
                }
            },
        ),
    ]
}

fn evaluate(numbers: &[u64], operators: &[u8]) -> u64 {
    numbers[1..].iter().zip(operators).fold(numbers[0], |value, (&number, operator)| match operator
    {
        0 => value.wrapping_add(number),
        1 => value.wrapping_mul(number),
        _ => value.wrapping_mul(100).wrapping_add(number),
    })
}

fn enumerations() -> Vec<Race> {
    let equations = vec![random(14, |rng| rng.random_range(10..100u64))];
    let shops = vec![random(4, |rng| (0..40).map(|_| rng.random_range(1..500u32)).collect_vec())];
    let purses = vec![random(90, |rng| rng.random_range(1..500u32))];
    vec![
        job!(
            "All 3^13 choices of operators", 1_594_323,
            let mut count = 0u64; for numbers in equations;
            body: |operators| if evaluate(numbers, operators).is_multiple_of(1024) { count += 1 },
            answer: count,
            ours: let k = numbers.len() - 1 => permutations_with_replacement(0..3u8, k),
            itertools: std::iter::repeat_n(0..3u8, numbers.len() - 1).multi_cartesian_product(),
            by_hand: |visit| {
                let mut digits = vec![0u8; numbers.len() - 1];
                loop {
                    visit!(&digits);
                    let Some(place) = digits.iter().rposition(|&digit| digit < 2) else { break };
                    digits[place] += 1;
                    digits[place + 1..].fill(0);
                }
            },
        ),
        job!(
            "Dearest outfit in budget, 4 racks of 40", 2_560_000,
            let mut best = 0; for racks in shops;
            body: |outfit| best = best.max(Some(outfit.iter().sum::<u32>()).filter(|&cost| cost <= 700).unwrap_or(0)),
            answer: best,
            ours: let k = 4 => product(&racks[..k]),
            itertools: racks.iter().map(|rack| rack.iter().copied()).multi_cartesian_product(),
            by_hand: |visit| for &a in &racks[0] {
                for &b in &racks[1] {
                    for &c in &racks[2] {
                        for &d in &racks[3] {
                            visit!(&[a, b, c, d]);
                        }
                    }
                }
            },
        ),
        job!(
            "Sums of 4 of 90 stamps, with repeats", 2_919_735,
            let mut ways = [0u64; 2000]; for stamps in purses;
            body: |four| ways[four.iter().sum::<u32>() as usize] += 1,
            answer: ways[1000],
            ours: let k = 4 => combinations_with_replacement(stamps, k),
            itertools: stamps.iter().copied().combinations_with_replacement(4),
            by_hand: |visit| for a in 0..stamps.len() {
                for b in a..stamps.len() {
                    for c in b..stamps.len() {
                        for d in c..stamps.len() {
                            visit!(&[stamps[a], stamps[b], stamps[c], stamps[d]]);
                        }
                    }
                }
            },
        ),
    ]
}
