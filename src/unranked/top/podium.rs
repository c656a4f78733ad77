//! The *podium*: the best items so far.

use alloc::borrow::ToOwned;
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::search::Bar;

/// The best `k` items of elements `E` that beat a `known` score.
pub(crate) struct Podium<C, E, const MAXIMIZE: bool> {
    k: usize,
    known: Option<C>,
    /// The worst is on top.
    heap: BinaryHeap<Entry<C, E, MAXIMIZE>>,
    offered: u64,
}

struct Entry<C, E, const MAXIMIZE: bool> {
    score: C,
    /// These two put equal scores in the order of one thread's walk. The address is that of the stint that found the item.
    address: Vec<usize>,
    number: u64,
    item: Vec<E>,
}

impl<C: PartialOrd + Copy, E: Copy, const MAXIMIZE: bool> Podium<C, E, MAXIMIZE> {
    /// `k` is not 0.
    pub(crate) fn new(k: usize, known: Option<C>) -> Self {
        Self { k, known, heap: BinaryHeap::new(), offered: 0 }
    }

    /// What an item must beat, if the stint with this address finds it.
    #[inline]
    pub(crate) fn bar(&self, address: &[usize]) -> Bar<C, MAXIMIZE> {
        match self.heap.peek().filter(|_| self.heap.len() == self.k) {
            Some(worst) => {
                Bar { score: Some(worst.score), admits_ties: address < &worst.address[..] }
            }
            None => Bar::at(self.known),
        }
    }

    /// Keeps an item if it beats the bar, in the memory of the one that it displaces.
    #[inline(never)]
    pub(crate) fn offer(&mut self, address: &[usize], score: C, item: &[E]) {
        if !self.bar(address).admits(score) {
            return;
        }
        self.offered += 1;
        if self.heap.len() < self.k {
            self.heap.push(Entry {
                score,
                address: address.into(),
                number: self.offered,
                item: item.into(),
            });
        } else if let Some(mut worst) = self.heap.peek_mut() {
            worst.score = score;
            worst.number = self.offered;
            address.clone_into(&mut worst.address);
            item.clone_into(&mut worst.item);
        }
    }

    /// The items, the best first.
    pub(crate) fn into_sorted(self) -> impl Iterator<Item = (C, Vec<E>)> {
        self.heap.into_sorted_vec().into_iter().map(|entry| (entry.score, entry.item))
    }
}

impl<C: PartialOrd, E, const MAXIMIZE: bool> Ord for Entry<C, E, MAXIMIZE> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = self.score.partial_cmp(&other.score).unwrap_or(Ordering::Equal);
        let order = if MAXIMIZE { order.reverse() } else { order };
        order.then_with(|| (&self.address, self.number).cmp(&(&other.address, other.number)))
    }
}

impl<C: PartialOrd, E, const MAXIMIZE: bool> PartialOrd for Entry<C, E, MAXIMIZE> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<C: PartialOrd, E, const MAXIMIZE: bool> PartialEq for Entry<C, E, MAXIMIZE> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<C: PartialOrd, E, const MAXIMIZE: bool> Eq for Entry<C, E, MAXIMIZE> {}
