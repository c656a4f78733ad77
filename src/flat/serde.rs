//! A flat list is written and read as a sequence of sequences.

use core::fmt;

use serde::de::{Error as _, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Flat;
use crate::owned_item::OwnedItem;

impl<T: Serialize> Serialize for Flat<T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

impl<'de, T: Copy + Deserialize<'de>> Deserialize<'de> for Flat<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Items(Self::default()))
    }
}

struct Items<T>(Flat<T>);

impl<'de, T: Copy + Deserialize<'de>> Visitor<'de> for Items<T> {
    type Value = Flat<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of sequences")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut sequence: A) -> Result<Flat<T>, A::Error> {
        while let Some(item) = sequence.next_element::<OwnedItem<T>>()? {
            self.0.try_push(&item).map_err(A::Error::custom)?;
        }
        Ok(self.0)
    }
}
