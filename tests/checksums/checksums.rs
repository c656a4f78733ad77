//! Prints a checksum of the items, ranks and samples of every generator. `.ci/32-bit` compares those of two targets.

#[path = "../common/each_family.rs"]
mod each_family;

use std::fmt::Debug;

use combinate::*;
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

/// Prints the FNV hash of the text of `value`, in which a `usize` has no width.
fn show(name: &str, value: impl Debug) {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    println!("{:016x} {name}", format!("{value:?}").bytes().fold(0xcbf2_9ce4_8422_2325, step));
}

fn family<F: Family, P: Source<Element: Debug>>(
    build: impl Fn() -> Result<Generator<F, P, Growable>, Error>,
) {
    let new = || build().expect("the request is small");
    let (mut items, rng) = (new(), &mut ChaCha8Rng::seed_from_u64(1));
    let total = items.total_big();
    let middle = items.seek_big(&(&total / 3u8)).map(Vec::from);
    let later = items.nth(4_000_000_000).map(Vec::from);
    let sample = items.sample(rng).map(Vec::from);
    let (first, last) =
        (new().take(3000).to_vecs(), Vec::from_iter(new().into_iter().rev().take(30)));
    show(std::any::type_name::<F>(), (total, middle, later, sample, items.rank_big(), first, last));
}

fn search(name: &str, mut items: Unranked<impl Resumable<Element: Debug>>) {
    let first = items.by_ref().take(500).to_vecs();
    show(name, (first, items.checkpoint()));
}

fn main() {
    for len in [5, 14, 40] {
        each_family::each_family!(family, len, Growable);
    }
    search("necklaces", necklaces(0..3, 12));
    search("bracelets", bracelets(0..3, 12));
    search("distinct_derangements", distinct_derangements(b"mississippi"));
    search("multiset_partitions", multiset_partitions(b"mississippi", ..));
    search("paths", paths(1u64, 40, |path| [2, 3].map(|by| path[path.len() - 1] * by), |_| true));

    let cents = |&i: &u64| i * i * 7919 % 4990 + 10;
    let price = |i: &u64| cents(i) as f64 / 100.0;
    search("subsets_with_sum", subsets_with_sum(1..60, .., 400.01..=400.01, price));
    search("multisets_with_sum", multisets_with_sum(1..9, .., 60.0..61.0, |i| price(i) as f32));
    search("counts_with_sum", counts_with_sum(1..5, .., 1 << 40.., |i| (cents(i) << 20, ..900)));
    let mut sums = subsets_with_sum(1..60, .., ..=40_001, cents);
    show("total and nearest", (sums.total(), sums.nearest(777)));
    show("cheapest_subsets", cheapest_subsets(1..60, .., cents).take(500).to_vecs());

    let orders = permutations(1..13, 12).prune(0, |sum, order| {
        Branch::Enter(sum + cents(&order[order.len() - 1]) % order.len() as u64)
    });
    show("merged", orders.clone().merged(1 << 12, |_, _| ()).map(|all| all.total()));
    let search = orders.minimize(|&sum, _| sum, |&sum, _| sum);
    show("skip_dominated", search.skip_dominated(1 << 12, |&sum, _| ((), sum)).best());
}
