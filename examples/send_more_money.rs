//! Solves SEND + MORE = MONEY by a pruned search: `cargo run --example send_more_money`.

use combinate::{Branch, permutations};

/// The letters, in the order that the columns need them from the right.
const LETTERS: &str = "DEYNROSM";

/// Every assignment of digits that works, as the three numbers.
fn solve() -> Vec<[u32; 3]> {
    // The state is the carry. A column is checked as soon as its last letter has a digit.
    let column = |sum: u32, digit| (sum % 10 == digit).then_some(sum / 10);
    let solutions = permutations(0..10, LETTERS.len()).prune(0, |&carry, digits| {
        let carry = match *digits {
            [d, e, y] => column(d + e, y),
            [_, e, _, n, r] => column(carry + n + r, e),
            [_, e, _, n, _, o] => column(carry + e + o, n),
            [.., o, s, m] if digits.len() == 8 => {
                column(carry + s + m, o).filter(|&top| top == m && m != 0 && s != 0)
            }
            _ => Some(carry),
        };
        carry.map_or(Branch::Skip, Branch::Enter)
    });
    let numbers = |digits: &[u32]| {
        let digit = |letter| digits[LETTERS.find(letter).expect("every letter is listed")];
        ["SEND", "MORE", "MONEY"]
            .map(|word| word.chars().fold(0, |number, letter| number * 10 + digit(letter)))
    };
    solutions.map(numbers).collect()
}

fn main() {
    for [send, more, money] in solve() {
        println!("{send} + {more} = {money}");
    }
}

#[test]
fn finds_the_one_solution() {
    assert_eq!(solve(), [[9567, 1085, 10652]]);
}
