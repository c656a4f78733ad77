//! The buffers of the unranked generators that have a rule of their own.

use core::marker::PhantomData;
use core::ops::Range;

use super::buffers::{self, Buffers, held_in_buffers};
use crate::error::Error;
#[cfg(feature = "memo")]
use crate::order::part::{Part, Parts};
use crate::pool::{Elements, Source, View};
use crate::search::{Branch, Branches, Test, progress};
use crate::sort::sort_by;
use crate::storage::{Buffer, Storage};
use crate::unranked::{SealedListing, TakesRules, Unranked};

/// A rule that grows items a place at a time. All that changes as it does lies in its [`Places`].
pub(crate) trait Pattern: Copy + Default {
    /// What it keeps for each filled place.
    type Frame: Copy + Default;

    /// What it keeps for each element of the pool, if it sorts them.
    type Slot: Copy + Default;

    /// Whether a place can take every index above its first, so that a seek need not try them.
    const TAKES_ANY_LATER: bool = false;

    /// Whether the endings of a prefix depend on the set of its indices alone. If not, a table joins no two prefixes.
    #[cfg(feature = "memo")]
    const ENDS_BY_SET: bool = false;

    /// Vacates every place, wherever a walk left them.
    #[inline]
    fn restart(self, _places: &mut Places<'_, Self, impl Elements>) {}

    /// Fills the first vacant place, which the buffers have, with its first value, if it has any.
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool;

    /// Moves the last filled place to its next value. If it has none, vacates it and returns false.
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool;

    /// Vacates the last filled place.
    #[inline]
    fn vacate(self, _places: &mut Places<'_, Self, impl Elements>, _place: usize) {}

    /// Returns whether the `depth` filled places make an item, and if so leaves it in the buffers.
    fn visit(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool;

    /// [`SealedListing::write_prefix`].
    #[inline]
    fn write_prefix(self, _places: &mut Places<'_, Self, impl Elements>, _depth: usize) {}

    /// The part of its parent that the value of a filled place spans.
    fn portion(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64>;

    /// [`Branches::branch`].
    #[inline(always)]
    fn branch(self, places: &Places<'_, Self, impl Elements>, place: usize) -> usize {
        places.indices[place]
    }

    /// Moves a place that has just been entered to the value that it has in the prefix with these `indices`.
    fn seek(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        indices: &[usize],
    ) -> bool {
        while places.indices[place] != indices[place] {
            if Self::TAKES_ANY_LATER {
                if indices[place] < places.indices[place] {
                    return false;
                }
                places.indices[place] = indices[place] - 1;
            }
            if !self.turn_or_vacate(places, place) {
                return false;
            }
        }
        true
    }
}

/// The filled places, for reading.
pub(crate) struct Filled<'a, R: Pattern> {
    pub(super) indices: &'a [usize],
    pub(super) frames: &'a [R::Frame],
    pub(super) slots: &'a [R::Slot],
    pub(super) pool_size: usize,
}

/// The buffers that a [`Pattern`] works on. All but `slots` have one length.
pub(crate) struct Places<'a, R: Pattern, L: Elements> {
    pub(super) indices: &'a mut [usize],
    pub(super) items: &'a mut [L::Element],
    pub(super) frames: &'a mut [R::Frame],
    pub(super) slots: &'a mut [R::Slot],
    pub(super) pool: L,
}

impl<R: Pattern, L: Elements> Places<'_, R, L> {
    /// Puts `index` at `place`, and its element with it.
    #[inline(always)]
    pub(super) fn set(&mut self, place: usize, index: usize) {
        self.indices[place] = index;
        if let Some(element) = self.pool.element(index) {
            self.items[place] = element;
        }
    }
}

/// The tree that a rule makes in its buffers.
struct PatternTree<'a, R: Pattern, L: Elements> {
    rule: R,
    has_items: bool,
    places: Places<'a, R, L>,
}

impl<R: Pattern, L: Elements> Branches for PatternTree<'_, R, L> {
    type Element = L::Element;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.rule.restart(&mut self.places);
        self.has_items
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<(), L::Element>) -> bool {
        let Self { rule, places, .. } = self;
        if place >= places.frames.len() || !is_filled && !rule.enter(places, place) {
            return false;
        }
        let mut is_untried = !is_filled;
        while core::mem::take(&mut is_untried) || rule.turn_or_vacate(places, place) {
            match test(&(), &places.items[..=place], rule.branch(places, place)) {
                Branch::Enter(()) => return true,
                Branch::Skip => {}
                Branch::SkipRest => {
                    rule.vacate(places, place);
                    break;
                }
            }
        }
        false
    }

    fn vacate(&mut self, place: usize) {
        self.rule.vacate(&mut self.places, place);
    }

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        self.rule.visit(&mut self.places, depth)
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&(), &[L::Element]) {
        (&(), self.places.items.get(..depth).unwrap_or_default())
    }

    #[inline]
    fn branch(&self, place: usize) -> usize {
        self.rule.branch(&self.places, place)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, depth: usize, parts: &mut Parts) -> Part {
        let indices = &self.places.indices[..depth];
        if R::ENDS_BY_SET { parts.set(indices) } else { parts.list(indices) }
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.places.indices[place]
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let Self { rule, places, .. } = self;
        place < places.frames.len()
            && rule.enter(places, place)
            && rule.seek(places, place, indices)
    }
}

