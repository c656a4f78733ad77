//! The families that the peers have too, over every kind of pool.

use std::any::type_name;

use combinate::{Pool, refs};

use crate::common::consumers::{Consumer, Word};
use crate::common::walks::{Shape, everyone};
use crate::line_up::{ITEMS, POOL, line_up};

fn total(shape: Shape, n: usize, k: usize) -> Option<u128> {
    match shape {
        Shape::Combinations => combinate::combinations(0..n, k).total(),
        Shape::Multisets => combinate::combinations_with_replacement(0..n, k).total(),
        Shape::Permutations => combinate::permutations(0..n, k).total(),
        Shape::Power => combinate::permutations_with_replacement(0..n, k).total(),
    }
}

fn each_shape<C: Consumer, T: Word + 'static, P: Pool<Element = T>>(
    pool_name: &str,
    elements: &'static [T],
    pool: impl Fn(usize) -> P + Copy + 'static,
) {
    for shape in [Shape::Combinations, Shape::Multisets, Shape::Permutations, Shape::Power] {
        let name = format!("{shape:?} over {pool_name}");
        line_up::<C>(&name, &|n, k| total(shape, n, k), &|n, k| {
            everyone::<C, T, P>(&name, ITEMS, shape, (&elements[..n], k), move || pool(n))
        });
    }
}

fn slice<C: Consumer, T: Word + 'static>(element: impl Fn(u8) -> T) {
    let elements: &[T] = (0..POOL).map(element).collect::<Vec<_>>().leak();
    each_shape::<C, _, _>(&format!("a slice of {}", type_name::<T>()), elements, move |n| {
        &elements[..n]
    });
}

pub fn sweep<C: Consumer>() {
    slice::<C, _>(|i| i);
    slice::<C, _>(u32::from);
    slice::<C, _>(u64::from);
    slice::<C, _>(|i| [i.into(), 1, 2, 3]);
    let numbers: &[u64] = (0..POOL.into()).collect::<Vec<_>>().leak();
    each_shape::<C, _, _>("references", numbers.iter().collect::<Vec<_>>().leak(), move |n| {
        refs(&numbers[..n])
    });
    each_shape::<C, _, _>("a range", (0..POOL.into()).collect::<Vec<_>>().leak(), |n| 0..n as u32);
}
