//! What ten call sites with a literal `k` add to a release build, here and with itertools.
//!
//! `cargo bench --bench call_sites` writes small programs, builds each afresh, and prints the figures.

use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{fs, io};

const PROJECT: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/call_sites");

/// The family and `k` of each call site.
const SITES: [(&str, usize); 10] = [
    ("combinations", 2),
    ("combinations", 3),
    ("combinations", 4),
    ("combinations", 5),
    ("combinations", 6),
    ("combinations", 8),
    ("combinations_with_replacement", 3),
    ("permutations", 2),
    ("permutations", 3),
    ("permutations", 5),
];

/// Writes a loop, from the call that makes the items and the body.
type Form = fn(&str, &str) -> String;

const FORMS: [(&str, Form); 2] = [
    ("for_each", |items, body| format!("{items}.for_each(|item| {{ {body} }});")),
    ("for", |items, body| format!("for item in {items} {{ {body} }}")),
];

/// A program in which `walk` makes the items of each of `sites`.
fn program(sites: &[(&str, usize)], walk: fn(&str, usize) -> String, form: Form) -> String {
    let calls = sites.iter().map(|&(family, k)| {
        let body = format!(
            "let sum: u32 = item.iter().sum();
            if sum % 7 == {k} {{ best = best.max(sum ^ item[0]); }}
            count += u64::from(item[0] < item[1]);"
        );
        form(&walk(family, k), &body) + "std::hint::black_box((best, count));"
    });
    format!(
        "#![allow(unused)] use itertools::Itertools;
        fn main() {{
            let pool: Vec<u32> = std::env::args().flat_map(|word| word.parse()).collect();
            let mut best = 0u32;
            let mut count = 0u64;
            {}
            println!(\"{{best}} {{count}} {{}}\", pool.len());
        }}",
        calls.collect::<String>()
    )
}

/// Builds `source` on one core. Returns the KiB of the stripped program, and the least seconds of three.
fn build(source: &str) -> io::Result<(f64, f64)> {
    let mut least = f64::INFINITY;
    for _ in 0..3 {
        fs::write(Path::new(PROJECT).join("src/main.rs"), source)?;
        let start = Instant::now();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--release", "--jobs", "1", "--target-dir", "target"]);
        if !cargo.current_dir(PROJECT).env_remove("CARGO_MAKEFLAGS").status()?.success() {
            return Err(io::Error::other("the program does not build"));
        }
        least = least.min(start.elapsed().as_secs_f64());
    }
    let built = format!("{PROJECT}/target/release/sites{}", std::env::consts::EXE_SUFFIX);
    Ok((fs::metadata(built)?.len() as f64 / 1024.0, least))
}

fn main() -> io::Result<()> {
    fs::create_dir_all(Path::new(PROJECT).join("src"))?;
    let manifest = format!(
        "package = {{ name = 'sites', edition = '2024' }}
        dependencies = {{ combinate.path = '{}', itertools = '0.16' }}
        profile.release.strip = true
        [workspace]",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::write(Path::new(PROJECT).join("Cargo.toml"), manifest)?;
    let ours: fn(&str, usize) -> String = |family, k| format!("combinate::{family}(&pool, {k})");
    let theirs = |family: &str, k| format!("pool.iter().copied().{family}({k})");
    let (empty, _) = build(&program(&[], ours, FORMS[0].1))?;
    for (name, walk) in [("itertools", theirs as fn(&str, usize) -> String), ("combinate", ours)] {
        for (loop_name, form) in FORMS {
            let (size, seconds) = build(&program(&SITES, walk, form))?;
            println!(
                "{name}, {loop_name}: {:.0} KiB more than with no call sites, built in {seconds:.2} s",
                size - empty
            );
        }
    }
    Ok(())
}
