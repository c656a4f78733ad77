//! An owned item is written and read as a sequence.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Error as _, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::OwnedItem;
use crate::storage::{ItemBuffer, Storage};

/// It writes what a slice or a `Vec` of the same elements would.
impl<T: Copy + Serialize, S: Storage> Serialize for OwnedItem<T, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        self.as_slice().serialize(serializer)
    }
}

/// It reads what a `Vec` would. A sequence that is too long for the storage is an error, and is read no further
/// than the first element too many.
impl<'de, T: Copy + Deserialize<'de>, S: Storage> Deserialize<'de> for OwnedItem<T, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Sequence(PhantomData))
    }
}

struct Sequence<T, S>(PhantomData<(T, S)>);

impl<'de, T: Copy + Deserialize<'de>, S: Storage> Visitor<'de> for Sequence<T, S> {
    type Value = OwnedItem<T, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<Self::Value, A::Error> {
        let mut failure = None;
        let mut elements = core::iter::from_fn(|| {
            sequence.next_element().unwrap_or_else(|error| {
                failure = Some(error);
                None
            })
        })
        .fuse();
        let limit = S::MAX_LEN;
        let buffer = ItemBuffer::collect(elements.by_ref().take(limit));
        match (buffer.filter(|_| elements.next().is_none()), failure) {
            (_, Some(error)) => Err(error),
            (Some(buffer), None) => Ok(OwnedItem(buffer)),
            (None, None) => Err(A::Error::custom(format_args!(
                "an item of more than {limit} elements is longer than the storage's limit of {limit}"
            ))),
        }
    }
}
