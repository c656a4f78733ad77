//! The methods that every type that lends has. They are inherent, so that they need no import.

/// Writes the folds that stop at the first item that decides them, for a type that lends slices of `$element`.
macro_rules! finding_methods {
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
            self.find_map(
                #[inline(always)]
                move |item| predicate(item).then_some(()),
            )
            .is_some()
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
        pub fn find(&mut self, predicate: impl FnMut(&[$element]) -> bool) -> Option<&[$element]> {
            $crate::chain::SealedLend::lend_first(self, predicate)
        }

        /// The first value that `f` gives for a remaining item.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(&[200u8, 90, 7], 2);
        /// assert_eq!(pairs.find_map(|pair| pair[0].checked_add(pair[1])), Some(207));
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn find_map<R>(&mut self, f: impl FnMut(&[$element]) -> Option<R>) -> Option<R> {
            $crate::chain::SealedLend::lend_first_mapped(self, f)
        }

        /// How many remaining items come before the first that satisfies `predicate`.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=6, 2).position(|pair| pair[0] == 2), Some(5));
        /// ```
        ///
        /// # Panics
        ///
        /// If that number exceeds `usize`.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn position(
            &mut self,
            mut predicate: impl FnMut(&[$element]) -> bool,
        ) -> Option<usize> {
            let found = $crate::chain::SealedLend::lend_until::<true, _, _>(
                self,
                0u64,
                #[inline(always)]
                move |passed, item| if predicate(item) { Err(passed) } else { Ok(passed + 1) },
            );
            found.err().map(|passed| $crate::count::iterator_count(Some(passed.into())))
        }
    };
}

