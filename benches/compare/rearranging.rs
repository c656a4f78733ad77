//! The module `in_place`, against permutohedron and nested loops.

use std::cell::RefCell;
use std::hint::black_box;

use combinate::in_place::{for_each_pair, for_each_permutation, next_permutation};
use permutohedron::LexicalPermutation;

use crate::add_up;
use crate::common::consumers::{Mix, Word};
use crate::common::race::Race;

/// Each way through the orderings of `n` elements, at least a million in all.
fn orderings<T: Word + Ord + 'static>(name: &str, n: u32, element: fn(u32) -> T) -> [Race; 2] {
    let sorted: &[T] = (0..n).map(element).collect::<Vec<_>>().leak();
    let total: u64 = (1..=n.into()).product();
    let times = 1_000_000u64.div_ceil(total);
    macro_rules! walk {
        (|$slice:ident, $visit:ident| $walk:expr) => {
            move || {
                let $slice = &mut sorted.to_vec()[..];
                add_up!(Mix, |$visit| for _ in 0..times {
                    $slice.copy_from_slice(black_box(sorted));
                    $walk;
                })
            }
        };
    }
    let race = |call: &str| Race::new(format!("`{call}`, {n} {name}"), (total * times).into());
    [
        race("next_permutation")
            .with(
                "ours",
                walk!(|slice, visit| while {
                    visit(slice);
                    next_permutation(slice)
                } {}),
            )
            .with(
                "permutohedron",
                walk!(|slice, visit| while {
                    visit(slice);
                    slice.next_permutation()
                } {}),
            ),
        race("for_each_permutation")
            .with("ours", walk!(|slice, visit| for_each_permutation(slice, &mut visit)))
            .with(
                "permutohedron",
                walk!(|slice, visit| permutohedron::heap_recursive(slice, |all| visit(all))),
            ),
    ]
}

#[derive(Clone, Copy)]
struct Body {
    position: [f64; 3],
    velocity: [f64; 3],
    mass: f64,
}

#[inline(always)]
fn attract(a: &mut Body, b: &mut Body) {
    let apart = [0, 1, 2].map(|axis| a.position[axis] - b.position[axis]);
    let squared: f64 = apart.iter().map(|length| length * length).sum();
    let pull = 0.01 / (squared * squared.sqrt());
    for (axis, length) in apart.into_iter().enumerate() {
        a.velocity[axis] -= length * b.mass * pull;
        b.velocity[axis] += length * a.mass * pull;
    }
}

fn n_body(step: impl Fn(&mut [Body])) -> impl Fn() -> u64 {
    let body = |i: u32| Body {
        position: [1, 7, 13].map(|stride| f64::from(i * stride % 503)),
        velocity: [0.0; 3],
        mass: 1.0,
    };
    let bodies = RefCell::new(Vec::new());
    move || {
        let mut bodies = bodies.borrow_mut();
        bodies.clear();
        bodies.extend((0..500).map(body));
        step(black_box(&mut bodies));
        bodies.iter().fold(0, |hash, body| hash ^ body.velocity[0].to_bits())
    }
}

pub fn races() -> Vec<Race> {
    let pairs = Race::new("`for_each_pair`, a step of 500 bodies", 124_750)
        .with("ours", n_body(|bodies| for_each_pair(bodies, attract)))
        .with(
            "loops over `split_at_mut`",
            n_body(|bodies| {
                for i in 1..bodies.len() {
                    let (earlier, later) = bodies.split_at_mut(i);
                    later.iter_mut().for_each(|other| attract(&mut earlier[i - 1], other));
                }
            }),
        );
    let sizes = [3, 4, 7, 11].into_iter();
    let each = |n| {
        [orderings("of `u32`", n, |i| i), orderings("of 32 bytes", n, |i| [u64::from(i), 0, 0, 1])]
    };
    sizes.flat_map(each).flatten().chain([pairs]).collect()
}
