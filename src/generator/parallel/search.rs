//! The pruned search on every core.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use crate::error::or_panic;
use crate::generator::search::as_rule;
use crate::generator::{Family, Generator, Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{Branches, Layered, Ruled};
use crate::storage::Storage;
use crate::threads::{Stand, Stint, share_tree};

/// # Pruning on every core
impl<F: Family, P: Source, S: Storage> Generator<F, P, S>
where
    Self: Sync,
{
    /// As [`search`](Self::search), on every core. It returns the `Break` of the earliest item.
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// let found = combinate::combinations(1..=40, 6).par_search(
    ///     0,
    ///     |sum, prefix| Some(sum + prefix[prefix.len() - 1]).filter(|sum| *sum <= 200),
    ///     |sum, pick| if *sum == 200 { Break(pick.to_vec()) } else { Continue(()) },
    /// );
    /// assert_eq!(found, Break(vec![10, 36, 37, 38, 39, 40]));
    /// ```
    ///
    /// Uneven subtrees balance. `leaf` gets no item twice, but may get items after the one that
    /// breaks. `extend` is called again for the prefixes that lead to a thread's share, and their earlier siblings.
    pub fn par_search<T: Clone + Sync, B: Send>(
        self,
        init: T,
        extend: impl Fn(&T, &[P::Element]) -> Option<T> + Sync + Send,
        leaf: impl Fn(&T, &[P::Element]) -> ControlFlow<B> + Sync + Send,
    ) -> ControlFlow<B>
    where
        F: Lexicographic,
    {
        let work = |stints: &mut dyn Iterator<Item = Stint<'_, (), Option<B>>>| {
            let mut items = or_panic(self.fork().and_then(Remaining::of));
            let mut states = or_panic(S::stack(self.longest()))();
            let extend = &mut as_rule(|parent, prefix| extend(parent, prefix));
            let stand = &mut Stand::default();
            for mut stint in stints {
                let tree =
                    Layered(items.tree(), Ruled { root: &init, states: states.as_mut(), extend });
                let found = stint.walk(tree, stand, None, |_, tree, depth| {
                    let found = tree
                        .visit_item(depth)
                        .and_then(|(state, item)| leaf(state, item).break_value());
                    if found.is_some() { Err(found) } else { Ok(None) }
                });
                let is_final = found.is_some();
                stint.finish(found, is_final);
            }
        };
        let earliest = share_tree(Vec::new(), ((), |()| ()), |_| (), work, Option::or).flatten();
        earliest.map_or(ControlFlow::Continue(()), ControlFlow::Break)
    }
}
