//! The buffers of the unranked generators that have a rule of their own.

use core::ops::Range;

use crate::error::Error;
use crate::pool::{Elements, Source, View};
use crate::search::{Branch, Branches, Test, progress};
use crate::storage::{Buffer, Storage};
use crate::unranked::{Listing, Resumable, SealedListing, SealedResumable, Unranked};

/// A rule that grows items a place at a time. All that changes as it does lies in its [`Places`].
pub(crate) trait Pattern: Copy + Default {
    /// What it keeps for each filled place.
    type Frame: Copy + Default;

    /// What it keeps for each element of the pool, if it sorts them.
    type Slot: Copy + Default;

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

    /// Whether the `depth` filled places make an item. If so, it is in the buffers.
    fn is_item(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool;

    /// [`SealedResumable::write_prefix`].
    #[inline]
    fn write_prefix(self, _places: &mut Places<'_, Self, impl Elements>, _depth: usize) {}

    /// The part of its parent that the value of a filled place spans.
    fn share(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64>;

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
    fn item(&mut self, depth: usize) -> Option<(&(), &[L::Element])> {
        if self.rule.is_item(&mut self.places, depth) {
            Some((&(), self.places.items.get(..depth)?))
        } else {
            None
        }
    }

    #[inline]
    fn branch(&self, place: usize) -> usize {
        self.rule.branch(&self.places, place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let Self { rule, places, .. } = self;
        place < places.frames.len()
            && rule.enter(places, place)
            && rule.seek(places, place, indices)
    }
}

/// The [`Listing`] of a rule `R` over a pool `P`, in the storage `S`.
#[derive(Clone)]
#[expect(private_bounds, reason = "only the aliases name it")]
pub struct Patterned<R: Pattern, P: Source, S: Storage> {
    rule: R,
    has_items: bool,
    pool: P,
    /// The length of the longest item, and the number of slots.
    width: usize,
    slot_count: usize,
    indices: S::WordBuffer<usize>,
    items: S::ElementBuffer<P::Element>,
    frames: S::WordBuffer<R::Frame>,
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
pub(super) fn build<R: Pattern, P: Source, S: Storage>(
    pool: P,
    slot_count: usize,
    plan: impl FnOnce(&P, &mut [R::Slot]) -> Result<Plan<R>, Error>,
) -> Result<Unranked<Patterned<R, P, S>>, Error> {
    let capacity = S::MAX_LEN;
    if slot_count > capacity {
        return Err(Error::PoolTooLong { len: slot_count, capacity });
    }
    let mut slots: S::WordBuffer<R::Slot> = Buffer::filled(slot_count, Some(R::Slot::default()))?;
    let (rule, width) = plan(&pool, slots.values_mut(slot_count).unwrap_or_default())?.unzip();
    let width = width.unwrap_or(0);
    if width > capacity {
        return Err(Error::ItemTooLong { len: width, capacity });
    }
    let items = Buffer::filled(width, pool.view().elements(0).element(0))?;
    let indices = Buffer::filled(width, Some(0))?;
    let frames = Buffer::filled(width, Some(R::Frame::default()))?;
    Ok(Unranked::of(Patterned {
        rule: rule.unwrap_or_default(),
        has_items: rule.is_some(),
        pool,
        width,
        slot_count,
        indices,
        items,
        frames,
        slots,
    }))
}

impl<R: Pattern, P: Source, S: Storage> Listing for Patterned<R, P, S> {
    type Element = P::Element;
    type Storage = S;
    type State = ();
}

impl<R: Pattern, P: Source, S: Storage> Resumable for Patterned<R, P, S> {}

impl<R: Pattern, P: Source, S: Storage> SealedResumable for Patterned<R, P, S> {
    fn longest(&self) -> usize {
        self.width
    }

    fn progress(&self, depth: usize) -> f64 {
        let filled = Filled {
            indices: self.indices.head(self.width, depth),
            frames: self.frames.head(self.width, depth),
            slots: self.slots.head(self.slot_count, self.slot_count),
            pool_size: self.pool.view().elements(0).size(),
        };
        progress(depth, |place| self.rule.share(&filled, place))
    }

    #[inline]
    fn write_prefix(&mut self, depth: usize) {
        self.rule.write_prefix(&mut self.places(), depth);
    }
}

#[expect(private_bounds, reason = "only the aliases name it")]
impl<R: Pattern, P: Source, S: Storage> Patterned<R, P, S> {
    /// In this form the compiler sees that the buffers have one length, and checks a place against it once.
    #[inline(always)]
    fn places(&mut self) -> Places<'_, R, <P::PoolView<'_> as View>::Elements> {
        let indices = self.indices.values_mut(self.width).unwrap_or_default();
        let items = self.items.values_mut(self.width).unwrap_or_default();
        let frames = self.frames.values_mut(self.width).unwrap_or_default();
        let len = indices.len().min(items.len()).min(frames.len());
        Places {
            indices: &mut indices[..len],
            items: &mut items[..len],
            frames: &mut frames[..len],
            slots: self.slots.values_mut(self.slot_count).unwrap_or_default(),
            pool: self.pool.view().elements(0),
        }
    }
}

impl<R: Pattern, P: Source, S: Storage> SealedListing<P::Element, ()> for Patterned<R, P, S> {
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        PatternTree { rule: self.rule, has_items: self.has_items, places: self.places() }
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        (self.items.head(self.width, depth), self.indices.head(self.width, depth))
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
    slots.sort_unstable_by(|a, b| compare(index(a), index(b)).then(index(a).cmp(&index(b))));
    move |a, b| compare(a, b).is_eq()
}
