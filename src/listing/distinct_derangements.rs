//! Orderings of a pool with equal elements in which no place keeps its value.

use core::ops::Range;

use super::pattern::{Filled, Pattern, Patterned, Places, build, pool_size, sort_by_value};
use crate::error::Error;
use crate::pool::{Elements, Pool, View};
use crate::search::alike;
use crate::storage::{Growable, Storage};
use crate::unranked::Unranked;

/// Every different ordering in which no place keeps its value, in lexicographic order of the values.
///
/// ```
/// let moved = combinate::distinct_derangements(b"abbac");
/// assert!(moved.into_iter().eq([b"baacb", b"bacba", b"bcaba", b"caabb"]));
/// ```
///
/// An empty pool gives one empty item, and one that is more than half one value gives none. Of equal elements,
/// an item holds the earliest first. No step enters a dead end.
///
/// The result is a [`DistinctDerangements`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`DistinctDerangements::new_in`](DistinctDerangements#method.new_in) returns an error, with its message.
#[doc(alias = "multiset_derangements")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn distinct_derangements<P: Pool<Element: Ord>>(pool: P) -> DistinctDerangements<P> {
    crate::error::or_panic(DistinctDerangements::new_in(pool, Growable))
}

/// The [`Unranked`] generator of `distinct_derangements`.
pub type DistinctDerangements<P, S = Growable> = Unranked<Patterned<NoValueKept, P, S>>;

/// # Building [`DistinctDerangements`]
impl<P: Pool<Element: Ord>, S: Storage> DistinctDerangements<P, S> {
    /// Builds the generator in the given storage. It may panic if the elements' `Ord` is no total order.
    ///
    /// # Errors
    ///
    /// If the pool does not fit the storage, if a range has more than `usize::MAX` elements, or if the
    /// allocator refuses.
    pub fn new_in(pool: P, storage: S) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let n = pool_size(&pool)?;
        build(pool, n, |pool, slots| {
            Ok(NoValueKept::new(pool.view().elements(0), slots).map(|rule| (rule, n)))
        })
    }
}

/// The rule of distinct derangements.
///
/// A *class* is a run of equal values in the sorted pool, and is named by its first slot. A prefix can be
/// completed unless the unused elements of some class and the vacant places that held it are together more
/// than all the vacant places.
#[derive(Clone, Copy, Default)]
pub struct NoValueKept {
    /// The size of the largest class.
    largest: usize,
    /// The head of a list, by falling size, of the classes that have more than `modest` elements.
    large: usize,
    modest: usize,
}

/// The end of the list of classes, and what comes before its head.
const NONE: usize = usize::MAX;

/// A slot of the sorted pool. The fields after `class_of_place` matter only in the first of a class.
#[derive(Clone, Copy, Default)]
pub(crate) struct Slot {
    position: usize,
    /// The class of the value that the pool has at the place with this slot's number.
    class_of_place: usize,
    end: usize,
    /// The first unused slot, and how many of the vacant places held this class.
    unused: usize,
    vacant: usize,
    /// The next class that has unused elements. The first slot of all also has the head of that list.
    next: usize,
    head: usize,
    /// The next class in the list of the large ones.
    smaller: usize,
}

impl Slot {
    /// How many of the vacant places the class needs, or cannot use.
    #[inline(always)]
    fn load(&self) -> usize {
        self.end - self.unused + self.vacant
    }
}

/// The class at a place, and the one before it in the list.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    class: usize,
    before: usize,
    /// Whether no other class could stand there.
    is_forced: bool,
}

#[inline(always)]
fn link(slots: &mut [Slot], before: usize) -> &mut usize {
    if before < slots.len() { &mut slots[before].next } else { &mut slots[0].head }
}

impl NoValueKept {
    /// Fills in the slots, and gives the rule unless there are no items.
    fn new(pool: impl Elements<Element: Ord>, slots: &mut [Slot]) -> Option<Self> {
        let is_equal = sort_by_value(pool, slots, |slot| &mut slot.position);
        let mut class = 0;
        let mut largest = 0;
        for slot in 0..slots.len() {
            if slot > 0 && !is_equal(slots[slot - 1].position, slots[slot].position) {
                class = slot;
            }
            slots[slots[slot].position].class_of_place = class;
            slots[class].end = slot + 1;
            largest = largest.max(slot + 1 - class);
        }
        let mut rule = Self { largest, large: NONE, modest: slots.len().isqrt() };
        for class in 0..slots.len() {
            rule.list_if_large(slots, class);
        }
        (2 * largest <= slots.len()).then_some(rule)
    }

