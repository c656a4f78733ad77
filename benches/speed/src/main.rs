//! Runs each job in our form and then in its rival's, and prints its name. `.ci/speed` counts the instructions.

#[expect(dead_code, reason = "the timed races use the rest")]
#[path = "../../jobs/mod.rs"]
mod jobs;

use std::hint::black_box;

use jobs::{chains, folds, pairs, searches, steps};

/// Callgrind counts only inside this function, and writes a file after each call.
#[inline(never)]
fn measured(work: &dyn Fn() -> u64) -> u64 {
    black_box(black_box(work)())
}

fn count(name: &str, ours: &dyn Fn() -> u64, theirs: &dyn Fn() -> u64) {
    assert_eq!(measured(ours), measured(theirs), "the answers differ in {name}");
    println!("{name}");
}

fn main() {
    for (name, ours, by_hand) in [folds::JOBS, steps::JOBS, searches::WALKS].concat() {
        count(name, &ours, &by_hand);
    }
    for &(name, (ours, theirs), lens) in pairs::SITES {
        for &[len, _] in lens {
            let lists = pairs::lists(len);
            count(&pairs::title(name, len), &|| ours(&lists), &|| theirs(&lists));
        }
    }
    for &searches::Search { title, sizes: [size, _], ours, theirs, .. } in searches::SEARCHES {
        count(&title.replace("{}", &size.to_string()), &|| ours(black_box(size)), &|| {
            theirs(black_box(size))
        });
    }
    let pool = jobs::below(30);
    for (name, chain, plain, _) in chains::jobs() {
        count(name, &|| chain(&pool), &|| plain(&pool));
    }
}
