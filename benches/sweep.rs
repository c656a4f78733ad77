//! Looks for cliffs: a size, element, pool or consumer at which `for_each` is slower than `next` or a peer.
//!
//! `cargo bench --bench sweep` prints the smallest lead of each line-up, and each point that is behind.

#[expect(unused, reason = "the comparison uses the rest")]
mod common;

use std::any::type_name;
use std::time::Duration;

use combinate::{Pool, refs};
use common::consumers::{Consumer, Heavy, Mix, Opaque, Word};
use common::race::arguments;
use common::walks::{Shape, everyone};

/// About how many items a point walks. A smaller space is built and walked again and again.
const ITEMS: u128 = 60_000;

/// In a space of fewer items than this, the time goes to building the generator.
const TINY: u128 = 25;

/// A lead below this is behind by more than noise.
const NOISE: f64 = 0.87;

/// Adds the elements. The compiler vectorises it, which exposes stalls on narrow stores.
struct Sum;

impl Consumer for Sum {
    #[inline(always)]
    fn score<T: Word>(item: &[T]) -> u64 {
        item.iter().map(|element| element.word()).sum()
    }
}

fn total(shape: Shape, n: usize, k: usize) -> u128 {
    let total = match shape {
        Shape::Combinations => combinate::combinations(0..n, k).total(),
        Shape::Multisets => combinate::combinations_with_replacement(0..n, k).total(),
        Shape::Permutations => combinate::permutations(0..n, k).total(),
        Shape::Power => combinate::permutations_with_replacement(0..n, k).total(),
    };
    total.unwrap_or(u128::MAX)
}

/// For each `k`: the smallest pools, and the largest that keeps the walk short.
fn points() -> Vec<(Shape, usize, usize)> {
    let mut points = Vec::new();
    for shape in [Shape::Combinations, Shape::Multisets, Shape::Permutations, Shape::Power] {
        for k in (1..=20).chain([24, 28, 32, 36, 40]) {
            let sizes: Vec<_> =
                (2..=250).filter(|&n| (2..=7 * ITEMS).contains(&total(shape, n, k))).collect();
            let chosen = sizes.iter().enumerate().filter(|&(i, _)| i < 2 || i + 1 == sizes.len());
            points.extend(chosen.map(|(_, &n)| (shape, n, k)));
        }
    }
    points
}

fn line_up<C: Consumer, T: Word + 'static, P: Pool<Element = T>>(
    pool_name: &str,
    elements: &'static [T],
    pool: impl Fn(usize) -> P + Copy + 'static,
) {
    let name =
        format!("{} over {pool_name}", type_name::<C>().rsplit(':').next().unwrap_or_default());
    if !arguments().iter().all(|word| name.contains(word)) {
        return;
    }
    let mut least = [(); 2].map(|()| (f64::INFINITY, String::new()));
    for (shape, n, k) in points() {
        let race = everyone::<C, T, P>(
            &format!("{shape:?} {k} of {n}"),
            ITEMS,
            shape,
            (&elements[..n], k),
            move || pool(n),
        );
        let lead = |rounds| {
            let rivals = ["next", "itertools", "permutator", "permutohedron"];
            let (lead, rival) = race
                .run(rounds, Duration::ZERO)
                .least_lead("for_each", &rivals)
                .expect("`next` ran");
            (lead, format!("{} against {rival}", race.name))
        };
        // A point that seems close is measured again, with more care.
        let lead = Some(lead(1)).filter(|lead| lead.0 > 1.1).unwrap_or_else(|| lead(9));
        if lead.0 < NOISE {
            println!("  behind: {:.2}× on {}", lead.0, lead.1);
        }
        let least = &mut least[usize::from(total(shape, n, k) >= TINY)];
        if lead.0 < least.0 {
            *least = lead;
        }
    }
    for (spaces, (lead, point)) in ["tiny", "other"].into_iter().zip(least) {
        println!("{name}, {spaces} spaces: the smallest lead is {lead:.2}×, on {point}");
    }
}

fn slice<C: Consumer, T: Word + 'static>(element: impl Fn(u8) -> T) {
    let elements: &[T] = (0..250).map(element).collect::<Vec<_>>().leak();
    line_up::<C, _, _>(&format!("a slice of {}", type_name::<T>()), elements, move |n| {
        &elements[..n]
    });
}

fn every_pool<C: Consumer>() {
    slice::<C, _>(|i| i);
    slice::<C, _>(u32::from);
    slice::<C, _>(u64::from);
    slice::<C, _>(|i| [i.into(), 1, 2, 3]);
    let numbers: &[u64] = (0..250).collect::<Vec<_>>().leak();
    line_up::<C, _, _>("references", numbers.iter().collect::<Vec<_>>().leak(), move |n| {
        refs(&numbers[..n])
    });
    line_up::<C, _, _>("a range", (0..250).collect::<Vec<_>>().leak(), |n| 0..n as u32);
}

fn main() {
    every_pool::<Mix>();
    every_pool::<Sum>();
    every_pool::<Opaque>();
    every_pool::<Heavy>();
}
