//! Balanced brackets among other letters.

use super::dyck_words::PathOrder;
use super::prelude::*;

family! {
    /// Every word of `n` letters whose brackets balance, where 0 opens, 1 closes and 2 is neither, in
    /// lexicographic order.
    ///
    /// ```
    /// let words = combinate::motzkin_words(3).to_vecs()?;
    /// assert_eq!(words, [[0, 1, 2], [0, 2, 1], [2, 0, 1], [2, 2, 2]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The total is the Motzkin number, which also counts the ways to draw chords that do not cross.
    fn motzkin_words[](n: usize) -> MotzkinWords[];
    order: PathOrder<true>,
    source: Numbers = Numbers,
    plan: |_| Plan::new(PathOrder::default(), n),
    width: n,
}
