//! The counts of set partitions.
//!
//! With T(v, u) for the ways to fill `v` places when `u` blocks are in use,
//! T(v, u) = u T(v - 1, u) + T(v - 1, u + 1). The Bell numbers are T(v, 0).

use crate::count::Count;
use crate::order::{Node, State, StateMut};
use crate::pool::View;

/// The most elements whose partitions `u128` can count.
const COUNTABLE: usize = 42;

pub(super) fn table_len<C: Count>(n: usize) -> usize {
    2 * (C::OVERFLOW.map_or(n, |_| n.min(COUNTABLE)) + 1)
}

/// A prefix of block numbers. Its branches are the blocks in use, and then a new one.
pub(crate) struct Bell<'t, C> {
    place: usize,
    vacant: usize,
    used: usize,
    /// T(v, `column_used`) for each `v`.
    column: &'t mut [C],
    column_used: Option<usize>,
    row: &'t mut [C],
}

impl<'t, C: Count> Bell<'t, C> {
    pub(super) fn new(n: usize, table: &'t mut [C]) -> Self {
        let (column, row) = table.split_at_mut(table.len() / 2);
        Self { place: 0, vacant: n, used: 0, column, column_used: None, row }
    }

    /// T(`vacant`, `used`), where `vacant` is at most the node's.
    fn completions(&mut self, vacant: usize, used: usize) -> C {
        if vacant >= self.column.len() {
            return C::OVERFLOW.unwrap_or_default();
        }
        let len = self.column.len().min(self.vacant + 1);
        let column = &mut *self.column;
        let row = &mut *self.row;
        match self.column_used {
            Some(known) if known == used => {}
            // The recurrence, solved for its last term, gives the next column.
            Some(known) if known + 1 == used && C::OVERFLOW.is_none() => {
                for v in 0..len {
                    column[v] = column[v + 1]
                        .clone()
                        .minus(&core::mem::take(&mut column[v]).times_small(known));
                }
            }
            _ => {
                row[..len].fill(C::of(1));
                for (v, count) in column[..len].iter_mut().enumerate() {
                    *count = row[0].clone();
                    for more in 0..len - 1 - v {
                        row[more] = core::mem::take(&mut row[more])
                            .times_small(used + more)
                            .plus(&row[more + 1]);
                    }
                }
            }
        }
        self.column_used = Some(used);
        column[vacant].clone()
    }
}

impl<C: Count> Node<C> for Bell<'_, C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.vacant > 0).then_some(self.used)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        state.get(self.place)
    }

    fn under(&mut self, _: State<'_, impl View>, block: usize) -> C {
        let joining = self.completions(self.vacant - 1, self.used);
        if block < self.used {
            return joining;
        }
        match self.completions(self.vacant, self.used) {
            all if all.overflowed() => self.completions(self.vacant - 1, self.used + 1),
            all => all.minus(&joining.times_small(self.used)),
        }
    }

    fn last_alike(&self, block: usize) -> usize {
        block.max(self.used.saturating_sub(1))
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, block: usize) {
        state.indices[self.place] = block;
    }

    fn descend(&mut self, _: State<'_, impl View>, block: usize) {
        if block == self.used && C::OVERFLOW.is_none() {
            // The next column comes from this one while it still reaches far enough.
            self.completions(self.vacant, self.used);
            self.vacant -= 1;
            self.completions(self.vacant, self.used + 1);
        } else {
            self.vacant -= 1;
        }
        (self.place, self.used) = (self.place + 1, self.used.max(block + 1));
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.completions(self.vacant, self.used)
    }
}