/// The listing of a rule `R` over a pool `P`, in the storage `S`. `G` is its grade.
#[derive(Clone)]
#[expect(private_bounds, reason = "only the aliases name it")]
pub struct Patterned<R: Pattern, P: Source, S: Storage, G = TakesRules> {
    grade: PhantomData<G>,
    rule: R,
    has_items: bool,
    pool: P,
    buffers: Buffers<P::Element, R::Frame, S>,
    slot_count: usize,
    slots: S::WordBuffer<R::Slot>,
}

/// A rule, and the length of its longest item. It is `None` where there are no items.
pub(super) type Plan<R> = Option<(R, usize)>;

/// The size of a pool, once it is known to have one.
pub(super) fn pool_size(pool: &impl Source) -> Result<usize, Error> {
    pool.check_len()?;
    Ok(pool.view().elements(0).size())
}

/// Builds a generator with so many slots, which `plan` fills in.
pub(super) fn build<R: Pattern, P: Source, S: Storage, G>(
    pool: P,
    slot_count: usize,
    plan: impl FnOnce(&P, &mut [R::Slot]) -> Result<Plan<R>, Error>,
) -> Result<Unranked<Patterned<R, P, S, G>>, Error> {
    let capacity = S::MAX_LEN;
    if slot_count > capacity {
        return Err(Error::PoolTooLong { len: slot_count, capacity });
    }
    let mut slots: S::WordBuffer<R::Slot> = Buffer::filled(slot_count, Some(R::Slot::default()))?;
    let (rule, width) = plan(&pool, slots.values_mut(slot_count).unwrap_or_default())?.unzip();
    let buffers = Buffers::allocate(width.unwrap_or(0), pool.view().elements(0).element(0))?();
    Ok(Unranked::of(Patterned {
        grade: PhantomData,
        rule: rule.unwrap_or_default(),
        has_items: rule.is_some(),
        pool,
        buffers,
        slot_count,
        slots,
    }))
}

impl<R: Pattern, P: Source, S: Storage, G> SealedListing for Patterned<R, P, S, G> {
    type Of = P::Element;
    type In = S;
    type Kept = ();
    type Grade = G;

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        PatternTree { rule: self.rule, has_items: self.has_items, places: self.places() }
    }

    held_in_buffers!();

    fn progress(&self, depth: usize) -> f64 {
        let filled = Filled {
            indices: self.buffers.prefix(depth).1,
            frames: self.buffers.frames(depth),
            slots: self.slots.head(self.slot_count, self.slot_count),
            pool_size: self.pool.view().elements(0).size(),
        };
        progress(depth, |place| self.rule.portion(&filled, place))
    }

    #[inline]
    fn write_prefix(&mut self, depth: usize) {
        self.rule.write_prefix(&mut self.places(), depth);
    }
}

#[expect(private_bounds, reason = "only the aliases name it")]
impl<R: Pattern, P: Source, S: Storage, G> Patterned<R, P, S, G> {
    #[inline(always)]
    fn places(&mut self) -> Places<'_, R, <P::PoolView<'_> as View>::Elements> {
        let buffers::Places { indices, items, frames } = self.buffers.places();
        let slots = self.slots.values_mut(self.slot_count).unwrap_or_default();
        Places { indices, items, frames, slots, pool: self.pool.view().elements(0) }
    }
}

/// Sorts `slots` by the values of the pool, with ties by position, where `position` is a field of a slot.
/// Returns a test of whether two positions hold equal values.
pub(super) fn sort_by_value<L: Elements<Element: Ord>, T: Copy>(
    pool: L,
    slots: &mut [T],
    position: fn(&mut T) -> &mut usize,
) -> impl Fn(usize, usize) -> bool + use<L, T> {
    let compare = move |a: usize, b: usize| pool.element(a).cmp(&pool.element(b));
    for (index, slot) in slots.iter_mut().enumerate() {
        *position(slot) = index;
    }
    let index = |&(mut slot): &T| *position(&mut slot);
    sort_by(slots, |a, b| compare(index(a), index(b)).then(index(a).cmp(&index(b))));
    move |a, b| compare(a, b).is_eq()
}
