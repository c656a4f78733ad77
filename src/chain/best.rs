//! The fold behind `min_by_key` and its kin.

use super::SealedLend;
use crate::kernel::cold_path;
use crate::owned_item::{OwnedItem, overwrite};

/// The last item for which `replaces(best so far, item)` holds, where each comes with its key. Only a new best is copied.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn best<L: SealedLend, K>(
    items: L,
    mut key: impl FnMut(&[L::Of]) -> K,
    mut replaces: impl FnMut((&K, &[L::Of]), (&K, &[L::Of])) -> bool,
) -> Option<OwnedItem<L::Of, L::In>> {
    let mut best = None;
    let held = &mut best;
    items.lend_all(
        None,
        #[inline(always)]
        move |best_key: Option<K>, item| {
            let key = key(item);
            match best_key {
                Some(best_key)
                    if !replaces(
                        (&best_key, held.as_deref().unwrap_or_default()),
                        (&key, item),
                    ) =>
                {
                    Some(best_key)
                }
                _ => {
                    cold_path();
                    overwrite(held, item);
                    Some(key)
                }
            }
        },
    );
    best
}
