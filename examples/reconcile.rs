//! Finds the amounts that make up a total, with the fewest amounts first:
//! `cargo run --release --example reconcile -- 64.97 19.99 9.99 -5 34.99 24.99 44.98`.

mod input;
mod money;

use std::io::IsTerminal;
use std::process::ExitCode;
use std::task::Poll;

use combinate::subsets_with_sum;
use money::Entry;

const USAGE: &str = "usage: reconcile TOTAL AMOUNT...
       reconcile TOTAL FILE
       reconcile TOTAL < FILE

Finds the amounts that add up to the total. A file has one on each line, or is a table that a spreadsheet saved.
An amount may look like 1,234.56 or 1.234,56 or $5, and a credit like -12 or (12.00).

  --column NAME   the heading or the number of the column with the amounts
  --decimal MARK  . or , for a list that does not show it";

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

/// Takes an option and its value out of the `arguments`.
fn option(arguments: &mut Vec<String>, name: &str) -> Result<Option<String>, String> {
    let Some(at) = arguments.iter().position(|argument| argument == name) else { return Ok(None) };
    let value = arguments.drain(at..arguments.len().min(at + 2)).nth(1);
    value.map(Some).ok_or(format!("{name} needs a value"))
}

fn report(
    mut arguments: Vec<String>,
    read: impl Fn(&str) -> Result<String, String>,
) -> Result<String, String> {
    if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        return Ok(format!("{USAGE}\n"));
    }
    let column = option(&mut arguments, "--column")?;
    let mark = match option(&mut arguments, "--decimal")?.as_deref() {
        mark @ (None | Some("." | ",")) => mark.and_then(|mark| mark.chars().next()),
        Some(mark) => return Err(format!("the decimal mark is . or , and not `{mark}`")),
    };
    let entry = |(text, number): (&String, usize)| Entry {
        text: text.clone(),
        place: format!("no. {number}"),
    };
    let entries = match &arguments[..] {
        [] => return Err(USAGE.into()),
        [_] => money::entries(&read("-")?, column.as_deref())?,
        [_, path] if !money::is_amount(path) => money::entries(&read(path)?, column.as_deref())?,
        [_, amounts @ ..] => amounts.iter().zip(1..).map(entry).collect(),
    };
    if entries.is_empty() {
        return Err("the list has no amounts".into());
    }
    let mark = money::decimal_mark(&entries, mark)?;
    let total = Entry { text: arguments[0].clone(), place: "the total".into() };
    let amounts = entries.iter().map(|entry| entry.cents(mark)).collect::<Result<Vec<_>, _>>()?;
    let (found, rest) = matches(total.cents(mark)?, &amounts);
    if found.is_empty() && rest.is_empty() {
        return Ok(format!("no amounts add up to {}\n", total.text));
    }
    let line = |positions: &Vec<usize>| {
        let terms =
            positions.iter().map(|&i| format!("{} ({})", entries[i].text, entries[i].place));
        terms.collect::<Vec<_>>().join(" + ") + "\n"
    };
    Ok(found.iter().take(MOST_SHOWN).map(line).chain([rest.into()]).collect())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    let read = |path: &str| {
        if path == "-" && std::io::stdin().is_terminal() {
            eprintln!("Type or paste the amounts, one on each line, and end the input.");
        }
        input::read(path)
    };
    let result = report(arguments.collect(), read).map(|text| print!("{text}"));
    u8::from(result.inspect_err(|message| eprintln!("{message}")).is_err()).into()
}

#[cfg(test)]
fn run(line: &str, file: &str) -> Result<String, String> {
    report(line.split(' ').map(String::from).collect(), |_| Ok(file.into()))
}

#[test]
fn gives_the_fewest_first() {
    assert_eq!(
        run("10 4.5 12 5.50 -2 10", "").unwrap(),
        "10 (no. 5)\n12 (no. 2) + -2 (no. 4)\n4.5 (no. 1) + 5.50 (no. 3)\n"
    );
    assert_eq!(run("-0.3 -.1 -0.2", "").unwrap(), "-.1 (no. 1) + -0.2 (no. 2)\n");
    assert_eq!(run("7 2 4", "").unwrap(), "no amounts add up to 7\n");
    let many = run("5", &format!("{}5", "1\n".repeat(40))).unwrap();
    assert!(many.starts_with("5 (line 41)\n") && many.ends_with("there are more matches\n"));
    assert!(run("--help", "").unwrap().starts_with("usage"));
}

#[test]
fn reads_amounts_as_spreadsheets_save_them() {
    for file in [
        "1,234.56\n\n$5\n(12.00)\n",
        "Amount\n\"1.234,56\"\n5 €\n-12,00\n",
        "1 234,56\nEUR 5\n12,00-",
        "Open invoices\nNo,Name,Amount\n1,Ely,\"$1,234.56\"\n2,Rye,5\n,,\n3,Bath,(12)\nTotal,,1227.56\n",
        "2026-01-02;1234,56\n2026-01-03;5\n2026-01-04;−12\n",
    ] {
        let found = run("1227.56 list", file).unwrap();
        assert_eq!((found.lines().count(), found.matches(" + ").count()), (1, 2), "{found}");
    }
    assert_eq!(run("1234 --decimal ,", "\n1.234").unwrap(), "1.234 (line 2)\n");
    assert_eq!(run("3 --column paid", "Due;Paid\n1;3").unwrap(), "3 (line 2)\n");
}

#[test]
fn says_why_a_list_is_ambiguous_or_wrong() {
    for (file, why) in [
        ("5\n1.234", "`1.234` (line 2): it could be thousands or decimals"),
        ("1.50\n2,50", "its decimal mark is `,`, but `1.50` (line 1) has `.`"),
        ("1.50\n1.234", "a part of a cent"),
        ("1.50\n12,34,5.00", "points and commas"),
        ("1\n2\n12.5O", "`12.5O` (line 3)"),
        ("Day,Name,Amount\n2026-01-02,Ely,NaN\n2026-01-03,Rye,5", "`NaN` (line 2)"),
        ("99999999999999999999", "too large"),
        ("a;1;2\nb;3;4", "the columns [2, 3]"),
        ("Name,Amount\nEly,1,234.56\nRye,5\n", "line 2 has 3 cells"),
        ("", "no amounts"),
    ] {
        assert!(run("5", file).unwrap_err().contains(why), "{:?}", run("5", file));
    }
}
