//! Our form of a call site against itertools' cheapest, over a grid of them, so that no loss hides.

#![expect(deprecated, reason = "`tuple_combinations` is the form that existing code uses")]

use std::hint::black_box;
use std::time::Duration;

use combinate::{Combinate, Flat, array_combinations, combinations, refs, tuple_product};
use itertools::{Itertools, iproduct};

use crate::common::race::Race;

/// A row above this is published.
const BEHIND: f64 = 1.15;

type Large = [u64; 12];

/// An element of 1, 8 or 96 bytes, or a reference to one.
trait Element: Copy {
    fn word(self) -> u64;
}

impl Element for u8 {
    fn word(self) -> u64 {
        self.into()
    }
}

impl Element for u64 {
    fn word(self) -> u64 {
        self
    }
}

impl Element for Large {
    fn word(self) -> u64 {
        self[0] ^ self[11]
    }
}

impl Element for &Large {
    fn word(self) -> u64 {
        self[0] ^ self[11]
    }
}

/// An item in any of its forms.
trait Item {
    fn score(&self) -> u64;
}

/// From 0, the first item of a grid would plainly score least, and the compiler would drop a search for it.
#[inline(always)]
fn score<T: Element>(item: &[T]) -> u64 {
    item.iter().fold(7, |score, element| element.word().abs_diff(score))
}

macro_rules! items {
    ($([$($generics:tt)*] $item:ty: |$this:pat_param| $slice:expr;)*) => {$(
        impl<T: Element, $($generics)*> Item for $item {
            #[inline(always)]
            fn score(&self) -> u64 {
                let $this = self;
                score($slice)
            }
        }
    )*};
}

items! {
    [const K: usize] [T; K]: |item| item;
    [] (T, T): |&(a, b)| &[a, b];
    [] (T, T, T): |&(a, b, c)| &[a, b, c];
    [] Vec<T>: |item| item;
    [] combinate::OwnedItem<T>: |item| item;
}

const FORMS: [&str; 5] = ["`for`", "`collect`", "`find`", "`filter`, `count`", "`min_by_key`"];

/// Consumes `items` in the form with this number. They are collected into a `C`.
#[inline(always)]
fn consume<const FORM: usize, I: Iterator<Item: Item>, C: FromIterator<I::Item>>(
    mut items: I,
) -> u64 {
    match FORM {
        0 => {
            let mut sum = 0;
            for item in items {
                sum += item.score();
            }
            sum
        }
        1 => (black_box(&items.collect::<C>()), 0).1,
        2 => items.find(|item| item.score() == 1 << 40).is_some().into(),
        3 => items.filter(|item| item.score() % 4 == 0).count() as u64,
        _ => items.min_by_key(Item::score).map_or(0, |item| item.score()),
    }
}

/// So many lists of `len` that a walk takes some tens of microseconds.
fn lists<T>(len: usize, element: fn(u8) -> T) -> &'static [Vec<T>] {
    let list = |seed: usize| (0..len).map(|i| element(((seed + i * i) * 73 % 251) as u8)).collect();
    (0..if len < 9 { 1000 } else { 1 }).map(list).collect::<Vec<_>>().leak()
}

/// Adds a race for each form and size of one shape and one source.
macro_rules! shape {
    ($races:ident, $name:expr, $large:literal, $element:expr, |$list:ident| $ours:expr => $into:ty, $theirs:expr) => {
        shape!($races, $name, $large, $element, |$list| $ours => $into, $theirs, 0 1 2 3 4)
    };
    ($races:ident, $name:expr, $large:literal, $element:expr, |$list:ident| $ours:expr => $into:ty, $theirs:expr, $($form:literal)*) => {
        for len in [4, $large] {
            let lists = lists(len, $element);
            $($races.push(
                Race::new(format!("{} | {len} | {}", $name, FORMS[$form]), 1)
                    .with("ours", move || black_box(lists).iter().map(|$list| consume::<$form, _, $into>($ours)).sum())
                    .with("itertools", move || black_box(lists).iter().map(|$list| consume::<$form, _, Vec<_>>($theirs)).sum()),
            );)*
        }
    };
}