    fn list_if_large(&mut self, slots: &mut [Slot], class: usize) {
        let size = slots[class].end.saturating_sub(class);
        if size > self.modest {
            let before = self.large_classes(slots, size).last();
            let link = before.map_or(&mut self.large, |before| &mut slots[before].smaller);
            slots[class].smaller = core::mem::replace(link, class);
        }
    }

    /// The large classes that have at least `size` elements.
    fn large_classes(self, slots: &[Slot], size: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(self.large), |&class| Some(slots.get(class)?.smaller))
            .take_while(move |&class| slots.get(class).is_some_and(|slot| slot.end - class >= size))
    }

    /// Fills `place` where so many are `vacant` that only a large class can be short of room.
    #[inline(never)]
    fn enter_early(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        vacant: usize,
    ) -> bool {
        let slots = &*places.slots;
        let is_tight =
            |&class: &usize| class != slots[place].class_of_place && slots[class].load() == vacant;
        let Some(class) = self.large_classes(slots, vacant / 2).find(is_tight) else {
            return self.take(places, place, NONE, false);
        };
        if slots[class].unused + 1 == slots[class].end {
            return self.enter_late(places, place, vacant);
        }
        // The class stays in the list, so `vacate` may link it from a slot that is in no list.
        Self::put(places, place, Frame { class, before: class + 1, is_forced: true });
        true
    }

    /// Fills `place` after a look at every class that has unused elements.
    #[inline(always)]
    fn enter_late(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        vacant: usize,
    ) -> bool {
        let own = places.slots[place].class_of_place;
        let mut before = NONE;
        let mut class = places.slots[0].head;
        while let Some(slot) = places.slots.get(class) {
            if class != own && slot.load() == vacant {
                return self.take(places, place, before, true);
            }
            before = class;
            class = slot.next;
        }
        self.take(places, place, NONE, false)
    }

    /// Fills `place` with the first class after `before` that is not its own, if there is one.
    #[inline(always)]
    fn take(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        mut before: usize,
        is_forced: bool,
    ) -> bool {
        let own = places.slots[place].class_of_place;
        let mut class = *link(places.slots, before);
        if class == own {
            before = own;
            class = places.slots[own].next;
        }
        if class < places.slots.len() {
            Self::put(places, place, Frame { class, before, is_forced });
        }
        class < places.slots.len()
    }

    #[inline(always)]
    fn put(places: &mut Places<'_, Self, impl Elements>, place: usize, frame: Frame) {
        places.slots[frame.class].unused += 1;
        let Slot { unused, end, next, .. } = places.slots[frame.class];
        if unused == end {
            *link(places.slots, frame.before) = next;
        }
        places.slots[places.slots[place].class_of_place].vacant -= 1;
        places.frames[place] = frame;
        places.set(place, places.slots[unused - 1].position);
    }
}

impl Pattern for NoValueKept {
    type Frame = Frame;
    type Slot = Slot;

    #[cfg(feature = "memo")]
    const ENDS_BY_SET: bool = true;

    fn restart(self, places: &mut Places<'_, Self, impl Elements>) {
        let mut class = 0;
        let n = places.slots.len();
        while let Some(slot) = places.slots.get_mut(class) {
            let next = if slot.end < n { slot.end } else { NONE };
            *slot = Slot { unused: class, vacant: slot.end - class, next, head: 0, ..*slot };
            class = next;
        }
    }

    #[inline(always)]
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let vacant = places.frames.len() - place;
        // A class with no room to spare must go to the first place that can take it.
        if vacant > 2 * self.largest {
            self.take(places, place, NONE, false)
        } else if vacant > 2 * self.modest + 16 {
            self.enter_early(places, place, vacant)
        } else {
            self.enter_late(places, place, vacant)
        }
    }

    #[inline(always)]
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let Frame { class, is_forced, .. } = places.frames[place];
        self.vacate(places, place);
        !is_forced && self.take(places, place, class, false)
    }

    #[inline(always)]
    fn vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) {
        let Frame { class, before, .. } = places.frames[place];
        places.slots[class].unused -= 1;
        places.slots[places.slots[place].class_of_place].vacant += 1;
        *link(places.slots, before) = class;
    }

    #[inline(always)]
    fn branch(self, places: &Places<'_, Self, impl Elements>, place: usize) -> usize {
        places.frames[place].class
    }

    fn portion(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64> {
        let class = filled.frames[place].class;
        alike(class..filled.slots[class].end, 0..filled.slots.len())
    }

    #[inline(always)]
    fn visit(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool {
        depth == places.frames.len()
    }
}
