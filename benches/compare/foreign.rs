//! The peers outside Rust, where a C++ compiler and libgsl are installed.

use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

use crate::common::race::Race;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/compare/foreign.cpp");
const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/foreign");

/// The peers that the program could be built with.
static INSTALLED: LazyLock<&[&str]> = LazyLock::new(|| {
    let builds = |flags: &[&str]| {
        Command::new("c++")
            .args(["-O2", SOURCE, "-o", PROGRAM])
            .args(flags)
            .output()
            .is_ok_and(|output| output.status.success())
    };
    if builds(&["-DWITH_GSL", "-lgsl", "-lgslcblas"]) {
        return &["libgsl", "C++"];
    }
    eprintln!("libgsl or a C++ compiler is not installed, so its rows are left out");
    if builds(&[]) { &["C++"] } else { &[] }
});

/// Adds those of `peers` that are installed. The program times its own loop.
pub fn enter(mut race: Race, peers: &[&'static str], n: usize, k: usize) -> Race {
    for &peer in peers.iter().filter(|peer| INSTALLED.contains(peer)) {
        let run = move || {
            let output = Command::new(PROGRAM)
                .args([peer, &n.to_string(), &k.to_string()])
                .output()
                .expect("the program was built");
            let numbers: Vec<u64> = String::from_utf8_lossy(&output.stdout)
                .split_whitespace()
                .flat_map(str::parse)
                .collect();
            (numbers[0], Duration::from_nanos(numbers[1]))
        };
        race.contenders.push((peer, Box::new(run)));
    }
    race
}
