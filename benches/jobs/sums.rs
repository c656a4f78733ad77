//! Sums, each as we find it and as a plain recursion does, which takes the heaviest first.
//!
//! The orders differ, so each answer is a [`score`] that no order changes.

use std::hint::black_box;

use combinate::{counts_with_sum, multisets_with_sum, subsets_with_sum};

use super::numbers;

fn score(item: &[u64]) -> u64 {
    item.iter().fold(1, |all, &amount| all.wrapping_add(amount * amount % 1024))
}

/// The subsets of `amounts` whose size and sum lie between two ends each.
pub struct Ledger {
    pub amounts: Vec<u64>,
    sizes: [usize; 2],
    sums: [u64; 2],
}

impl Ledger {
    fn share(amounts: Vec<u64>, parts: u64) -> Self {
        let sum = amounts.iter().sum::<u64>() / parts;
        Self { sizes: [0, amounts.len()], sums: [sum - 500, sum + 500], amounts }
    }

    /// A third of the total of `n` amounts of up to a million, within 500.
    pub fn even(n: usize) -> Self {
        Self::share(numbers(n, 1..1_000_000), 3)
    }

    /// A quarter of the total of `n` amounts that are spread over three decades, within 500.
    pub fn spread(n: usize) -> Self {
        let amount = |power| (1e4 * 10f64.powf(power as f64 / 1e4)) as u64;
        Self::share(numbers(n, 0..30_000).into_iter().map(amount).collect(), 4)
    }

    /// Any of `n` amounts that add up to the first three.
    pub fn of_three(n: usize) -> Self {
        let amounts = numbers(n, 1..500_000);
        Self { sizes: [0, n], sums: [amounts[..3].iter().sum(); 2], amounts }
    }

    /// Eight of `n` amounts below 1,000 that add up to 2,000.
    pub fn of_eight(n: usize) -> Self {
        Self { amounts: numbers(n, 1..1000), sizes: [8; 2], sums: [2000; 2] }
    }

    pub fn ours(&self) -> u64 {
        let Self { sizes, sums, .. } = *self;
        subsets_with_sum(&self.amounts, sizes[0]..=sizes[1], sums[0]..=sums[1], |&amount| amount)
            .fold(0, |all, item| all + score(item))
    }

    pub fn by_hand(&self) -> u64 {
        let mut amounts = self.amounts.clone();
        amounts.sort_unstable();
        let running: Vec<_> = (0..=amounts.len()).map(|len| amounts[..len].iter().sum()).collect();
        self.extend(&amounts, &running, 0, &mut Vec::new())
    }

    /// `running` has the sum of the lightest so many `amounts`.
    fn extend(&self, amounts: &[u64], running: &[u64], sum: u64, item: &mut Vec<u64>) -> u64 {
        let is_item = sum >= self.sums[0] && item.len() >= self.sizes[0];
        let mut all = if is_item { score(item) } else { 0 };
        let Some(most) = self.sizes[1].checked_sub(item.len() + 1) else { return all };
        let fewest = self.sizes[0].saturating_sub(item.len() + 1);
        let end = amounts.partition_point(|amount| sum + amount + running[fewest] <= self.sums[1]);
        for last in (fewest..end).rev() {
            if sum + running[last + 1] - running[last.saturating_sub(most)] < self.sums[0] {
                break;
            }
            item.push(amounts[last]);
            all += self.extend(&amounts[..last], running, sum + amounts[last], item);
            item.pop();
        }
        all
    }
}

/// The ways to make change for a sum.
pub mod change {
    use super::{black_box, multisets_with_sum, score};

    const COINS: [u64; 8] = [1, 2, 5, 10, 20, 50, 100, 200];

    pub fn ours(sum: usize) -> u64 {
        let ways = multisets_with_sum(COINS, .., sum as u64..=sum as u64, |&coin| coin);
        ways.fold(0, |all, coins| all + score(coins))
    }

    pub fn by_hand(sum: usize) -> u64 {
        extend(black_box(&COINS), sum as u64, &mut Vec::new())
    }

