//! A value of any type for each place.

use super::Storage;
use crate::error::{Error, or_panic};

/// What a search keeps for each place, which need not be `Copy`. Each place starts with nothing.
pub(crate) struct Stack<T, S: Storage>(S::Stack<T>);

impl<T, S: Storage> Stack<T, S> {
    /// Gets the memory, and gives a closure that builds the stack in it. It then passes through no `Result`.
    #[inline(always)]
    pub(crate) fn allocate(len: usize) -> Result<impl FnOnce() -> Self, Error> {
        let build = S::stack(len)?;
        Ok(
            #[inline(always)]
            move || Self(build()),
        )
    }

    #[inline(always)]
    pub(crate) fn as_ref(&self) -> &[Option<T>] {
        self.0.as_ref()
    }

    #[inline(always)]
    pub(crate) fn as_mut(&mut self) -> &mut [Option<T>] {
        self.0.as_mut()
    }
}

impl<T: Clone, S: Storage> Clone for Stack<T, S> {
    fn clone(&self) -> Self {
        let mut copy = or_panic(Self::allocate(self.as_ref().len()))();
        copy.as_mut().clone_from_slice(self.as_ref());
        copy
    }
}
