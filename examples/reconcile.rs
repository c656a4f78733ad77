//! Finds the amounts that make up a total, with the fewest amounts first:
//! `cargo run --release --example reconcile -- 64.97 19.99 9.99 -5 34.99 24.99 44.98`.

use std::process::ExitCode;

use combinate::subsets_with_sum;

/// A long list may have billions of matches.
const MOST_SHOWN: usize = 50;

/// An amount in cents. Whole numbers add up exactly, which floats would not.
fn cents(amount: &str) -> Result<i64, String> {
    let (whole, fraction) = amount.split_once('.').unwrap_or((amount, "00"));
    let is_plain = (1..=2).contains(&fraction.len())
        && fraction.bytes().all(|byte| byte.is_ascii_digit())
        && amount.bytes().any(|byte| byte.is_ascii_digit());
    let cents = format!("{whole}{fraction:0<2}").parse().ok().filter(|_| is_plain);
    cents.ok_or_else(|| {
        format!("cannot read the amount `{amount}`: write it like 1234.50 or -5, with at most 16 digits and 2 decimals")
    })
}

/// The first matches, each as its positions among the `amounts`.
fn matches(total: i64, amounts: &[i64]) -> Vec<Vec<usize>> {
    let of_size =
        |size| subsets_with_sum(0..amounts.len(), size..=size, total..=total, |&i| amounts[i]);
    let all = (1..=amounts.len()).flat_map(of_size);
    all.take(MOST_SHOWN + 1).map(Vec::from).collect()
}

fn report(arguments: &[String]) -> Result<String, String> {
    let [total, amounts @ ..] = arguments else {
        return Err("give a total, and then the amounts".into());
    };
    let values = amounts.iter().map(|amount| cents(amount)).collect::<Result<Vec<_>, _>>()?;
    let mut found = matches(cents(total)?, &values);
    let last = match found.len() {
        0 => format!("no amounts add up to {total}\n"),
        1..=MOST_SHOWN => String::new(),
        _ => format!("these are the first {MOST_SHOWN} matches, and there are more\n"),
    };
    let lines = found.iter_mut().take(MOST_SHOWN).map(|positions| {
        positions.sort_unstable();
        let terms = positions.iter().map(|&i| format!("{} (no. {})", amounts[i], i + 1));
        terms.collect::<Vec<_>>().join(" + ") + "\n"
    });
    Ok(lines.chain([last]).collect())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    match report(&arguments.collect::<Vec<_>>()) {
        Ok(text) => print!("{text}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn gives_the_fewest_first_and_names_a_bad_amount() {
    let run = |line: &str| report(&line.split(' ').map(String::from).collect::<Vec<_>>());
    assert_eq!(
        run("10 4.5 12 5.50 -2 10").unwrap(),
        "10 (no. 5)\n12 (no. 2) + -2 (no. 4)\n4.5 (no. 1) + 5.50 (no. 3)\n"
    );
    assert_eq!(run("-0.3 -.1 -0.2").unwrap(), "-.1 (no. 1) + -0.2 (no. 2)\n");
    assert_eq!(run("7 2 4").unwrap(), "no amounts add up to 7\n");
    assert!(run(&format!("5{}", " 1".repeat(40))).unwrap().ends_with("there are more\n"));
    for bad in ["1,50", "1.234", "$5", "-", "", "1.", "1.-5", "99999999999999999999"] {
        assert!(run(&format!("5 2 {bad}")).unwrap_err().contains(&format!("`{bad}`")));
    }
}
