//! Passing over the items that start alike.

use super::{Family, Generator, Lexicographic};
use crate::error::{Error, or_panic};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// # Pruning
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Passes over the remaining items whose first `len` elements are those of the present one.
    ///
    /// ```
    /// let mut words = combinate::permutations(b"abc", 3);
    /// assert_eq!(words.next(), Some(&b"abc"[..]));
    /// words.skip_prefix(1);
    /// assert_eq!(words.next(), Some(&b"bac"[..]));
    /// ```
    ///
    /// The generator stands on the last of them. Off an item, or with a `len` beyond the item, nothing
    /// moves.
    #[inline]
    pub fn skip_prefix(&mut self, len: usize)
    where
        F: Lexicographic,
    {
        if !self.phase.is_on_item() || len > self.indices().len() {
            return;
        }
        {
            let is_full_length = len == self.indices().len();
            let (order, mut state) = self.parts();
            if is_full_length && !order.can_extend(state.as_ref(), len) {
                return;
            }
            order.exhaust(&mut state, len);
        }
        match self.check_window() {
            Err(Error::OutsideRange { .. }) => self.jump_into_window(Dir::Backward),
            checked => or_panic(checked),
        }
    }
}
