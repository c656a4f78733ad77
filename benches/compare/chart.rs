//! The bar chart of the README.

use std::fmt::{self, Write};

use crate::common::race::Times;
use crate::publish::RUST_PEERS;

/// The legend's name and the colour of each bar in a group.
const SERIES: [(&str, &str); 3] = [
    ("combinate for_each", "#0b6e99"),
    ("combinate next", "#6db7d6"),
    ("best other Rust peer", "#a3a3a3"),
];

const WIDTH: usize = 780;
const LEFT: usize = 200;
const TOP: usize = 78;
const BAR: usize = 13;
const GROUP: usize = 3 * BAR + 11;

/// A group of bars for each result: how many times faster than itertools each series is.
pub fn draw(results: &[(&str, Times)], machine: &str) -> Result<String, fmt::Error> {
    let leads = |times: &Times| {
        let peer = times.least_lead("for_each", &RUST_PEERS).map(|(_, peer)| peer);
        [Some("for_each"), Some("next"), peer]
            .map(|name| name.map(|name| times.lead(name, "itertools")))
    };
    let longest = results.iter().flat_map(|(_, times)| leads(times)).flatten().fold(1.0, f64::max);
    let (scale, bottom) = ((WIDTH - LEFT - 60) as f64 / longest, TOP + GROUP * results.len());
    let height = bottom + 24;

    let mut svg = String::new();
    writeln!(
        svg,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#222">"##
    )?;
    writeln!(svg, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    writeln!(
        svg,
        r#"<text x="16" y="28" font-size="17" font-weight="bold">Times faster than itertools (longer is better)</text>"#
    )?;
    for ((name, colour), x) in SERIES.iter().zip((16..).step_by(184)) {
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
            y + BAR + 4
        )?;
        for ((lead, (_, colour)), y) in leads(times).into_iter().zip(SERIES).zip((y..).step_by(BAR))
        {
            let Some(lead) = lead else { continue };
            let (width, label) = (lead * scale, LEFT as f64 + lead * scale + 5.0);
            write!(
                svg,
                r#"<rect x="{LEFT}" y="{y}" width="{width:.1}" height="{}" fill="{colour}"/>"#,
                BAR - 1
            )?;
            writeln!(
                svg,
                r#"<text x="{label:.1}" y="{}" font-size="11">{lead:.1}×</text>"#,
                y + BAR - 3
            )?;
        }
    }
    writeln!(
        svg,
        r##"<text x="16" y="{}" font-size="11" fill="#666">{machine}. Each item is hashed; k is known only at run time.</text></svg>"##,
        bottom + 10
    )?;
    Ok(svg)
}
