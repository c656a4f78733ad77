//! Methods of `Iterator` whose defaults would be slow here. std builds those that stop early on
//! `try_fold`, which stable Rust cannot override, so they would step in place of folding.

/// Writes those methods in terms of an inherent `first_mapped`, which is `find_map`.
macro_rules! finding_overrides {
    () => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn find<G: FnMut(&Self::Item) -> bool>(&mut self, mut test: G) -> Option<Self::Item> {
            self.first_mapped(
                #[inline(always)]
                move |item| test(&item).then_some(item),
            )
        }

        $crate::overrides::finding_overrides!(without find);
    };
    (without find) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn find_map<Found, G: FnMut(Self::Item) -> Option<Found>>(&mut self, f: G) -> Option<Found> {
            self.first_mapped(f)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn any<G: FnMut(Self::Item) -> bool>(&mut self, mut test: G) -> bool {
            self.first_mapped(
                #[inline(always)]
                move |item| test(item).then_some(()),
            )
            .is_some()
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn all<G: FnMut(Self::Item) -> bool>(&mut self, mut test: G) -> bool {
            !self.any(
                #[inline(always)]
                move |item| !test(item),
            )
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn position<G: FnMut(Self::Item) -> bool>(&mut self, mut test: G) -> Option<usize> {
            let mut tried = 0;
            let found = self.any(
                #[inline(always)]
                |item| {
                    tried += 1;
                    test(item)
                },
            );
            found.then(|| tried - 1)
        }
    };
}

/// Writes `min_by`, `max_by` and their `_key` forms in terms of [`best`].
macro_rules! best_methods {
    () => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn min_by_key<Key: Ord, G: FnMut(&Self::Item) -> Key>(self, key: G) -> Option<Self::Item> {
            $crate::overrides::best(self, key, |(best, _), (new, _)| best.cmp(new).is_gt())
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn max_by_key<Key: Ord, G: FnMut(&Self::Item) -> Key>(self, key: G) -> Option<Self::Item> {
            $crate::overrides::best(self, key, |(best, _), (new, _)| best.cmp(new).is_le())
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn min_by<G>(self, mut compare: G) -> Option<Self::Item>
        where
            G: FnMut(&Self::Item, &Self::Item) -> core::cmp::Ordering,
        {
            $crate::overrides::best(self, |_| (), |(_, best), (_, new)| compare(best, new).is_gt())
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn max_by<G>(self, mut compare: G) -> Option<Self::Item>
        where
            G: FnMut(&Self::Item, &Self::Item) -> core::cmp::Ordering,
        {
            $crate::overrides::best(self, |_| (), |(_, best), (_, new)| compare(best, new).is_le())
        }
    };
}

/// Writes `collect` for an iterator whose fold is faster than its steps. std fills a `Vec` by `next`, and its
/// other collections by a fold, unless they may stop early.
macro_rules! collect_by_fold {
    () => {
        #[cfg(feature = "alloc")]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn collect<B: FromIterator<Self::Item>>(self) -> B {
            if typeid::of::<B>() != typeid::of::<alloc::vec::Vec<Self::Item>>() {
                return B::from_iter(self);
            }
            let mut all = alloc::vec::Vec::with_capacity(self.size_hint().0);
            self.fold(
                (),
                #[inline(always)]
                |(), value| $crate::overrides::push(&mut all, value),
            );
            // A `Vec` takes over the buffer of another, so this copies nothing.
            B::from_iter(all)
        }
    };
}

pub(crate) use {best_methods, collect_by_fold, finding_overrides};

/// As `Vec::push`. It grows a moved `Vec`, so that no call sees this one, and its fields stay in registers.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn push<T>(all: &mut alloc::vec::Vec<T>, value: T) {
    if all.len() == all.capacity() {
        crate::kernel::cold_path();
        let mut moved = core::mem::take(all);
        moved.push(value);
        *all = moved;
    } else {
        all.push(value);
    }
}

/// The last item for which `replaces(best so far, item)` holds, where each comes with its key.
///
/// std's fold would move the best item at every step. Here it lies still until a better one comes. On bare metal it is
/// optimised before it is inlined, which lets the key's work on the outer elements leave the inner loop.
#[cfg_attr(not(any(debug_assertions, bare_metal)), inline(always))]
#[cfg_attr(bare_metal, inline)]
pub(crate) fn best<T, K>(
    items: impl Iterator<Item = T>,
    mut key: impl FnMut(&T) -> K,
    mut replaces: impl FnMut((&K, &T), (&K, &T)) -> bool,
) -> Option<T> {
    let mut best = None;
    let held = &mut best;
    items.fold(
        None,
        #[inline(always)]
        move |best_key: Option<K>, item| {
            let key = key(&item);
            match (best_key, &*held) {
                (Some(best_key), Some(best)) if !replaces((&best_key, best), (&key, &item)) => {
                    Some(best_key)
                }
                _ => {
                    *held = Some(item);
                    Some(key)
                }
            }
        },
    );
    best
}
