//! The length of the shortest tour of eight waypoints, from a base and back.

use core::hint::black_box;

use combinate::{Branch, Fixed, Permutations};

type Point = (u8, u8);

const BASE: Point = (0, 0);

#[inline(always)]
fn request() -> [Point; 8] {
    black_box([(12, 40), (55, 8), (31, 62), (70, 45), (5, 18), (44, 27), (63, 71), (22, 3)])
}

#[inline(always)]
fn distance(a: Point, b: Point) -> u32 {
    u32::from(a.0.abs_diff(b.0)) + u32::from(a.1.abs_diff(b.1))
}

pub fn by_hand() -> u32 {
    fn shorten(points: &[Point; 8], visited: u8, at: Point, length: u32, best: &mut u32) {
        if visited == u8::MAX {
            *best = (length + distance(at, BASE)).min(*best);
        }
        for (i, &next) in points.iter().enumerate().filter(|(i, _)| visited >> i & 1 == 0) {
            let length = length + distance(at, next);
            if length + distance(next, BASE) < *best {
                shorten(points, visited | 1 << i, next, length, best);
            }
        }
    }
    let mut best = u32::MAX;
    shorten(&request(), 0, BASE, 0, &mut best);
    best
}

pub fn by_minimize() -> u32 {
    let points = request();
    let extend = |&(length, at): &(u32, Point), way: &[Point]| {
        way.last().map_or(Branch::Skip, |&next| Branch::Enter((length + distance(at, next), next)))
    };
    let closed = |&(length, at): &(u32, Point), _: &[Point]| length + distance(at, BASE);
    let Ok(all) = Permutations::new_in(&points[..], 8, Fixed::<8>) else { return 0 };
    let Ok(tours) = all.try_prune((0, BASE), extend) else { return 0 };
    tours.minimize(closed, closed).best().map_or(0, |(length, _)| length)
}