    /// The lightest coin makes up whatever is left.
    fn extend(coins: &[u64], left: u64, item: &mut Vec<u64>) -> u64 {
        let len = item.len();
        item.resize(len + (left / coins[0]) as usize, coins[0]);
        let mut all = if left.is_multiple_of(coins[0]) { score(item) } else { 0 };
        item.truncate(len);
        for last in (1..coins.len()).rev().filter(|&last| coins[last] <= left) {
            item.push(coins[last]);
            all += extend(&coins[..=last], left - coins[last], item);
            item.pop();
        }
        all
    }
}

/// The formulas of S, P, O, N, C and H within 5 ppm of a mass, which is in units of 0.0001 daltons.
pub mod formulas {
    use super::{black_box, counts_with_sum};

    const MASSES: [f64; 6] =
        [31.972_071_17, 30.973_761_998, 15.994_914_619_6, 14.003_074_004_4, 12.0, 1.007_825_032_23];

    fn window(mass: usize) -> [f64; 2] {
        [1.0 - 5e-6, 1.0 + 5e-6].map(|share| share * mass as f64 / 1e4)
    }

    fn score(counts: [usize; 6]) -> u64 {
        counts.iter().fold(0, |hash, &count| hash * 31 + count as u64)
    }

    pub fn ours(mass: usize) -> u64 {
        let [low, high] = window(mass);
        counts_with_sum(MASSES, .., low..=high, |&mass| (mass, ..))
            .fold(0, |all, formula| all + score(std::array::from_fn(|atom| formula[atom].1)))
    }

    pub fn by_hand(mass: usize) -> u64 {
        let [low, high] = window(mass);
        let masses = black_box(MASSES);
        let counts = |atom: usize, sum: f64| {
            (0..((high - sum) / masses[atom]) as u32 + 1)
                .map(move |count| (count as usize, sum + f64::from(count) * masses[atom]))
        };
        let mut all = 0;
        for (s, sum) in counts(0, 0.0) {
            for (p, sum) in counts(1, sum) {
                for (o, sum) in counts(2, sum) {
                    for (n, sum) in counts(3, sum) {
                        for (c, sum) in counts(4, sum) {
                            let h = ((high - sum) / masses[5]) as u32;
                            if sum + f64::from(h) * masses[5] >= low {
                                all += score([s, p, o, n, c, h as usize]);
                            }
                        }
                    }
                }
            }
        }
        all
    }
}

/// Whether some of the amounts, in cents, add up to a sum.
pub struct Invoices(Vec<usize>, usize);

impl Invoices {
    /// The first ten of `n` amounts, of which a tenth have cents.
    pub fn matching(n: usize) -> Self {
        let cents = |i: usize| if i.is_multiple_of(10) { i * i * i / 7 % 100 } else { 0 };
        let amounts = (1..=n).map(|i| (i * i * 7919 % 4990 + 10) * 100 + cents(i));
        Self(black_box(amounts.clone().collect()), amounts.take(10).sum())
    }

    /// A `sum` that 100 amounts miss, since only four have cents.
    pub fn missing(sum: usize) -> Self {
        let cents = |i: usize| if i.is_multiple_of(25) { 99 } else { 0 };
        Self(black_box((1..=100).map(|i| 100 * (i * 737 % 19_000 + 50) + cents(i)).collect()), sum)
    }

    pub fn ours(&self) -> u64 {
        subsets_with_sum(&self.0, .., self.1..=self.1, |&cents| cents).next().is_some().into()
    }

    /// The same in whole currency.
    pub fn in_floats(&self) -> u64 {
        let sum = self.1 as f64 / 100.0;
        subsets_with_sum(&self.0, .., sum..=sum, |&cents| cents as f64 / 100.0).any(|_| true).into()
    }

    /// It shifts a set of the sums so far by each amount, and does not say which amounts match.
    pub fn by_hand(&self) -> u64 {
        let Self(amounts, sum) = self;
        let mut sums = vec![0u64; sum / 64 + 2];
        sums[1] = 1;
        for (whole, part) in amounts.iter().map(|amount| (amount / 64, amount % 64)) {
            for word in (whole + 1..sums.len()).rev() {
                sums[word] |=
                    sums[word - whole] << part | sums[word - whole - 1] >> 1 >> (63 - part);
            }
        }
        sums[sum / 64 + 1] >> (sum % 64) & 1
    }
}
