//! Finds the amounts that make up a total, with the fewest amounts first:
//! `cargo run --release --example reconcile -- 64.97 19.99 9.99 -5 34.99 24.99 44.98`.

mod input;
mod money;

use std::io::IsTerminal;
use std::process::ExitCode;
use std::task::Poll;

use clap::Parser;
use combinate::subsets_with_sum;
use money::Entry;

/// Finds the amounts that add up to a total. An amount may look like 1,234.56 or 1.234,56 or $5, and a credit like -12 or (12.00).
#[derive(Parser)]
#[command(name = "reconcile", allow_negative_numbers = true)]
struct Options {
    total: String,
    /// The amounts, or a file with one on each line. With neither, paste them and end the input.
    amounts: Vec<String>,
    /// Reads a table, and takes the amounts under this heading.
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// What parts the cells of that table: one character, or `tab`.
    #[arg(long, default_value = ",", requires = "column", value_parser = separator)]
    separator: u8,
    /// The decimal mark, for a list that does not show it.
    #[arg(long, value_parser = [".", ","])]
    decimal: Option<String>,
}

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] => Ok(byte),
        _ => Err("it must be one ASCII character, or `tab`"),
    }
}

/// A long list may have billions of matches.
const MOST_SHOWN: usize = 50;

/// How many prefixes one search may visit, which takes about a second.
const STEPS: usize = 1 << 25;

/// Adds the matches of these `sizes` that are not among those `found`. Returns false if that took too long.
fn search(
    total: i64,
    amounts: &[i64],
    sizes: std::ops::RangeInclusive<usize>,
    found: &mut Vec<Vec<usize>>,
) -> bool {
    let mut matches = subsets_with_sum(0..amounts.len(), sizes, total..=total, |&i| amounts[i]);
    while found.len() <= MOST_SHOWN {
        let Poll::Ready(next) = matches.next_within(STEPS) else { return false };
        let Some(mut positions) = next.map(Vec::from) else { break };
        positions.sort_unstable();
        found.extend((!found.contains(&positions)).then_some(positions));
    }
    true
}

/// The first matches, each as its positions among the `amounts`, and what to say of the rest.
fn matches(total: i64, amounts: &[i64]) -> (Vec<Vec<usize>>, &'static str) {
    // A search of all sizes at once is the quickest, and may well find every match.
    let mut any = Vec::new();
    let is_done = search(total, amounts, 1..=amounts.len(), &mut any);
    any.sort_by_key(Vec::len);
    if !is_done || any.len() <= MOST_SHOWN {
        return (
            any,
            if is_done { "" } else { "the search took too long, so there may be other matches\n" },
        );
    }
    let mut fewest = Vec::new();
    if (1..=amounts.len())
        .all(|size| fewest.len() > MOST_SHOWN || search(total, amounts, size..=size, &mut fewest))
    {
        return (fewest, "there are more matches\n");
    }
    any.retain(|positions| !fewest.contains(positions));
    fewest.extend(any);
    (fewest, "there are more matches, and some may have fewer amounts\n")
}

fn report(
    options: Options,
    read: impl Fn(&str) -> Result<String, String>,
) -> Result<String, String> {
    let mark = options.decimal.and_then(|mark| mark.chars().next());
    let read = |path: &str| match &options.column {
        Some(name) => money::table(&read(path)?, name, options.separator),
        None => money::column(&read(path)?, mark),
    };
    let entry = |(text, number): (&String, usize)| Entry {
        text: text.clone(),
        place: format!("no. {number}"),
    };
    let entries = match &options.amounts[..] {
        [] => read("-")?,
        [path] if options.column.is_some() || !money::is_amount(path) => read(path)?,
        _ if options.column.is_some() => return Err("`--column` reads one file".into()),
        amounts => amounts.iter().zip(1..).map(entry).collect(),
    };
    let mark = money::decimal_mark(&entries, mark)?;
    let total = Entry { text: options.total, place: "the total".into() };
    let amounts = entries.iter().map(|entry| entry.cents(mark)).collect::<Result<Vec<_>, _>>()?;
    let (Some(last), Some(&cents)) = (entries.last(), amounts.last()) else {
        return Err("the list has no amounts".into());
    };
    let sum: i128 = amounts.iter().copied().map(i128::from).sum();
    let (sign, whole, part) = (if sum < 0 { "-" } else { "" }, sum.abs() / 100, sum.abs() % 100);
    let mut head =
        format!("read {} amounts, whose sum is {sign}{whole}.{part:02}\n", amounts.len());
    if amounts.len() > 2 && sum == 2 * i128::from(cents) {
        head += &format!(
            "the last, {} ({}), is the sum of the others, and may be a total\n",
            last.text, last.place
        );
    }
    let (found, rest) = matches(total.cents(mark)?, &amounts);
    if found.is_empty() && rest.is_empty() {
        return Ok(format!("{head}no amounts add up to {}\n", total.text));
    }
    let line = |positions: &Vec<usize>| {
        let terms =
            positions.iter().map(|&i| format!("{} ({})", entries[i].text, entries[i].place));
        terms.collect::<Vec<_>>().join(" + ") + "\n"
    };
    Ok(head + &found.iter().take(MOST_SHOWN).map(line).collect::<String>() + rest)
}