/// The four shapes of a source that is a `$pool` to us, and the iterator `$iter` to itertools.
macro_rules! pools {
    ($races:ident, $name:literal, $element:expr, |$list:ident| $pool:expr, $iter:expr) => {
        shape!($races, concat!("pairs | ", $name), 200, $element, |$list| array_combinations::<2, _>($pool) => Vec<_>, $iter.tuple_combinations::<(_, _)>());
        shape!($races, concat!("triples | ", $name), 100, $element, |$list| array_combinations::<3, _>($pool) => Vec<_>, $iter.tuple_combinations::<(_, _, _)>());
        shape!($races, concat!("grid | ", $name), 200, $element, |$list| tuple_product(($pool, $pool)) => Vec<_>, iproduct!($iter, $iter));
        shape!($races, concat!("run-time `k` | ", $name), 200, $element, |$list| combinations($pool, black_box(2)).into_iter() => Flat<_>, $iter.combinations(black_box(2)));
    };
}

/// The same for a source that is an iterator to both.
macro_rules! chains {
    ($races:ident, $name:literal, $element:expr, |$list:ident| $iter:expr) => {
        shape!($races, concat!("pairs | ", $name), 200, $element, |$list| $iter.combinate().tuple_combinations::<(_, _)>() => Vec<_>, $iter.tuple_combinations::<(_, _)>());
        shape!($races, concat!("triples | ", $name), 100, $element, |$list| $iter.combinate().tuple_combinations::<(_, _, _)>() => Vec<_>, $iter.tuple_combinations::<(_, _, _)>());
        shape!($races, concat!("grid | ", $name), 200, $element, |$list| $iter.combinate().cartesian_product($iter) => Vec<_>, iproduct!($iter, $iter));
        shape!($races, concat!("run-time `k` | ", $name), 200, $element, |$list| $iter.combinate().combinations(black_box(2)) => Flat<_>, $iter.combinations(black_box(2)));
    };
}

fn races() -> Vec<Race> {
    let mut races = Vec::new();
    let large = |byte| std::array::from_fn(|word| u64::from(byte) * word as u64);
    pools!(races, "a slice, 1 byte", |byte| byte, |list| &list[..], list.iter().copied());
    pools!(races, "a slice, 8 bytes", u64::from, |list| &list[..], list.iter().copied());
    pools!(
        races,
        "a slice, 96 bytes",
        large as fn(_) -> Large,
        |list| &list[..],
        list.iter().copied()
    );
    pools!(races, "a range", |byte| byte, |list| 0..list.len() as u64, (0..list.len() as u64));
    pools!(races, "references", large as fn(_) -> Large, |list| refs(list), list.iter());
    chains!(races, "an iterator, 8 bytes", u64::from, |list| list.iter().map(|word| word | 1));
    chains!(races, "an iterator, 96 bytes", large as fn(_) -> Large, |list| list.iter().copied());
    races
}

/// Prints how many rows are won, and each that is behind, as docs/benchmarks.md has them.
pub fn print() {
    let ratio = |race: &Race| {
        let ratio = |rounds| race.run(rounds, Duration::from_millis(2)).lead("itertools", "ours");
        // A row that seems behind is measured again, with more care.
        Some(ratio(3)).filter(|&ratio| ratio < 1.05).unwrap_or_else(|| ratio(15))
    };
    let mut rows: Vec<_> = races().iter().map(|race| (ratio(race), race.name.clone())).collect();
    rows.sort_by(|a, b| b.0.total_cmp(&a.0));
    let above = |limit| rows.iter().filter(|row| row.0 > limit).count();
    let [all, lost, behind] = [rows.len(), above(1.0), above(BEHIND)];
    let median = rows[all / 2].0;
    println!(
        "Of {all} call sites we win {}, and {} more are within {BEHIND}. The median is {median:.2}. These are the other {behind}:\n",
        all - lost,
        lost - behind
    );
    println!("| Shape | Source | Elements | Form | Our time over theirs |\n|---|---|--:|---|--:|");
    rows[..behind].iter().for_each(|(ratio, name)| println!("| {name} | {ratio:.2} |"));
}
