//! From the values of an item back to its indices. Equal elements take the earliest positions that can serve.

use super::{State, classes};
use crate::error::Error;
use crate::pool::{Elements, View};

/// Which positions a place may take, given those before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Matching {
    Any,
    Rising,
    NotFalling,
    Unused,
    /// Unused, and not the place's own.
    Moved,
    /// Rising in the sorted pool, where each class is used from its first slot on.
    Sorted,
    /// The first unused slot of any class.
    UnusedInClass,
}

impl Matching {
    /// How many words `find` needs beside the indices.
    pub(crate) fn extra_words(self, width: usize) -> usize {
        if self == Self::UnusedInClass { width } else { 0 }
    }

    /// Writes the index of each of `values`. The order has yet to check that they make an item.
    pub(crate) fn find<V: View<Element: PartialEq>>(
        self,
        state: State<'_, V>,
        values: &[V::Element],
        indices: &mut [usize],
        used: &mut [usize],
    ) -> Result<(), Error> {
        for (place, value) in values.iter().enumerate() {
            let pool = state.pool.elements(place);
            let previous = indices[..place].last().copied();
            let matches =
                |slot| pool.element(classes::position(state, slot)).as_ref() == Some(value);
            let found = match self {
                Self::Any => pool.find(value, 0),
                Self::Rising => pool.find(value, previous.map_or(0, |index| index + 1)),
                Self::NotFalling => pool.find(value, previous.unwrap_or(0)),
                Self::Unused | Self::Moved => {
                    let twin = values[..place].iter().rposition(|other| other == value);
                    pool.find(value, twin.map_or(0, |twin| indices[twin] + 1))
                }
                Self::Sorted => {
                    let floor = previous.map_or(0, |index| classes::slot_of(state, index) + 1);
                    let class = classes::from_slot(state, floor).find(|class| matches(class.start));
                    class.map(|class| classes::position(state, class.start))
                }
                Self::UnusedInClass => classes::from_slot(state, 0).find_map(|class| {
                    let slot = class.start + used[class.start];
                    (slot < class.end && matches(slot)).then(|| {
                        used[class.start] += 1;
                        classes::position(state, slot)
                    })
                }),
            };
            indices[place] = found.ok_or_else(|| match pool.find(value, 0) {
                Some(_) => Error::ValueMisplaced { place, rule: self.rule() },
                None => Error::ValueNotInPool { place, len: pool.size() },
            })?;
        }
        if self == Self::Moved {
            move_fixed_points(values, indices);
        }
        Ok(())
    }

    fn rule(self) -> &'static str {
        match self {
            Self::Rising => {
                "the values must be in the pool's order, and no more often than it has them"
            }
            Self::Any | Self::NotFalling => "the values must be in the pool's order",
            Self::Sorted => {
                "the values must be in sorted order, and no more often than the pool has them"
            }
            Self::Unused | Self::Moved | Self::UnusedInClass => {
                "the pool does not have it that often"
            }
        }
    }
}

/// Trades each index at its own place for that of the next equal value, or failing that, of the one before.
fn move_fixed_points<T: PartialEq>(values: &[T], indices: &mut [usize]) {
    for place in 0..values.len() {
        let mut others = (place + 1..values.len()).chain((0..place).rev());
        if indices[place] != place {
            continue;
        }
        if let Some(twin) = others.find(|&twin| values[twin] == values[place]) {
            indices.swap(place, twin);
        }
    }
}
