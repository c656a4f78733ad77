//! The longest path between opposite corners of a square grid, with no point twice.

use combinate::paths;

/// The roads from each point, as their other ends and their lengths.
fn roads(side: usize) -> Vec<Vec<(usize, u32)>> {
    let points = side * side;
    let lengths = super::numbers(2 * points, 1..500);
    let are_joined =
        |a: usize, b: usize| a.abs_diff(b) == side || a.abs_diff(b) == 1 && a / side == b / side;
    let from = |at| {
        (0..points)
            .filter(|&to| are_joined(at, to))
            .map(|to| (to, lengths[at + to] as u32))
            .collect()
    };
    (0..points - 1).map(from).chain([Vec::new()]).collect()
}

pub fn ours(side: usize) -> u64 {
    let roads = roads(side);
    let end = roads.len() - 1;
    let routes = paths(
        (0, 1u64, 0),
        roads.len(),
        |path| {
            let (at, seen, length) = path[path.len() - 1];
            let open = roads[at].iter().filter(move |(to, _)| seen >> to & 1 == 0);
            open.map(move |&(to, more)| (to, seen | 1 << to, length + more))
        },
        |path| path[path.len() - 1].0 == end,
    );
    routes.fold(0, |longest, path| longest.max(path[path.len() - 1].2)).into()
}

pub fn by_hand(side: usize) -> u64 {
    fn walk(roads: &[Vec<(usize, u32)>], at: usize, seen: u64, length: u32, longest: &mut u32) {
        if at == roads.len() - 1 {
            *longest = length.max(*longest);
        }
        for &(to, more) in &roads[at] {
            if seen >> to & 1 == 0 {
                walk(roads, to, seen | 1 << to, length + more, longest);
            }
        }
    }
    let mut longest = 0;
    walk(&roads(side), 0, 1, 0, &mut longest);
    longest.into()
}
