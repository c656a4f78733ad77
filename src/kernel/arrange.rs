//! Every ordering of the item's last five elements: the kernel of full permutations.

use super::{Kernel, Next, Walk, set_from_end};
use crate::order::{State, Steps};
use crate::pool::View;

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 5;

/// The most items in a block, which is `DEPTH!`.
const MOST_ITEMS: u64 = 120;

/// An order of the orderings of a whole pool or subset, in which some elements may count as equal.
pub(crate) trait FullOrderings: Steps {
    const TIES: bool = false;

    /// What the order sorts the element at `place` by. Equal elements have equal keys.
    #[inline]
    fn key(state: State<'_, impl View>, place: usize) -> usize {
        state.get(place)
    }

    /// Moves from the first item that has the present places before `depth` to the first that has not.
    fn pass(walk: &mut Walk<'_, Self, impl View>, depth: usize) -> bool;
}

/// The kernel of a [`FullOrderings`] order.
pub(crate) struct LastFive;

/// The first place of a block.
#[inline]
fn first_place<O: Steps>(walk: &Walk<'_, O, impl View>) -> usize {
    walk.width.saturating_sub(DEPTH).max(walk.order.span(walk.width).start)
}

impl<O: FullOrderings, V: View> Kernel<O, V> for LastFive {
    /// The ties among its elements; see [`choose`].
    type Block = u8;

    // More than 12! items are seldom walked, so only items with ties have longer copies.
    const SHORTEST: usize = if O::TIES { 5 } else { 3 };
    const LONGEST: usize = if O::TIES { 16 } else { 12 };

    /// A block begins where its places are in ascending order.
    #[inline(never)]
    fn begin(&mut self, walk: &mut Walk<'_, O, V>) -> Next<u8> {
        let mut fits =
            walk.order.span(walk.width).len() >= 3 && walk.budget.for_block() > MOST_ITEMS;
        let mut ties = 0;
        for place in first_place(walk) + 1..walk.width {
            let before = O::key(walk.state.as_ref(), place - 1);
            let key = O::key(walk.state.as_ref(), place);
            fits &= before <= key;
            ties = ties << 1 | u8::from(O::TIES && before == key);
        }
        if fits { Next::Block(ties) } else { Next::Steps(1) }
    }

    #[inline]
    fn pass(&mut self, _: u8, walk: &mut Walk<'_, O, V>) -> Next<u8> {
        if O::pass(walk, first_place(walk)) { self.begin(walk) } else { Next::End }
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        ties: u8,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let [_, _, _, ..] = item else { return Ok(acc) };
        // A closure's wide loads would wait for narrow stores just before them. So items of small elements
        // take turns with a twin, and two are written before either is lent.
        let has_twin = const { K > 0 && size_of::<V::Element>() <= 8 };
        let mut twin = [item[0]; K];
        if has_twin {
            twin.copy_from_slice(item);
        }
        let k = item.len();
        let mut five = last_five(item);
        let choices = |places: usize| (if k >= places { 0 } else { places - 1 }..places).rev();
        for after in choices(5) {
            let Some(ties) = choose(&mut five, if O::TIES { ties } else { 0 }, after) else {
                continue;
            };
            let [element, mut four @ ..] = five;
            set_from_end(item, 4, element);
            set_from_end(&mut twin, 4, element);
            for after in choices(4) {
                let Some(ties) = choose(&mut four, ties, after) else {
                    continue;
                };
                let [element, ref a, ref b, ref c] = four;
                set_from_end(item, 3, element);
                set_from_end(&mut twin, 3, element);
                let set_tail = |row: &mut [V::Element], [a, b, c]: [&V::Element; 3]| {
                    if let [.., x, y, z] = row {
                        *x = *a;
                        *y = *b;
                        *z = *c;
                    }
                };
                macro_rules! lend {
                    ($row:expr, $is_new:expr) => {
                        if !O::TIES || $is_new {
                            acc = visit(acc, $row)?;
                        }
                    };
                }
                macro_rules! lend_pairs {
                    ($($first:expr, $first_is_new:expr, $second:expr, $second_is_new:expr;)*) => {$(
                        set_tail(item, $first);
                        if has_twin {
                            set_tail(&mut twin, $second);
                        }
                        lend!(item, $first_is_new);
                        if !has_twin {
                            set_tail(item, $second);
                        }
                        lend!(if has_twin { &twin } else { item }, $second_is_new);
                    )*};
                }
                let a_below_b = ties & 2 == 0;
                let b_below_c = ties & 1 == 0;
                lend_pairs! {
                    [a, b, c], true, [a, c, b], b_below_c;
                    [b, a, c], a_below_b, [b, c, a], a_below_b;
                    [c, a, b], b_below_c, [c, b, a], a_below_b && b_below_c;
                }
            }
        }
        Ok(acc)
    }
}

/// The last five elements. A shorter item is padded in front, and only the padding is ever chosen for those places.
#[inline(always)]
fn last_five<T: Copy>(item: &[T]) -> [T; DEPTH] {
    core::array::from_fn(|i| *item.get((item.len() + i).wrapping_sub(DEPTH)).unwrap_or(&item[0]))
}

/// Brings the element with `after` others behind it to the front of ascending `elements`, whose
/// earlier ones have each had their turn there. The rest stay ascending.
///
/// Bit `i` of `ties` is set if the element with `i` behind it equals the one before it. Returns the
/// ties of the rest, unless the chosen element repeats an earlier choice.
#[inline(always)]
fn choose<T: Copy, const N: usize>(elements: &mut [T; N], ties: u8, after: usize) -> Option<u8> {
    if after < N {
        (elements[0], elements[N - 1 - after]) = (elements[N - 1 - after], elements[0]);
    }
    // The element behind the chosen one now follows a smaller one.
    let behind = ties & ((1 << after) - 1) >> 1;
    (ties >> after & 1 == 0).then_some(ties >> (after + 1) << after | behind)
}
