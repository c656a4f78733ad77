//! Two nested loops over the end of the item: the kernel of combinations and products.
//!
//! The outer loop runs one place. The inner loop runs the last place straight over the pool or,
//! where that would turn only a few times, the last three places over a table of their elements.

use core::ops::Range;

use super::{Run, Visit, localise, plain, set_from_end, step};
use crate::order::{Desk, Dir, Spot, Tree};
use crate::pool::{Lane, View};
use crate::storage::Widths;

/// The most rows in a table of tails. It lives on the stack, and should stay in the first cache.
const ROWS: usize = 2048;

/// How many items a fold lends before it builds a table, so that a short one never pays for it.
const WARM_UP: u64 = 2048;

/// The fewest items that a block must average to repay its call, if its length is constant or not.
const WORTH: [usize; 2] = [5, 10];

/// An order in which each of the last places runs over consecutive indices.
pub trait Nest: Tree {
    type Rule: Rule;

    /// Whether the rule of a place is the same whatever stands before it, which a table relies on.
    const STEADY: bool = true;

    /// The rule of `place`. All places before it are filled, unless the order is steady.
    fn rule(&self, spot: Spot<'_, impl View>, place: usize) -> Self::Rule;

    /// About how many values `place` runs over on average, as a fraction.
    fn fanout(&self, spot: Spot<'_, impl View>, place: usize) -> (usize, usize);

    /// The walk where blocks would be too short to pay.
    #[inline(always)]
    fn walk_narrow<V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        plain(self, desk, acc, run)
    }
}

/// The indices that a place runs over.
pub trait Rule: Copy {
    /// Those that may follow `previous` in the place before. There is at least one.
    fn after(self, previous: usize) -> Range<usize>;
}

/// The rows that the inner loop runs over, each `L` elements.
trait Tails<T, const L: usize>: Copy {
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; L]>;
}

impl<P: Lane> Tails<P::Element, 1> for P {
    #[inline(always)]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [P::Element; 1]> {
        self.run(rows).map(|element| [element])
    }
}

impl<T: Copy> Tails<T, 3> for &[[T; 3]] {
    #[inline(always)]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; 3]> {
        self.run(rows)
    }
}

/// The rule of a whole tail: the rows of the table that may follow an index.
#[derive(Clone, Copy)]
struct TableRule<'a, R> {
    first_place: R,
    /// The least index in the table's first place, and the row where each from there begins.
    least: usize,
    starts: &'a [u16; 32],
    len: usize,
}

impl<R: Rule> Rule for TableRule<'_, R> {
    #[inline(always)]
    fn after(self, previous: usize) -> Range<usize> {
        let skipped = self.first_place.after(previous).start - self.least;
        self.starts[skipped % self.starts.len()].into()..self.len
    }
}

/// The items of a block. On the way out, the two starts are those of the last item lent.
struct Block<R> {
    outer: Range<usize>,
    /// The first row under the first outer index, and a bound on the rows under any.
    rows: Range<usize>,
    rule: R,
}

/// Whether a table may pay. A constant length compiles to the caller's own nested loops instead.
const fn may_tabulate<W: Widths, O: Nest, T>() -> bool {
    O::STEADY && W::MAX_LEN >= 4 && W::MIN_LEN == 0 && size_of::<T>() <= 8
}

/// The longest item with a copy of the block over the pool. Longer ones mostly run over a table.
const fn longest_over_pool<W: Widths, O: Nest, T>() -> usize {
    if may_tabulate::<W, O, T>() { 10 } else { 16 }
}

/// Whether a block over the last `places` is long enough to pay.
#[inline(always)]
fn pays(order: &impl Nest, spot: Spot<'_, impl View>, places: usize, longest: usize) -> bool {
    let (mut items, mut worth) = (1u64, WORTH[usize::from(spot.room() > longest)] as u64);
    for place in spot.room().saturating_sub(places)..spot.room() {
        let (values, per) = order.fanout(spot, place);
        (items, worth) = (items.saturating_mul(values as u64), worth.saturating_mul(per as u64));
    }
    items >= worth
}

