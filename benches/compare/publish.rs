//! Rewrites the measured part of docs/benchmarks.md, and the chart.

use std::fmt::Write;
use std::process::Command;
use std::{fs, io};

use itertools::Itertools;

use crate::common::race::{Race, Times};
use crate::{ROUNDS, SAMPLE, chart};

const DOCS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs");
const MARKS: [&str; 2] = ["<!-- measured -->\n", "<!-- end of measured -->"];

const RUST_PEERS: [&str; 2] = ["permutator", "permutohedron"];

/// The page keeps each row in which we lose to a peer. These rivals are no peers, but our own forms or a floor.
const YARDSTICKS: [&str; 6] =
    ["`fold`", "the generator's `any`", "`par_fold`", "no range", "ten small ones", "a plain copy"];

/// It also keeps these rows, which help a user choose.
const CHOSEN: [&str; 14] = [
    "pairs by `combinate()`, `for`, pools of 3 to 6",
    "pairs of 72 bytes, `for`, 9000 numbers",
    "`to_flat`, 5 of 40",
    "`to_flat`, the powerset of 18",
    "`for`, 5 of 52",
    "`for`, a literal 5 of 52",
    "5 of 52 in a whole-space `range`",
    "`par_fold` on two cores, 7 of 52, `heavy`",
    "`fill`, 5 of 52, `u32`",
    "`masks::combinations`, 8 of 40",
    "`distinct_permutations` of 14",
    "`set_partitions` of 12",
    "`next_permutation`, 7 of `u32`",
    "`for_each_permutation`, 7 of `u32`",
];

/// Two or three digits of a ratio.
fn ratio(value: f64) -> String {
    let decimals = [10.0, 3.0, 0.1].into_iter().filter(|&limit| value < limit).count();
    format!("{value:.decimals$}")
}

fn machine() -> String {
    let cpu = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpu
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "))
        .map_or(std::env::consts::ARCH, |(_, model)| model);
    let rustc = Command::new("rustc")
        .arg("-V")
        .output()
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        .unwrap_or_default();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!(
        "{model}, {cores} logical cores, {}, {}",
        std::env::consts::OS,
        rustc.split(" (").next().unwrap_or_default()
    )
}

fn walks(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    writeln!(
        out,
        "| Work | `for_each`, ns per item | Its time over itertools' | Over the best other Rust peer's | Over C's or C++'s | `next`, time over itertools' |"
    )?;
    writeln!(out, "|---|--:|--:|--:|--:|--:|")?;
    for (name, result) in results {
        let over = |rivals: &[&str]| {
            result
                .least_lead("for_each", rivals)
                .map_or(String::new(), |(lead, rival)| format!("{} {rival}", ratio(1.0 / lead)))
        };
        let [folding, stepping] =
            ["for_each", "next"].map(|ours| ratio(result.lead("itertools", ours)));
        writeln!(
            out,
            "| {name} | {:.2} | {folding} | {} | {} | {stepping} |",
            result.of("for_each"),
            over(&RUST_PEERS),
            over(&["libgsl", "C++"])
        )?;
    }
    Ok(())
}

/// Writes a table of results.
type Table = fn(&mut String, &[(&str, Times)]) -> std::fmt::Result;

fn jobs(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    writeln!(
        out,
        "| Time over the hand-written form's | `for_each` | `next` | `for` | `for`, run-time `k` | itertools |"
    )?;
    writeln!(out, "|---|--:|--:|--:|--:|--:|")?;
    for (name, result) in results {
        let ratios = ["for_each", "next", "for", "for, run-time k", "itertools"]
            .map(|form| ratio(result.lead("by hand", form)));
        writeln!(out, "| {name} | {} |", ratios.join(" | "))?;
    }
    Ok(())
}

fn pairs(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    rows(out, results.iter())
}

fn rows<'a>(
    out: &mut String,
    results: impl Iterator<Item = &'a (&'a str, Times)>,
) -> std::fmt::Result {
    writeln!(out, "| Work | Against | Our time over theirs |\n|---|---|--:|")?;
    for (name, result) in results {
        let rival = result.names().last().unwrap_or_default();
        writeln!(out, "| {name} | {rival} | {} |", ratio(result.lead(rival, "ours")))?;
    }
    Ok(())
}

fn chosen_pairs(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    let is_kept = |(name, result): &&(&str, Times)| {
        let rival = result.names().last().unwrap_or_default();
        CHOSEN.contains(name) || result.lead(rival, "ours") >= 1.005 && !YARDSTICKS.contains(&rival)
    };
    rows(out, results.iter().filter(is_kept))
}

