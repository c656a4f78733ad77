//! One kind of race at many sizes.

use std::any::type_name;
use std::time::Duration;

use crate::common::race::{Race, arguments};

/// About how many items a point walks. A smaller space is built and walked again and again.
pub const ITEMS: u128 = 60_000;

/// The largest pool.
pub const POOL: u8 = 250;

/// In a space of fewer items than this, the time goes to building the generator.
const TINY: u128 = 25;

/// A lead below this is behind by more than noise.
const NOISE: f64 = 0.87;

/// The `n`, `k` and total of each point. For each `k`: the smallest `n`, and the largest that keeps the
/// walk short.
fn points(total: impl Fn(usize, usize) -> Option<u128>) -> Vec<(usize, usize, u128)> {
    let mut points = Vec::new();
    for k in (1..=20).chain([24, 28, 32, 36, 40]) {
        let sizes: Vec<_> = (2..=POOL.into())
            .map_while(|n| total(n, k).filter(|&total| total <= 7 * ITEMS).map(|all| (n, k, all)))
            .filter(|&(.., total)| total > 1)
            .collect();
        points.extend(sizes.iter().take(2).chain(sizes.iter().skip(2).last()));
    }
    points
}

/// Runs the `race` of each point with the consumer `C`, and prints how `for_each` did.
pub fn line_up<C>(
    name: &str,
    total: &dyn Fn(usize, usize) -> Option<u128>,
    race: &dyn Fn(usize, usize) -> Race,
) {
    let name = format!("{}, {name}", type_name::<C>().rsplit(':').next().unwrap_or_default());
    if !arguments().iter().all(|word| name.contains(word)) {
        return;
    }
    let mut least = [None, None];
    for (n, k, total) in points(total) {
        let race = race(n, k);
        let lead = |rounds| {
            let rivals = ["next", "itertools", "permutator", "permutohedron"];
            race.run(rounds, Duration::ZERO).least_lead("for_each", &rivals).expect("`next` ran")
        };
        // A point that seems close is measured again, with more care.
        let (lead, rival) = Some(lead(1)).filter(|lead| lead.0 > 1.1).unwrap_or_else(|| lead(9));
        let point = format!("{lead:.2}× {rival} at n = {n}, k = {k}, of {total} items");
        if lead < NOISE {
            println!("  behind: {name}: {point}");
        }
        let least = &mut least[usize::from(total >= TINY)];
        if least.as_ref().is_none_or(|&(least, _)| lead < least) {
            *least = Some((lead, point));
        }
    }
    for (spaces, least) in ["tiny", "other"].into_iter().zip(least) {
        if let Some((_, point)) = least {
            println!("{name}, {spaces} spaces: at least {point}");
        }
    }
}
