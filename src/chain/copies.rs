//! Collecting items whose number is not known beforehand.

use alloc::vec::Vec;

use super::SealedLend;
use crate::error::Error;
use crate::flat::{Flat, MOST_BYTES};
use crate::storage::{try_filled, try_reserve};

#[inline]
pub(crate) fn to_flat<L: SealedLend>(mut items: L) -> Result<Flat<L::Of>, Error> {
    let mut flat = Flat::default();
    items.lend_until::<false, _, _>((), |(), item| {
        check_size(flat.len(), flat.bytes(), size_of_val(item))?;
        flat.try_push(item)
    })?;
    Ok(flat)
}

#[inline]
pub(crate) fn to_vecs<L: SealedLend>(mut items: L) -> Result<Vec<Vec<L::Of>>, Error> {
    let mut all = Vec::new();
    items.lend_until::<false, _, _>(0, |bytes, item| {
        let item_bytes = size_of::<Vec<L::Of>>() + size_of_val(item);
        check_size(all.len(), bytes, item_bytes)?;
        try_reserve(&mut all, 1)?;
        all.push(try_filled(item.iter().copied())?);
        Ok(bytes + item_bytes as u128)
    })?;
    Ok(all)
}

/// Whether another item may follow `len` that take so many `bytes`.
#[inline(always)]
fn check_size(len: usize, bytes: u128, item_bytes: usize) -> Result<(), Error> {
    let item_bytes = item_bytes as u128;
    if bytes + item_bytes.max(1) > MOST_BYTES {
        return Err(Error::TooLargeToCollect { items: Some(len as u128 + 1), item_bytes });
    }
    Ok(())
}
