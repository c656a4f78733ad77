//! Reducing the results of threads in order.

use alloc::collections::BTreeMap;
use core::ops::Range;
use std::sync::Mutex;

use super::lock;

/// The results of finished work, under the position at which each starts, and with that at which it ends.
pub(crate) struct Results<K, A>(Mutex<BTreeMap<K, (K, A)>>);

impl<K: Ord + Clone, A> Results<K, A> {
    pub(crate) fn new() -> Self {
        Self(Mutex::default())
    }

    /// Joins a result to its finished neighbours, so that few are alive at once.
    pub(crate) fn add(&self, mut span: Range<K>, mut result: A, reduce: impl Fn(A, A) -> A) {
        loop {
            let mut runs = lock(&self.0);
            let before =
                runs.range(..&span.start).next_back().filter(|(_, (end, _))| *end == span.start);
            let neighbour = before.map_or(&span.end, |(start, _)| start).clone();
            let Some((end, other)) = runs.remove(&neighbour) else {
                runs.insert(span.start, (span.end, result));
                return;
            };
            // `reduce` may use rayon, and so take up other work on this thread.
            drop(runs);
            if neighbour < span.start {
                result = reduce(other, result);
                span.start = neighbour;
            } else {
                result = reduce(result, other);
                span.end = end;
            }
        }
    }

    /// The results that are left, in order.
    pub(crate) fn into_values(self) -> impl Iterator<Item = A> {
        core::mem::take(&mut *lock(&self.0)).into_values().map(|(_, result)| result)
    }
}
