//! The bar chart of the README.

use std::fmt::{self, Write};

use crate::common::race::Times;

/// The contender, the legend's name and the colour of each bar in a group.
const SERIES: [(&str, &str, &str); 4] = [
    ("by hand", "written by hand", "#555555"),
    ("for_each", "combinate, for_each", "#0b6e99"),
    ("for", "combinate, for loop", "#6db7d6"),
    ("itertools", "itertools", "#d9a05b"),
];

const WIDTH: usize = 780;
const LEFT: usize = 290;
const TOP: usize = 78;
const BAR: usize = 11;
const GROUP: usize = SERIES.len() * BAR + 9;

/// A group of bars for each job: the speed of each form, where that of the hand-written one is 1.
pub fn draw(results: &[(&str, Times)], machine: &str) -> Result<String, fmt::Error> {
    let leads = |times: &Times| SERIES.map(|(form, ..)| times.lead(form, "by hand"));
    let longest = results.iter().flat_map(|(_, times)| leads(times)).fold(1.0, f64::max);
    let scale = (WIDTH - LEFT - 60) as f64 / longest;
    let bottom = TOP + GROUP * results.len();
    let height = bottom + 24;

    let mut svg = String::new();
    writeln!(
        svg,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#222">"##
    )?;
    writeln!(svg, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    writeln!(
        svg,
        r#"<text x="16" y="28" font-size="17" font-weight="bold">Speed of whole jobs, against code written by hand (longer is better)</text>"#
    )?;
    for ((_, name, colour), x) in SERIES.iter().zip((16..).step_by(184)) {
        writeln!(
            svg,
            r#"<rect x="{x}" y="44" width="12" height="12" fill="{colour}"/><text x="{}" y="55">{name}</text>"#,
            x + 18
        )?;
    }
    for ((name, times), y) in results.iter().zip((TOP..).step_by(GROUP)) {
        writeln!(
            svg,
            r#"<text x="{}" y="{}" text-anchor="end">{name}</text>"#,
            LEFT - 10,
            y + 2 * BAR + 4
        )?;
        for ((lead, (.., colour)), y) in
            leads(times).into_iter().zip(SERIES).zip((y..).step_by(BAR))
        {
            let width = lead * scale;
            let label = LEFT as f64 + lead * scale + 5.0;
            write!(
                svg,
                r#"<rect x="{LEFT}" y="{y}" width="{width:.1}" height="{}" fill="{colour}"/>"#,
                BAR - 1
            )?;
            writeln!(
                svg,
                r#"<text x="{label:.1}" y="{}" font-size="10">{lead:.*}×</text>"#,
                y + BAR - 2,
                if lead < 0.01 { 3 } else { 2 }
            )?;
        }
    }
    writeln!(
        svg,
        r##"<text x="16" y="{}" font-size="11" fill="#666">{machine}. One body is pasted into all four forms.</text></svg>"##,
        bottom + 10
    )?;
    Ok(svg)
}
