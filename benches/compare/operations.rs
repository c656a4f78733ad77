//! Arrays, jumps, batches and threads. The first contender is measured against the second.

use std::cell::RefCell;
use std::hint::black_box;

use combinate::{
    FixedWidth, Generator, Source, Storage, array_combinations, combinations, permutations,
    permutations_with_replacement,
};
use itertools::Itertools;

use crate::common::consumers::{Mix, Opaque};
use crate::common::race::Race;
use crate::common::walks::by_for_each;
use crate::{add_up, pool};

const HANDS: u128 = 2_598_960;

/// Five of a pool, as one would write it by hand.
fn nested_loops() -> u64 {
    let pool = pool(52);
    add_up!(Mix, |visit| for (i, &a) in pool.iter().enumerate() {
        let pool = &pool[i + 1..];
        for (i, &b) in pool.iter().enumerate() {
            let pool = &pool[i + 1..];
            for (i, &c) in pool.iter().enumerate() {
                let pool = &pool[i + 1..];
                for (i, &d) in pool.iter().enumerate() {
                    for &e in &pool[i + 1..] {
                        visit(&[a, b, c, d, e]);
                    }
                }
            }
        }
    })
}

pub fn races() -> Vec<Race> {
    let hands = || combinations(pool(52), black_box(5));
    let mut races = vec![
        Race::new("`combinations`, 5 of 52, `for_each`", HANDS)
            .with("ours", move || by_for_each::<Mix, _, _, _>(hands()))
            .with("hand loops", nested_loops),
        Race::new("`array_combinations`, 5 of 52, `for_each`", HANDS)
            .with("ours", || {
                add_up!(Mix, |visit| array_combinations::<5, _>(pool(52))
                    .for_each(|hand| visit(&hand)))
            })
            .with("hand loops", nested_loops),
        Race::new("`array_combinations`, 5 of 52, `for` loop", HANDS)
            .with("ours", || {
                add_up!(Mix, |visit| for hand in array_combinations::<5, _>(pool(52)) {
                    visit(&hand);
                })
            })
            .with("itertools' `array_combinations`", || {
                add_up!(Mix, |visit| for hand in pool(52).iter().copied().array_combinations::<5>()
                {
                    visit(&hand);
                })
            }),
        Race::new("5 of 52 in a whole-space `range`", HANDS)
            .with("ours", move || by_for_each::<Mix, _, _, _>(hands().range(0..black_box(HANDS))))
            .with("no range", move || by_for_each::<Mix, _, _, _>(hands())),
        Race::new("`seek` in 5 of 52", HANDS / 10)
            .with("ours", move || {
                let mut hands = hands();
                add_up!(Opaque, |visit| (0..HANDS as u64 / 10).for_each(|i| visit(
                    hands.seek((i * 1_000_003 % HANDS as u64).into()).unwrap()
                )))
            })
            .with("ten steps of itertools", || {
                add_up!(Opaque, |visit| pool(52)
                    .iter()
                    .copied()
                    .combinations(black_box(5))
                    .for_each(|hand| visit(&hand)))
                    / 10
            }),
        growth(),
    ];
    #[cfg(feature = "rayon")]
    races.extend([parallel(), one_thread()]);
    races.extend(fills("u8", (0..52u8).collect()));
    races.extend(fills("u32", (0..52u32).collect()));
    races
}

/// A tenth of a space ten times, against the whole once.
fn growth() -> Race {
    let walk = |first| {
        let pools: Vec<_> = [first].into_iter().chain([pool(8); 7]).collect();
        by_for_each::<Mix, _, _, _>(combinate::product(black_box(&pools)))
    };
    Race::new("a product of ten times the items", 40 << 21)
        .with("ours", move || walk(pool(40)))
        .with("ten small ones", move || {
            pool(40).chunks(4).fold(0, |sum, first| sum.wrapping_add(walk(first)))
        })
}

#[cfg(feature = "rayon")]
fn parallel() -> Race {
    use crate::common::consumers::{Consumer, Heavy};
    let hands = || combinations(pool(52), black_box(7));
    let threads =
        rayon::ThreadPoolBuilder::new().num_threads(2).build().expect("two threads can be started");
    Race::new("`par_fold` on two cores, 7 of 52, `heavy`", 133_784_560)
        .with("ours", move || {
            threads.install(|| {
                hands().par_fold(|| 0, |sum, hand| sum + Heavy::score(hand), |a, b| a + b)
            })
        })
        .with("`fold`", move || hands().fold(0, |sum, hand| sum + Heavy::score(hand)))
}

/// The cost of the pieces, and of looking out for a panic.
#[cfg(feature = "rayon")]
fn one_thread() -> Race {
    use crate::common::consumers::Consumer;
    let orderings = || permutations(pool(11), black_box(11));
    let add = |sum: u64, item: &[u32]| sum.wrapping_add(Mix::score(item));
    let thread =
        rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread can be started");
    Race::new("`par_fold` on one core, orderings of 11", 39_916_800)
        .with("ours", move || thread.install(|| orderings().par_fold(|| 0, add, u64::wrapping_add)))
        .with("`fold`", move || orderings().fold(0, add))
}

fn fills<T: Copy + Default + Into<u64> + 'static>(name: &str, elements: Vec<T>) -> [Race; 4] {
    let pool: &[T] = elements.leak();
    [
        fill(format!("`fill`, 5 of 52, `{name}`"), combinations(pool, 5)),
        fill(format!("`fill`, 13 of 26, `{name}`"), combinations(&pool[..26], 13)),
        fill(format!("`fill`, orderings of 10, `{name}`"), permutations(&pool[..10], 10)),
        fill(
            format!("`fill`, 8 pools of 8, `{name}`"),
            permutations_with_replacement(&pool[..8], 8),
        ),
    ]
}

/// Batches of 256 KiB, against copying as many bytes from a buffer of that size.
fn fill<F: FixedWidth, P: Source<Element: Default + Into<u64>> + Clone + 'static, S: Storage>(
    name: String,
    generator: Generator<F, P, S>,
) -> Race {
    let total = generator.total().expect("it is small") as usize;
    let width = generator.clone().next().map_or(1, <[_]>::len);
    let rows = (256 << 10) / size_of::<P::Element>() / width;
    let mut source = Vec::new();
    let mut stepped = generator.clone();
    (0..rows).for_each(|_| {
        source.extend_from_slice(stepped.next().expect("there is more than one batch"))
    });
    let ours = RefCell::new(source.clone());
    let theirs = RefCell::new(source.clone());
    // The answer is the number of rows, and the first batch's last element.
    let answer = move |buffer: &[P::Element]| black_box(buffer)[rows * width - 1].into();
    Race::new(name, total as u128)
        .with("ours", move || {
            let mut generator = generator.clone();
            let buffer = &mut ours.borrow_mut()[..];
            let first = generator.fill(buffer) as u64 + answer(buffer);
            first
                + std::iter::repeat_with(|| generator.fill(black_box(buffer)) as u64)
                    .take_while(|&rows| rows > 0)
                    .sum::<u64>()
        })
        .with("a plain copy", move || {
            let buffer = &mut theirs.borrow_mut()[..];
            for done in (0..total).step_by(rows) {
                let len = rows.min(total - done) * width;
                black_box(&mut buffer[..len]).copy_from_slice(black_box(&source[..len]));
            }
            total as u64 + answer(buffer)
        })
}