/// Writes the adaptors, and the methods that consume every item. Copies of items live in `$storage`.
macro_rules! chain_methods {
    ($element:ty, $storage:ty) => {
        /// Lends only the items that satisfy `predicate`.
        ///
        /// ```
        /// let mut sevens = combinate::combinations(1..=6, 2).filter(|pair| pair[0] + pair[1] == 7);
        /// assert_eq!(sevens.next(), Some(&[1, 6][..]));
        /// assert_eq!(sevens.count(), 2);
        /// ```
        #[inline(always)]
        pub fn filter<G: FnMut(&[$element]) -> bool>(
            self,
            predicate: G,
        ) -> $crate::Chain<$crate::chain::Filter<Self, G>> {
            $crate::Chain($crate::chain::Filter { items: self, test: predicate })
        }

        /// Lends the items after the first `n`. On a family it jumps over those.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(0..60, 30).skip(1 << 30).take(9).count(), 9);
        /// ```
        #[inline(always)]
        pub fn skip(self, n: usize) -> $crate::Chain<$crate::chain::Skip<Self>> {
            $crate::Chain($crate::chain::Skip { items: self, unwanted: n })
        }

        /// Lends at most `n` items.
        ///
        /// ```
        /// assert_eq!(combinate::permutations(b"abc", 3).take(2).last().unwrap(), b"acb");
        /// ```
        #[inline(always)]
        pub fn take(self, n: usize) -> $crate::Chain<$crate::chain::Take<Self>> {
            $crate::Chain($crate::chain::Take { items: self, left: n })
        }

        /// Lends the next item, and then every one that is `step` further on.
        ///
        /// ```
        /// assert!(combinate::permutations(b"abc", 3).step_by(2).map(|word| word[0]).eq(*b"abc"));
        /// ```
        ///
        /// # Panics
        ///
        /// If `step` is 0.
        #[track_caller]
        #[inline(always)]
        pub fn step_by(self, step: usize) -> $crate::Chain<$crate::chain::StepBy<Self>> {
            assert!(step > 0, "the step of `step_by` must be at least 1, but is 0");
            $crate::Chain($crate::chain::StepBy { items: self, gap: step - 1, ahead: 0 })
        }

        /// Lends the items from the first that does not satisfy `predicate`.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=4, 2).skip_while(|pair| pair[1] < 4).count(), 4);
        /// ```
        #[inline(always)]
        pub fn skip_while<G: FnMut(&[$element]) -> bool>(
            self,
            predicate: G,
        ) -> $crate::Chain<$crate::chain::SkipWhile<Self, G>> {
            $crate::Chain($crate::chain::SkipWhile { items: self, test: Some(predicate) })
        }

        /// Lends the items before the first that does not satisfy `predicate`. The generator then stands on that one.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=4, 2).take_while(|pair| pair[1] < 4).count(), 2);
        /// ```
        #[inline(always)]
        pub fn take_while<G: FnMut(&[$element]) -> bool>(
            self,
            predicate: G,
        ) -> $crate::Chain<$crate::chain::TakeWhile<Self, G>> {
            $crate::Chain($crate::chain::TakeWhile { items: self, test: Some(predicate) })
        }

        /// Starts a chain that borrows this, so that it can go on afterwards.
        ///
        /// ```
        /// let mut pairs = combinate::combinations(1..=4, 2);
        /// assert_eq!(pairs.by_ref().take(3).map(|pair| pair[1]).sum::<i32>(), 9);
        /// assert_eq!(pairs.next(), Some(&[2, 3][..]));
        /// ```
        #[inline(always)]
        pub fn by_ref(&mut self) -> $crate::Chain<&mut Self> {
            $crate::Chain(self)
        }

        /// Makes a std [`Iterator`] of what `f` returns for each remaining item. No item is copied.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=3, 2).map(|pair| pair[0] + pair[1]).max(), Some(5));
        /// ```
        ///
        /// As in std, `f` is called for the items that `nth` and `count` pass over. To jump, call `skip` first.
        #[inline(always)]
        pub fn map<R, G: FnMut(&[$element]) -> R>(self, f: G) -> $crate::chain::Map<Self, G> {
            $crate::chain::Map { items: self, f }
        }

        /// Makes a std [`Iterator`] of the values that `f` gives, passing over each `None`.
        ///
        /// ```
        /// let sums = combinate::combinations(&[200u8, 90, 7], 2).filter_map(|pair| pair[0].checked_add(pair[1]));
        /// assert!(sums.eq([207, 97]));
        /// ```
        #[inline(always)]
        pub fn filter_map<R, G: FnMut(&[$element]) -> Option<R>>(
            self,
            f: G,
        ) -> $crate::chain::FilterMap<Self, G> {
            $crate::chain::FilterMap { items: self, f }
        }

        /// Makes a std [`Iterator`] of copies of the remaining items, each with its number from 0.
        ///
        /// ```
        /// let (number, pair) = combinate::combinations(1..=3, 2).enumerate().last().unwrap();
        /// assert_eq!((number, &pair[..]), (2, &[2, 3][..]));
        /// ```
        #[inline(always)]
        pub fn enumerate(self) -> core::iter::Enumerate<<Self as IntoIterator>::IntoIter> {
            self.into_iter().enumerate()
        }

        /// The number of remaining items. A family counts them without a walk, unless a closure must see them.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(0..30, 15).count(), 155_117_520);
        /// ```
        ///
        /// # Panics
        ///
        /// If that number exceeds `usize`.
        #[track_caller]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn count(mut self) -> usize {
            $crate::count::iterator_count($crate::chain::SealedLend::pass_all(&mut self))
        }

        /// A copy of the last remaining item.
        ///
        /// ```
        /// assert_eq!(combinate::permutations(0..52, 52).last().unwrap()[0], 51);
        /// ```
        #[inline]
        pub fn last(mut self) -> Option<$crate::OwnedItem<$element, $storage>> {
            $crate::chain::SealedLend::pass_to_last(&mut self)
        }

        /// A copy of the remaining item with the least key. Of equal ones it gives the first.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(&[1, 8, 6, 3], 2).min_by_key(|pair| i32::abs(pair[0] - pair[1])).unwrap(), [1, 3]);
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn min_by_key<K: Ord>(
            self,
            key: impl FnMut(&[$element]) -> K,
        ) -> Option<$crate::OwnedItem<$element, $storage>> {
            $crate::chain::best(self, key, |(best, _), (new, _)| best > new)
        }

        /// A copy of the remaining item with the greatest key. Of equal ones it gives the last.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=4, 2).max_by_key(|pair| pair[1]).unwrap(), [3, 4]);
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn max_by_key<K: Ord>(
            self,
            key: impl FnMut(&[$element]) -> K,
        ) -> Option<$crate::OwnedItem<$element, $storage>> {
            $crate::chain::best(self, key, |(best, _), (new, _)| best <= new)
        }

        /// A copy of the least remaining item by `compare`. Of equal ones it gives the first.
        ///
        /// ```
        /// let ratio = |pair: &[f64]| pair[0] / pair[1];
        /// let least = combinate::permutations(&[2.0, 0.5, 4.0], 2).min_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        /// assert_eq!(least.unwrap(), [0.5, 4.0]);
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn min_by(
            self,
            mut compare: impl FnMut(&[$element], &[$element]) -> core::cmp::Ordering,
        ) -> Option<$crate::OwnedItem<$element, $storage>> {
            $crate::chain::best(
                self,
                |_| (),
                #[inline(always)]
                move |(_, best), (_, new)| compare(best, new).is_gt(),
            )
        }

        /// A copy of the greatest remaining item by `compare`. Of equal ones it gives the last.
        ///
        /// ```
        /// assert_eq!(combinate::permutations(b"bca", 2).max_by(|a, b| a.cmp(b)).unwrap(), b"cb");
        /// ```
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn max_by(
            self,
            mut compare: impl FnMut(&[$element], &[$element]) -> core::cmp::Ordering,
        ) -> Option<$crate::OwnedItem<$element, $storage>> {
            $crate::chain::best(
                self,
                |_| (),
                #[inline(always)]
                move |(_, best), (_, new)| compare(best, new).is_le(),
            )
        }

/// Collects copies of the remaining items. For many short ones, a `Flat` takes far less space than a `Vec`.
        ///
        /// ```
        /// assert_eq!(combinate::combinations(1..=3, 2).collect::<Vec<_>>(), [[1, 2], [1, 3], [2, 3]]);
        /// ```
        #[inline]
        // The compiler quotes the next line to someone who collects into vectors of vectors.
        #[rustfmt::skip]
        pub fn collect<B: FromIterator<$crate::OwnedItem<$element, $storage>>>(self) -> B { // For `Vec`s: `to_vecs()`.
            $crate::chain::Map { items: self, f: $crate::chain::AsOwned }.collect()
        }
    };
}

pub(crate) use {chain_methods, finding_methods};
