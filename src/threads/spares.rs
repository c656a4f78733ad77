//! The copies of a generator that threads borrow.

use alloc::boxed::Box;
use alloc::vec::Vec;
use std::sync::Mutex;

use super::{Stand, lock};

/// At most one copy of a listing for each thread. A copy is made only when another thread may need one.
pub(crate) struct Spares<L>(Mutex<Shelf<L>>);

struct Shelf<L> {
    idle: Vec<Box<(L, Stand)>>,
    /// How many more copies may be made. Until that is 0, one is always idle, to be copied.
    unmade: usize,
}

impl<L: Clone> Spares<L> {
    pub(crate) fn of(listing: L, stand: Stand) -> Self {
        let idle = alloc::vec![Box::new((listing, stand))];
        Self(Mutex::new(Shelf { idle, unmade: rayon::current_num_threads() - 1 }))
    }

    /// Calls `work` with any one copy, while none is lent.
    pub(crate) fn with_any(&self, work: impl FnOnce(&mut L)) {
        if let Some(copy) = lock(&self.0).idle.first_mut() {
            work(&mut copy.0);
        }
    }

    /// Calls `work` with a copy, and with where that stands. No thread may borrow two at once.
    pub(crate) fn lend(&self, work: impl FnOnce(&mut L, &mut Stand)) {
        let mut shelf = lock(&self.0);
        if let ([only], 1..) = (&shelf.idle[..], shelf.unmade) {
            let copy = only.clone();
            shelf.idle.push(copy);
            shelf.unmade -= 1;
        }
        // Copies are lost only to a panic, which ends the run.
        let Some(mut copy) = shelf.idle.pop() else { return };
        drop(shelf);
        work(&mut copy.0, &mut copy.1);
        lock(&self.0).idle.push(copy);
    }
}