fn main() -> ExitCode {
    let read = |path: &str| {
        if path == "-" && std::io::stdin().is_terminal() {
            eprintln!("Type or paste the amounts, one on each line, and end the input.");
        }
        input::read(path)
    };
    let result = report(Options::parse(), read).map(|text| print!("{text}"));
    u8::from(result.inspect_err(|message| eprintln!("{message}")).is_err()).into()
}

#[cfg(test)]
fn run(line: &str, file: &str) -> Result<String, String> {
    report(Options::parse_from(["reconcile"].into_iter().chain(line.split(' '))), |_| {
        Ok(file.into())
    })
}

#[test]
fn gives_the_fewest_first() {
    assert_eq!(
        run("10 4.5 12 5.50 -2 10", "").unwrap(),
        "read 5 amounts, whose sum is 30.00\n10 (no. 5)\n12 (no. 2) + -2 (no. 4)\n4.5 (no. 1) + 5.50 (no. 3)\n"
    );
    assert_eq!(
        run("-0.3 -0.1 -0.2", "").unwrap(),
        "read 2 amounts, whose sum is -0.30\n-0.1 (no. 1) + -0.2 (no. 2)\n"
    );
    assert!(run("7 2 4", "").unwrap().ends_with("no amounts add up to 7\n"));
    let many = run("5", &format!("{}5", "1\n".repeat(40))).unwrap();
    assert!(many.contains("45.00\n5 (line 41)\n") && many.ends_with("there are more matches\n"));
}

#[test]
fn reads_every_row_that_is_not_blank() {
    for (options, file) in [
        ("", "1,234.56\n\n$5\n(12.00)\n"),
        ("", "\"1.234,56\"\n5 €\n12,00-\n"),
        (" --decimal ,", "1 234,56\nEUR 5\n-12,00"),
        (
            " --column amount",
            "No,Name,Amount\n1,\"Ely\nCambs\",\"$1,234.56\"\n2,Rye,5\n,,\n3,Bath,(12)\n",
        ),
        (" --column Due --separator ;", "Name;Due\nTotalEnergies;1234,56\nAcme;5\nEly;−12\n"),
    ] {
        let found = run(&format!("1227.56{options}"), file).unwrap();
        assert!(found.starts_with("read 3 amounts, whose sum is 1227.56\n"), "{found}");
        assert_eq!((found.lines().count(), found.matches(" + ").count()), (2, 2), "{found}");
    }
    let numbered =
        run("120 --column Amount", "No,Amount\n1,50\n\n2,70\nGrand Total,120\n").unwrap();
    assert!(
        numbered.contains("120 (line 5), is the sum of the others")
            && numbered.ends_with("50 (line 2) + 70 (line 4)\n")
    );
}

#[test]
fn says_why_a_list_is_ambiguous_or_wrong() {
    for (file, why) in [
        ("5\n1.234", "`1.234` (line 2): it could be thousands or decimals"),
        ("1.50\n2,50 €", "its decimal mark is `,`, but `1.50` (line 1) has `.`"),
        ("1.50\n1.234", "a part of a cent"),
        ("1.50\n12,34,5.00", "points and commas"),
        ("1\n2\n12.5O", "`12.5O` (line 3)"),
        ("INV 100", "`INV 100` (line 1)"),
        ("99999999999999999999", "too large"),
        ("No,Amount\n1,50", "(line 1): it has several fields"),
        ("5\n1\t500", "(line 2): it has several fields"),
        ("1,50\n2,70", "(line 1): it could be one amount or two fields"),
        ("", "no amounts"),
    ] {
        assert!(run("5", file).unwrap_err().contains(why), "{:?}", run("5", file));
    }
    for (file, why) in [
        ("Name,Amount\nEly,1,234.56\n", "line 2 has 3 cells"),
        ("Name,Amount\nEly,5\nRye\n", "line 3 has 1 cells"),
        ("Name,Amount\nEly,\n", "(line 2)"),
        ("Amount,Name\n5,\"Ely\n7,Rye\n", "line 2 has a quote that is not closed"),
        ("Amount,Name\n5,\"Ely\n7,\"Rye\n", "line 2 has a quote that is not closed"),
        ("Name;Amount\nEly;5\n", "line 1 has 0 headings `Amount`"),
        ("Amount,Amount\n5,7\n", "line 1 has 2 headings"),
    ] {
        let result = run("5 --column Amount", file);
        assert!(result.as_ref().is_err_and(|message| message.contains(why)), "{result:?}");
    }
}
