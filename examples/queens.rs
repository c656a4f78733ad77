//! Counts the ways to place n queens, by a pruned search: `cargo run --release --example queens -- 12`.

use combinate::{Branch, permutations};

/// The squares of the next row that are attacked along each kind of diagonal.
type Attacks = (u64, u64);

/// A permutation gives each row a column of its own, so only the diagonals are left to test.
fn queens(n: usize) -> usize {
    let boards = permutations(0..n, n).prune((0, 0), |&(left, right): &Attacks, columns| {
        let queen = 1 << columns[columns.len() - 1];
        if (left | right) & queen == 0 {
            Branch::Enter(((left | queen) << 1, (right | queen) >> 1))
        } else {
            Branch::Skip
        }
    });
    boards.count()
}

fn main() -> Result<(), String> {
    let size = std::env::args().nth(1).unwrap_or("8".into());
    let n = size
        .parse()
        .ok()
        .filter(|&n| n <= 64)
        .ok_or(format!("the size must be 0 to 64, not {size}"))?;
    println!("{n} queens: {} solutions", queens(n));
    Ok(())
}

#[test]
fn gives_the_known_counts() {
    assert_eq!([8, 12].map(queens), [92, 14200]);
}
