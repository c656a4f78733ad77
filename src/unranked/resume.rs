//! Going on from stored indices.

use super::{Event, Phase, Resumable, Unranked};
use crate::error::Error;
use crate::search::{Allowance, Branches, Position, descend};
use crate::storage::{HeapTable, SealedStorage};

/// The sign that a board has listed the moves of a position in another order, so that its branch numbers name nothing.
/// It is a mark that no list of moves is long enough for, and the depth of that position.
#[derive(Clone)]
pub struct Drift([usize; 2]);

impl Drift {
    const MARK: usize = usize::MAX - 1;

    pub(crate) fn at(depth: usize) -> Self {
        Self([Self::MARK, depth])
    }

    /// What stands in for a checkpoint.
    pub(super) fn checkpoint(&self) -> &[usize] {
        &self.0
    }

    /// Fails if there is any drift.
    pub(super) fn check(drift: Option<&Self>) -> Result<(), Error> {
        drift.map_or(Ok(()), |&Self([_, depth])| Err(Error::MovesReordered { depth }))
    }
}

/// # Resuming
impl<L: Resumable> Unranked<L> {
    /// Stands on the item with these [`indices`](Self::indices), and lends it.
    ///
    /// ```
    /// let mut rings = combinate::necklaces(b"ab", 4);
    /// assert_eq!(rings.seek_indices(&[0, 1, 0, 1])?, b"abab");
    /// assert!(rings.seek_indices(&[1, 0, 1, 0]).is_err());
    /// assert_eq!(rings.next(), Some(&b"abbb"[..]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// It follows the item's own prefixes, and tries at most the earlier values of each place on the way. After
    /// `minimize` or `maximize`, the items are the present one and those that beat the best so far.
    ///
    /// # Errors
    ///
    /// If they are not those of an item, if a board's moves change their order, or if the allocator refuses a
    /// copy of the present ones. Nothing moves.
    #[doc(alias = "resume")]
    pub fn seek_indices(&mut self, indices: &[usize]) -> Result<&[L::Element], Error> {
        if self.phase != Phase::On || self.indices() != indices {
            self.try_move(indices, |this, matched| {
                let len = this.position.depth;
                let is_item = matched == len && this.listing.branches().visit(len);
                this.phase = Phase::On;
                if is_item { Ok(()) } else { Err(Error::NoSuchItem { len, matched }) }
            })?;
        }
        Ok(self.listing.prefix(self.position.depth).0)
    }

    /// Stands so that the walk goes on with whatever follows the prefix with these indices, its children first.
    ///
    /// ```
    /// let mut rings = combinate::necklaces(b"ab", 4);
    /// rings.resume_after(&[0, 1])?;
    /// assert_eq!(rings.next(), Some(&b"abab"[..]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Pass it a [`checkpoint`](Self::checkpoint) of a generator with the same arguments. If a rule now cuts
    /// the prefix, the walk goes on after that cut. It tries at most the earlier values of each place on the way.
    ///
    /// # Errors
    ///
    /// If no prefix has these indices, if a board's moves change their order, or if the allocator refuses a
    /// copy of the present ones. Nothing moves.
    pub fn resume_after(&mut self, indices: &[usize]) -> Result<(), Error> {
        self.try_move(indices, |_, _| Ok(()))
    }

    /// Stands on the prefix with these indices, and calls `check` with the number of its places that the rules
    /// keep. On an error it goes back to where it stood.
    fn try_move(
        &mut self,
        indices: &[usize],
        check: fn(&mut Self, usize) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if let (true, &[Drift::MARK, depth]) = (L::NATURE.has_limit, indices) {
            return Err(Error::MovesReordered { depth });
        }
        Drift::check(self.listing.drift())?;
        let mut result = Ok(());
        self.go_away(indices.len(), &mut |this, address| {
            result = this.stand_on(indices, address).and_then(|matched| check(this, matched));
            result.is_ok()
        })?;
        result
    }

    /// Calls `work`, which may move anywhere, with space for the address of a prefix of `depth` places. Unless that
    /// returns true, it then goes back to where it stood.
    pub(super) fn go_away(
        &mut self,
        depth: usize,
        work: &mut dyn FnMut(&mut Self, &mut [usize]) -> bool,
    ) -> Result<(), Error> {
        let phase = self.phase;
        let is_on_prefix = matches!(phase, Phase::On | Phase::Paused);
        let len = if is_on_prefix { self.position.depth } else { 0 };
        if is_on_prefix {
            self.listing.notify(Event::Replaying);
            Drift::check(self.listing.drift())?;
        }
        let refused = self.position.refused;
        // Indices that outnumber the places are refused before their branch numbers are written.
        let words = len + depth.max(len).min(L::Storage::MAX_LEN);
        L::Storage::with_table::<2, _, _>(words, &mut HeapTable::default(), &mut |table| {
            let (present, address) = table.split_at_mut(len);
            present.copy_from_slice(self.listing.prefix(len).1);
            self.listing.notify(Event::Left);
            if work(self, address) {
                self.listing.notify(Event::Moved);
                return Ok(());
            }
            if is_on_prefix {
                self.stand_on(present, address)?;
                // A bound or a table may have refused it, which a seek does not ask.
                self.position.refused = refused;
            }
            if !is_on_prefix || self.phase == Phase::Paused {
                self.phase = phase;
            }
            self.listing.notify(Event::Returned);
            Ok(())
        })?
    }

    /// Goes from the root to the prefix with these indices, and returns how many of its places the rules keep.
    /// `address` is working space.
    fn stand_on(&mut self, indices: &[usize], address: &mut [usize]) -> Result<usize, Error> {
        let depth = indices.len();
        self.fill_places(indices)?;
        let mut refused = None;
        if L::NATURE.has_rules {
            let address = &mut address[..depth];
            let steps = &Allowance::new(0);
            let mut tree = self.listing.unbounded(steps);
            tree.write_address(address);
            tree.restart();
            refused = descend(&mut tree, steps, address);
        }
        Drift::check(self.listing.drift())?;
        // The generator stands on a cut prefix itself, so that its checkpoint is the one that it was given.
        if refused.is_some() {
            self.fill_places(indices)?;
        }
        self.position = Position { refused: refused.unwrap_or(0), ..Position::on(depth) };
        self.phase = if refused == Some(0) { Phase::After } else { Phase::Paused };
        Ok(refused.map_or(depth, |len| len.saturating_sub(1)))
    }

    /// Stands on the item with these indices, in a listing that has no rules, or with none, past the last.
    pub(crate) fn stand_on_item(&mut self, indices: Option<&[usize]>) {
        self.phase = Phase::After;
        if let Some(indices) = indices.filter(|indices| self.fill_places(indices).is_ok()) {
            (self.phase, self.position) = (Phase::On, Position::on(indices.len()));
        }
    }

    /// Fills the places with these indices, whatever the rules would say.
    fn fill_places(&mut self, indices: &[usize]) -> Result<(), Error> {
        let len = indices.len();
        self.phase = Phase::Before;
        if !self.begin_walk() {
            return Err(Error::NoItems);
        }
        let mut tree = self.listing.unbounded(());
        let matched = (0..len).take_while(|&place| tree.seek(place, indices)).count();
        drop(tree);
        Drift::check(self.listing.drift())?;
        if matched == len {
            self.listing.write_prefix(len);
        }
        let is_found = matched == len && self.listing.prefix(len).1 == indices;
        if is_found { Ok(()) } else { Err(Error::NoSuchItem { len, matched }) }
    }
}
