//! Writing items in batches.

use core::convert::Infallible;

use super::{Family, FixedWidth, Generator};
use crate::kernel::Budget;
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// # Batches
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Writes the next items to `buffer`, row after row, and returns how many rows it wrote.
    ///
    /// ```
    /// let (mut pairs, mut buffer) = (combinate::combinations(b"abc", 2), [b'.'; 5]);
    /// assert_eq!((pairs.fill(&mut buffer), &buffer), (2, b"abac."));
    /// assert_eq!((pairs.fill(&mut buffer), &buffer), (1, b"bcac."));
    /// assert_eq!(pairs.fill(&mut buffer), 0);
    /// ```
    ///
    /// The generator stands on the last row written, and the rest of the buffer is left alone. It returns 0
    /// only when no item is left. The single item of no elements counts as one row in any buffer.
    ///
    /// # Panics
    ///
    /// If an item is left and the buffer is shorter than one row. Nothing has moved then.
    #[track_caller]
    #[doc(alias = "batch", alias = "chunks")]
    pub fn fill(&mut self, buffer: &mut [P::Element]) -> usize
    where
        F: FixedWidth,
    {
        let row_len = self.buffers.order.span(self.width()).len();
        let fitting = buffer.len().checked_div(row_len).unwrap_or(1);
        assert!(
            fitting > 0 || !self.has_next(),
            "a buffer of {} elements is shorter than one row of {row_len}",
            buffer.len()
        );
        if !self.advance(Dir::Forward) {
            return 0;
        }
        self.with_walk(self.width(), Budget::new(fitting as u64), 0, |walk, _| {
            let rows = &mut buffer[..walk.budget.left() as usize * row_len];
            if let Some(copied) = walk.order.fill(&mut walk.state, rows) {
                walk.budget.spend(copied as u64);
                return copied;
            }
            let mut visit = move |done: usize, item: &[P::Element], _| {
                rows[done * item.len()..][..item.len()].copy_from_slice(item);
                Ok(done + 1)
            };
            let Ok(done) = walk.run::<S, _, Infallible>(0, &mut visit);
            done
        })
    }
}
