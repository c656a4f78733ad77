//! Each order from its definition, with no regard for speed.

use super::{Item, Kind::*, Space};

/// Every sequence that `options` builds, depth first. `None` marks a whole item.
fn grow(prefix: &mut Item, options: &dyn Fn(&[usize]) -> Option<Vec<usize>>, out: &mut Vec<Item>) {
    let Some(next) = options(prefix) else {
        return out.push(prefix.clone());
    };
    for option in next {
        prefix.push(option);
        grow(prefix, options, out);
        prefix.pop();
    }
}

fn tree(options: impl Fn(&[usize]) -> Option<Vec<usize>>) -> Vec<Item> {
    let mut out = Vec::new();
    grow(&mut Vec::new(), &options, &mut out);
    out
}

/// The sequences of `k` from `0..n` in which `allowed` lets each follow its prefix.
fn words(n: usize, k: usize, allowed: impl Fn(&[usize], usize) -> bool) -> Vec<Item> {
    tree(|prefix| (prefix.len() < k).then(|| (0..n).filter(|&i| allowed(prefix, i)).collect()))
}

fn choices(n: usize, k: usize) -> Vec<Item> {
    words(n, k, |prefix, i| prefix.last() < Some(&i) && i + k - prefix.len() <= n)
}

fn orderings(n: usize, k: usize) -> Vec<Item> {
    words(n, k, |prefix, i| !prefix.contains(&i))
}

fn by_mask(n: usize, mask: impl Fn(usize) -> usize) -> Vec<Item> {
    (0..1 << n).map(|rank| (0..n).filter(|bit| mask(rank) >> bit & 1 == 1).collect()).collect()
}

fn revolving(n: usize, k: usize) -> Vec<Item> {
    if k == 0 || k >= n {
        return choices(n, k);
    }
    let with_last =
        revolving(n - 1, k - 1).into_iter().rev().map(|item| [item, vec![n - 1]].concat());
    revolving(n - 1, k).into_iter().chain(with_last).collect()
}

fn sweeping(n: usize) -> Vec<Item> {
    (0..n).fold(vec![vec![]], |shorter, new| {
        let sweep = |(turn, item): (usize, Item)| {
            (0..=new)
                .map(move |step| if turn % 2 == 0 { new - step } else { step })
                .map(move |place| [&item[..place], &[new], &item[place..]].concat())
        };
        shorter.into_iter().enumerate().flat_map(sweep).collect()
    })
}

/// The items of `k` values, which take equal ones from the earliest on.
fn distinct(values: &[usize], k: usize, sorted: bool) -> Vec<Item> {
    let mut items = words(values.len(), k, |prefix, i| {
        let earliest = (0..=i).find(|&j| values[j] == values[i] && !prefix.contains(&j)) == Some(i);
        earliest && !(sorted && prefix.last().is_some_and(|&last| values[last] > values[i]))
    });
    items.sort_by_cached_key(|item| item.iter().map(|&i| values[i]).collect::<Item>());
    items
}

fn sums(n: usize, k: usize, least: usize) -> Vec<Item> {
    let total = |parts: &[usize]| parts.iter().sum::<usize>();
    let mut items = words(n + 1, k, |prefix, part| {
        part >= least && total(prefix) + part + (k - 1 - prefix.len()) * least <= n
    });
    items.retain(|item| total(item) == n);
    items
}

fn block_sizes(blocks: &[usize]) -> Item {
    (0..).map(|block| occurrences(blocks, block)).take_while(|&size| size > 0).collect()
}

fn occurrences(word: &[usize], letter: usize) -> usize {
    word.iter().filter(|&&other| other == letter).count()
}

fn brackets(letters: usize, len: usize) -> Vec<Item> {
    let mut items = words(letters, len, |prefix, letter| {
        letter != 1 || occurrences(prefix, 1) < occurrences(prefix, 0)
    });
    items.retain(|word| occurrences(word, 0) == occurrences(word, 1));
    items
}

