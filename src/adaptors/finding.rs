//! The walks that stop at the first item that decides them, in terms of an inherent `try_fold`.

/// Writes them for a generator that lends slices of `$element`.
macro_rules! finding {
    ($element:ty) => {
        /// Calls `f` with each remaining item until it fails.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(1..=6, 2);
        /// let found = pairs.try_for_each(|pair| if pair[0] * pair[1] == 12 { Err(pair[0]) } else { Ok(()) });
        /// assert_eq!(found, Err(2));
        /// assert_eq!(pairs.current(), Some(&[2, 6][..]));
        /// ```
        ///
        /// # Errors
        ///
        /// The first that `f` returns. The generator then stands on that item.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn try_for_each<E>(
            &mut self,
            mut f: impl FnMut(&[$element]) -> Result<(), E>,
        ) -> Result<(), E> {
            self.try_fold(
                (),
                #[inline(always)]
                move |(), item| f(item),
            )
        }

        /// Whether any remaining item satisfies `predicate`.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(&[3, 9, 4], 2);
        /// assert!(pairs.any(|pair| pair[0] + pair[1] == 7));
        /// assert_eq!(pairs.indices(), [0, 2]);
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn any(&mut self, mut predicate: impl FnMut(&[$element]) -> bool) -> bool {
            self.try_fold(
                (),
                #[inline(always)]
                move |(), item| if predicate(item) { Err(()) } else { Ok(()) },
            )
            .is_err()
        }

        /// Whether every remaining item satisfies `predicate`.
        ///
        /// ```
        /// assert!(combinate::combinations(&[3, 9, 4], 2).all(|pair| pair[0] != pair[1]));
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn all(&mut self, mut predicate: impl FnMut(&[$element]) -> bool) -> bool {
            !self.any(
                #[inline(always)]
                move |item| !predicate(item),
            )
        }

        /// Lends the first remaining item that satisfies `predicate`.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(1..=6, 2);
        /// assert_eq!(pairs.find(|pair| pair[0] * pair[1] == 6), Some(&[1, 6][..]));
        /// assert_eq!(pairs.find(|pair| pair[0] * pair[1] == 6), Some(&[2, 3][..]));
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn find(
            &mut self,
            mut predicate: impl FnMut(&&[$element]) -> bool,
        ) -> Option<&[$element]> {
            self.any(
                #[inline(always)]
                move |item| predicate(&item),
            )
            .then(|| self.current())?
        }

        /// The first value that `f` gives for a remaining item.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(&[200u8, 90, 7], 2);
        /// assert_eq!(pairs.find_map(|pair| pair[0].checked_add(pair[1])), Some(207));
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn find_map<R>(&mut self, mut f: impl FnMut(&[$element]) -> Option<R>) -> Option<R> {
            self.try_fold(
                (),
                #[inline(always)]
                move |(), item| f(item).map_or(Ok(()), Err),
            )
            .err()
        }
    };
}
pub(crate) use finding;