/// One sentence on a table whose rows all have one rival.
fn summary(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    let rival = results[0].1.names().last().unwrap_or_default();
    let mut ratios: Vec<_> =
        results.iter().map(|(name, result)| (result.lead(rival, "ours"), name)).collect();
    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    let [least, median, most] = [0, ratios.len() / 2, ratios.len() - 1].map(|row| ratios[row]);
    writeln!(
        out,
        "Over {} families, the median of our time over that of {rival} is {}.",
        ratios.len(),
        ratio(median.0)
    )?;
    writeln!(
        out,
        "It runs from {} ({}) to {} ({}).",
        ratio(least.0),
        least.1,
        ratio(most.0),
        most.1
    )
}

fn folds_and_loops(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    writeln!(
        out,
        "| Work | Against | A fold's time over theirs | A `for` loop's |\n|---|---|--:|--:|"
    )?;
    for (name, result) in results {
        let rival = result.names().last().unwrap_or_default();
        let [fold, for_loop] = ["ours", "for"].map(|form| {
            result
                .names()
                .find(|name| *name == form)
                .map_or(String::new(), |form| ratio(result.lead(rival, form)))
        });
        writeln!(out, "| {name} | {rival} | {fold} | {for_loop} |")?;
    }
    Ok(())
}

/// A row for each chain, with its range over the families. A race's name ends with its family.
fn chains(out: &mut String, results: &[(&str, Times)]) -> std::fmt::Result {
    writeln!(out, "| Chain | Time over the plain form's | Over itertools' |\n|---|--:|--:|")?;
    let chain = |name: &str| name.rsplit_once(", ").map(|(chain, _)| chain.to_owned());
    for row in results.iter().filter_map(|(name, _)| chain(name)).unique() {
        let [plain, itertools] = ["the plain form", "itertools"].map(|rival| {
            let own = results.iter().filter(|(name, _)| chain(name).as_ref() == Some(&row));
            let ratios = own.map(|(_, result)| result.lead(rival, "ours"));
            let (least, most) = ratios.minmax().into_option().unwrap_or_default();
            format!("{} to {}", ratio(least), ratio(most))
        });
        writeln!(out, "| {row} | {plain} | {itertools} |")?;
    }
    Ok(())
}

/// `tables` has the races of each section of the page, in order.
pub fn publish(tables: &[Vec<Race>; 8]) -> io::Result<()> {
    let path = format!("{DOCS}/benchmarks.md");
    let page = fs::read_to_string(&path)?;
    let around = page
        .split_once(MARKS[0])
        .and_then(|(before, rest)| Some((before, rest.split_once(MARKS[1])?.1)));
    let (before, after) =
        around.ok_or_else(|| io::Error::other(format!("{path} lacks the marks {MARKS:?}")))?;

    let [whole_jobs, walked, others, searches, families, for_loops, chained, counted] =
        tables.each_ref().map(|races| {
            let races = races.iter().inspect(|race| eprintln!("{}", race.name));
            races.map(|race| (race.name.as_str(), race.run(ROUNDS, SAMPLE))).collect::<Vec<_>>()
        });
    let machine = machine();
    fs::write(
        format!("{DOCS}/speed.svg"),
        chart::draw(&whole_jobs, &machine).map_err(io::Error::other)?,
    )?;

    let mut text = format!("Measured on {machine}.\n");
    // Each section has its form on the page, and the full form that is only printed.
    let sections: [(_, Table, Option<Table>, _); 7] = [
        ("Whole jobs", jobs, None, whole_jobs),
        ("Chains", chains, Some(pairs), chained),
        ("Against other libraries", walks, None, walked),
        ("Searches, sums and symmetries", folds_and_loops, None, searches),
        ("Other operations", chosen_pairs, Some(pairs), others),
        ("Folds in every family", summary, Some(pairs), families),
        ("The cost of the copy in a `for` loop", summary, Some(pairs), for_loops),
    ];
    let mut unpublished = "\n## The walks whose instructions are counted\n\n".to_owned();
    pairs(&mut unpublished, &counted).map_err(io::Error::other)?;
    for (title, table, full_table, results) in sections {
        for (out, table) in [(&mut text, Some(table)), (&mut unpublished, full_table)] {
            let Some(table) = table else { continue };
            *out += &format!("\n## {title}\n\n");
            table(out, &results).map_err(io::Error::other)?;
        }
    }
    #[cfg(all(feature = "bigint", feature = "rand"))]
    text.push_str(&format!("\n## Counts and jumps\n\n{}", crate::jumps::report()));
    print!("{text}\n# In full\n{unpublished}");
    fs::write(path, [before, MARKS[0], &text, MARKS[1], after].concat())
}