#[inline(always)]
pub(crate) fn walk<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    if desk.room() == 0 {
        return super::lend(order, desk, acc, run);
    }

    let mut held_back = if const { may_tabulate::<W, O, V::Element>() } {
        run.budget.saturating_sub(WARM_UP)
    } else {
        0
    };
    loop {
        run.budget -= held_back;
        let result = if const { W::MIN_LEN > 0 }
            || pays(order, desk.spot(), 2, longest_over_pool::<W, O, V::Element>())
        {
            over_pool::<W, _, _, _, _>(order, desk, acc, run)
        } else {
            order.walk_narrow(desk, acc, run)
        };
        let ended = run.budget > 0 || held_back == 0;
        run.budget += core::mem::take(&mut held_back);
        acc = result?;
        if ended || !step(order, desk) {
            return Ok(acc);
        }
        if const { may_tabulate::<W, O, V::Element>() }
            && pays(order, desk.spot(), 4, 16)
            && let Some(rules) = tail_rules(order, desk.spot())
        {
            return over_table::<W, _, _, _, _>(order, desk, rules, acc, run);
        }
    }
}

#[inline(always)]
fn over_pool<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let last = desk.room() - 1;
    let inner = Inner {
        tails: desk.pool.lane(last),
        rule: |order: &O, spot: Spot<'_, V>| order.rule(spot, last),
        row: desk.get(last),
    };
    let (result, row) = blocks::<W, 1, _, _, _, _, _>(order, desk, inner, acc, run);
    if let Some(row) = row {
        order.enter(desk, last, Dir::Forward);
        desk.set(last, row);
    }
    result
}

/// The least index of the place before the last three, and the rules of those, if their table fits.
fn tail_rules<O: Nest>(order: &O, spot: Spot<'_, impl View>) -> Option<(usize, [O::Rule; 3])> {
    let outer = spot.room().checked_sub(4)?;
    let least = (1..=outer).fold(0, |least, place| order.rule(spot, place).after(least).start);
    let rules = [1, 2, 3].map(|offset| order.rule(spot, outer + offset));
    let mut free = ROWS;
    for x in rules[0].after(least) {
        for y in rules[1].after(x) {
            free = free.checked_sub(rules[2].after(y).len())?;
        }
    }
    Some((least, rules))
}

/// The indices of each row of the table.
fn tails<R: Rule>(least: usize, [xs, ys, zs]: [R; 3]) -> impl Iterator<Item = [usize; 3]> {
    xs.after(least)
        .flat_map(move |x| ys.after(x).flat_map(move |y| zs.after(y).map(move |z| [x, y, z])))
}

#[inline(never)]
fn over_table<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    (least, rules): (usize, [O::Rule; 3]),
    acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let (Some(&tail), Some(&present)) = (desk.items.last_chunk::<3>(), desk.at.last_chunk::<3>())
    else {
        return Ok(acc);
    };
    let first = desk.room() - 3;
    let lanes = [0, 1, 2].map(|offset| desk.pool.lane(first + offset));
    let least_x = rules[0].after(least).start;
    let (mut table, mut starts, mut len, mut row) = ([tail; ROWS], [0; 32], 0, 0);
    tails(least, rules).for_each(|indices| {
        table[len % ROWS] = [0, 1, 2].map(|i| lanes[i].element(indices[i]).unwrap_or(tail[i]));
        if indices == present {
            row = len;
        }
        len += 1;
        // A rule that skips rows makes a triangular table, which has fewer than 32 first indices.
        if let Some(start) = starts.get_mut(indices[0] - least_x + 1) {
            *start = len as u16;
        }
    });
    let rule = TableRule { first_place: rules[0], least: least_x, starts: &starts, len };
    let inner = Inner { tails: &table[..], rule: |_: &O, _: Spot<'_, V>| rule, row };
    let (result, row) = blocks::<W, 3, _, _, _, _, _>(order, desk, inner, acc, run);
    if let Some(indices) = row.and_then(|row| tails(least, rules).nth(row)) {
        (first..).zip(indices).for_each(|(place, index)| desk.set(place, index));
    }
    result
}