impl Space {
    /// The indices of every item, in order.
    pub fn listing(&self) -> Vec<Item> {
        let arg = |i: usize| self.args.get(i).copied().unwrap_or_default();
        let n = arg(0);
        let k = arg(1);
        let gray = || by_mask(n, |rank| rank ^ rank >> 1);
        let of = |kind, args: &[usize]| Space { kind, args: args.to_vec() }.listing().into_iter();
        let within = |sizes: &[usize]| {
            (k..=arg(2)).contains(&sizes.len())
                && sizes.iter().all(|size| (arg(3)..=arg(4)).contains(size))
        };
        match self.kind {
            ColexCombinations => {
                let mut items = choices(n, k);
                items.sort_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
                items
            }
            GrayProduct => self.args.iter().fold(vec![vec![]], |shorter, &size| {
                let sweep = |(turn, item): (usize, Item)| {
                    (0..size).map(move |step| {
                        [&item[..], &[if turn % 2 == 0 { step } else { size - 1 - step }]].concat()
                    })
                };
                shorter.into_iter().enumerate().flat_map(sweep).collect()
            }),
            DistinctSubsets => (n..=k.min(self.args.len()))
                .flat_map(|size| distinct(&self.args[2..], size, true))
                .collect(),
            BoundedPartitions => {
                of(IntegerPartitions, &[n]).filter(|parts| within(parts)).collect()
            }
            StrictPartitions => of(BoundedPartitions, &self.args)
                .filter(|parts| parts.is_sorted_by(|a, b| a > b))
                .collect(),
            BoundedCompositions => {
                let mut items = tree(|prefix| {
                    self.args[1..]
                        .as_chunks()
                        .0
                        .get(prefix.len())
                        .map(|&[least, most]| (least..=most).collect())
                });
                items.retain(|parts| parts.iter().sum::<usize>() == n);
                items
            }
            BoundedSetPartitions => {
                of(SetPartitions, &[n]).filter(|blocks| within(&block_sizes(blocks))).collect()
            }
            LexicographicSubsets => {
                let mut items: Vec<_> = of(Subsets, &self.args).collect();
                items.sort();
                items
            }
            Groups => words(self.args.len(), self.args.iter().sum(), |prefix, group| {
                let is_passed_over =
                    |earlier| self.args[earlier] == self.args[group] && !prefix.contains(&earlier);
                occurrences(prefix, group) < self.args[group] && !(0..group).any(is_passed_over)
            }),
            DyckWords => brackets(2, 2 * n),
            MotzkinWords => brackets(3, n),
            Combinations => choices(n, k),
            CombinationsWithReplacement => words(n, k, |prefix, i| prefix.last() <= Some(&i)),
            Permutations => orderings(n, k),
            PermutationsWithReplacement => words(n, k, |_, _| true),
            Product => tree(|prefix| self.args.get(prefix.len()).map(|&size| (0..size).collect())),
            Powerset => (0..=n).flat_map(|size| choices(n, size)).collect(),
            Subsets => (k..=arg(2)).flat_map(|size| choices(n, size)).collect(),
            Subsequences => by_mask(n, |rank| rank),
            GraySubsets => gray(),
            PermutedSubsets => gray()
                .iter()
                .flat_map(|set| {
                    orderings(set.len(), set.len())
                        .into_iter()
                        .map(|order| order.iter().map(|&i| set[i]).collect())
                })
                .collect(),
            RevolvingDoor => revolving(n, k),
            PlainChanges => sweeping(n),
            Derangements => words(n, n, |prefix, i| i != prefix.len() && !prefix.contains(&i)),
            DistinctCombinations => distinct(&self.args[1..], n, true),
            DistinctPermutations => distinct(&self.args[1..], n, false),
            IntegerPartitions => tree(|prefix| {
                let rest = n - prefix.iter().sum::<usize>();
                (rest > 0).then(|| (1..=rest.min(*prefix.last().unwrap_or(&n))).rev().collect())
            }),
            Compositions => sums(n, k, 1),
            WeakCompositions => sums(n, k, 0),
            SetPartitions => {
                words(n, n, |prefix, block| block <= prefix.iter().max().map_or(0, |most| most + 1))
            }
        }
    }
}
