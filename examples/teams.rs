//! Splits twelve players into the three fairest teams of four: `cargo run --release --example teams`.

use combinate::bounded_set_partitions;

const RATINGS: [u32; 12] = [2210, 1480, 1935, 1720, 1355, 2045, 1610, 1870, 1290, 1565, 2130, 1405];

/// How far the strongest team is above the weakest, where player `i` is in `teams[i]`.
fn spread(teams: &[usize]) -> u32 {
    let mut totals = [0; 3];
    teams.iter().zip(RATINGS).for_each(|(&team, rating)| totals[team] += rating);
    totals.sort_unstable();
    totals[2] - totals[0]
}

fn fairest() -> Vec<usize> {
    let splits = bounded_set_partitions(RATINGS.len(), .., 4..=4);
    splits.into_iter().min_by_key(|teams| spread(teams)).expect("four divides twelve").to_vec()
}

fn main() {
    let teams = fairest();
    for team in 0..3 {
        let ratings: Vec<_> =
            (0..RATINGS.len()).filter(|&i| teams[i] == team).map(|i| RATINGS[i]).collect();
        println!("team {team}: {ratings:?}, {} in all", ratings.iter().sum::<u32>());
    }
}

#[test]
fn agrees_with_trying_every_assignment() {
    let assignments = combinate::distinct_permutations([0, 1, 2].repeat(4), 12);
    assert_eq!(
        spread(&fairest()),
        assignments.fold(u32::MAX, |least, teams| least.min(spread(teams)))
    );
}
