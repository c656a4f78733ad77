//! Each library's fastest honest way to walk the core families.

use std::hint::black_box;

use combinate::{Family, Generator, Source, Storage};
use itertools::Itertools;
use permutator::copy as permutator;

use super::consumers::{Consumer, Word};
use super::race::Race;

/// Adds up what `$consumer` makes of each item that `$walk` hands to the closure `$visit`.
macro_rules! add_up {
    ($consumer:ty, |$visit:ident| $walk:expr) => {{
        let mut sum = 0u64;
        #[allow(unused_mut)]
        let mut $visit = |item: &[_]| {
            sum = sum.wrapping_add(<$consumer as $crate::common::consumers::Consumer>::score(item))
        };
        $walk;
        sum
    }};
}
pub(crate) use add_up;

#[inline(always)]
pub fn by_for_each<C: Consumer, F: Family, P: Source<Element: Word>, S: Storage>(
    generator: Generator<F, P, S>,
) -> u64 {
    add_up!(C, |visit| generator.for_each(visit))
}

#[inline(always)]
pub fn by_next<C: Consumer, F: Family, P: Source<Element: Word>, S: Storage>(
    mut generator: Generator<F, P, S>,
) -> u64 {
    add_up!(C, |visit| while let Some(item) = generator.next() {
        visit(item);
    })
}

#[inline(always)]
pub fn by_vecs<C: Consumer, T: Word>(items: impl Iterator<Item = Vec<T>>) -> u64 {
    add_up!(C, |visit| items.for_each(|item| visit(&item)))
}

/// Does `work` again and again, for spaces too small to time once.
#[inline(always)]
pub fn repeated(times: u128, work: impl Fn() -> u64) -> impl Fn() -> u64 {
    move || (0..times as u64).fold(0, |sum, _| sum.wrapping_add(work()))
}

/// A race of `for_each` and `next`, of at least `least` items. Returns how often it walks the space.
pub fn ours<C: Consumer, F: Family, P: Source<Element: Word>, S: Storage>(
    name: &str,
    least: u128,
    make: impl Fn() -> Generator<F, P, S> + Copy + 'static,
) -> (Race, u128) {
    let total = make().total().expect("the space can be walked");
    let times = least.div_ceil(total).max(1);
    let race = Race::new(name, total * times)
        .with("for_each", repeated(times, move || by_for_each::<C, _, _, _>(make())))
        .with("next", repeated(times, move || by_next::<C, _, _, _>(make())));
    (race, times)
}

/// The families that the peers have too.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Combinations,
    Multisets,
    Permutations,
    Power,
}

/// A race of all Rust libraries for `k` of `elements`, which `pool` holds for this one.
pub fn everyone<C: Consumer, T: Word + 'static, P: combinate::Pool<Element = T>>(
    name: &str,
    least: u128,
    shape: Shape,
    (elements, k): (&'static [T], usize),
    pool: impl Fn() -> P + Copy + 'static,
) -> Race {
    macro_rules! race {
        ($ours:ident, |$pool:ident, $k:ident| $itertools:expr $(, $peer:ident)?) => {{
            let (race, times) = ours::<C, _, _, _>(name, least, move || combinate::$ours(black_box(pool()), black_box(k)));
            let race = race.with("itertools", repeated(times, move || {
                let $pool = black_box(elements).iter().copied();
                let $k = black_box(k);
                by_vecs::<C, T>($itertools)
            }));
            $(let race = race.with("permutator", repeated(times, move || add_up!(C, |visit| permutator::$peer(black_box(elements), black_box(k), visit))));)?
            (race, times)
        }};
    }
    match shape {
        Shape::Combinations => {
            race!(combinations, |pool, k| pool.combinations(k), large_combination).0
        }
        Shape::Multisets => {
            race!(combinations_with_replacement, |pool, k| pool.combinations_with_replacement(k)).0
        }
        Shape::Power => {
            race!(
                permutations_with_replacement,
                |pool, k| std::iter::repeat_n(pool, k).multi_cartesian_product(),
                self_cartesian_product
            )
            .0
        }
        Shape::Permutations => {
            match race!(permutations, |pool, k| pool.permutations(k), k_permutation) {
                (race, times) if k == elements.len() => race.with("permutohedron", move || {
                    // It permutes in place, so one copy serves every walk.
                    let mut data = elements.to_vec();
                    add_up!(C, |visit| for _ in 0..times as u64 {
                        data.copy_from_slice(black_box(elements));
                        permutohedron::heap_recursive(&mut data, |item| visit(item));
                    })
                }),
                (race, _) => race,
            }
        }
    }
}