/// The inner loop: its rows, its rule under the present prefix, and the present row.
struct Inner<P, F> {
    tails: P,
    rule: F,
    row: usize,
}

/// Runs block after block. If it stops before the order's end, it sets the outer place and returns
/// the row that the tail must be set to.
#[inline(always)]
fn blocks<W: Widths, const L: usize, O: Nest, V: View, R: Rule, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    inner: Inner<impl Tails<V::Element, L>, impl Fn(&O, Spot<'_, V>) -> R>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> (Result<A, E>, Option<usize>) {
    let k = desk.room();
    let lend_block = block_for!(
        lend_block::<L, _, _, _>,
        k,
        W,
        if L == 1 { 1..=longest_over_pool::<W, O, V::Element>() } else { L + 1..=16 }
    );
    // An item of one element has no outer place: its loop turns once.
    let place = k.saturating_sub(L + 1);
    let lane = desk.pool.lane(place);
    let mut row = Some(inner.row);
    loop {
        let outer = desk.get(place);
        let end = match k {
            1 => outer + 1,
            _ => order.rule(desk.spot(), place).after(desk.get(place.saturating_sub(1))).end,
        };
        let rule = (inner.rule)(order, desk.spot());
        let rows = row.take().unwrap_or(rule.after(outer).start)..rule.after(end - 1).end;
        let mut block = Block { outer: outer..end, rows, rule };
        // Near the end of the budget a block is one run, cut short if need be.
        let is_whole = ((end - outer) as u64).saturating_mul(block.rows.end as u64) < run.budget;
        if !is_whole {
            block.outer.end = outer + 1;
            block.rows.end = block.rows.start + run.budget.min(block.rows.len() as u64) as usize;
        }
        acc = match lend_block(desk.items, lane, inner.tails, &mut block, acc, run) {
            Ok(acc) if run.budget > 0 => acc,
            stopped => {
                desk.set(place, block.outer.start);
                return (stopped, Some(block.rows.start));
            }
        };
        let depth = if is_whole || k == 1 { place } else { place + 1 };
        let Some(turned) = order.carry(desk, depth, Dir::Forward) else {
            return (Ok(acc), None);
        };
        for place in turned + 1..place + 1 {
            order.enter(desk, place, Dir::Forward);
        }
    }
}

#[inline]
fn lend_block<const K: usize, const L: usize, T: Copy, A, E>(
    row: &mut [T],
    lane: impl Lane<Element = T>,
    tails: impl Tails<T, L>,
    block: &mut Block<impl Rule>,
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let Some(item) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    let (rule, bound, mut budget) = (block.rule, block.rows.end, run.budget);
    let (mut outer, mut start) = (block.outer.start, block.rows.start);
    for element in lane.run(block.outer.clone()) {
        set_from_end(item, L, element);
        let end = rule.after(outer).end.min(bound);
        for (lent, tail) in tails.rows(start..end).enumerate() {
            if let Some(end) = item.last_chunk_mut() {
                *end = tail;
            }
            acc = match (run.visit)(acc, item, None) {
                Ok(acc) => acc,
                Err(error) => {
                    run.budget = budget - lent as u64 - 1;
                    (block.outer.start, block.rows.start) = (outer, start + lent);
                    return Err(error);
                }
            };
        }
        budget -= (end - start) as u64;
        outer += 1;
        start = rule.after(outer).start;
    }
    // Only a block of one run can use up the budget.
    if budget == 0 {
        block.rows.start += run.budget as usize - 1;
    }
    run.budget = budget;
    Ok(acc)
}
