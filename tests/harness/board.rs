//! A board that checks how it is used, and a naive model of its sequences.

use combinate::{Board, Moves};

use super::Item;

/// Its moves are a part of the pool that depends on all the moves so far.
#[derive(Clone)]
pub struct Trail<'a> {
    pool: &'a [usize],
    /// The positions of this kind, of three, are no goals.
    refused: usize,
    pub made: Item,
}

impl<'a> Trail<'a> {
    pub fn new(pool: &'a [usize], refused: usize) -> Self {
        Self { pool, refused, made: Vec::new() }
    }

    pub fn choices(&self) -> Item {
        let from = (self.made.iter().sum::<usize>() + self.made.len()) % (self.pool.len() + 1);
        self.pool[from..].iter().copied().take(3).collect()
    }

    /// The indices and the moves of each item, by a recursion over copies.
    pub fn listing(&self, longest: usize) -> Vec<(Item, Item)> {
        let mut all = Vec::from_iter(self.is_goal().then(|| (vec![], self.made.clone())));
        for (index, choice) in self.choices().into_iter().enumerate().filter(|_| longest > 0) {
            let child = Self { made: [&self.made[..], &[choice]].concat(), ..*self };
            let below = child.listing(longest - 1).into_iter();
            all.extend(below.map(|(indices, item)| ([&[index], &indices[..]].concat(), item)));
        }
        all
    }
}

impl Board for Trail<'_> {
    type Move = usize;
    type Undo = Box<usize>;

    fn moves(&mut self, moves: &mut impl Moves<usize>) {
        assert!(moves.is_empty());
        moves.extend(self.choices().into_iter().rev());
        moves.reverse();
    }

    fn make(&mut self, chosen: usize) -> Box<usize> {
        assert!(self.choices().contains(&chosen));
        self.made.push(chosen);
        Box::new(self.made.len())
    }

    fn undo(&mut self, chosen: usize, len: Box<usize>) {
        assert_eq!((self.made.len(), self.made.pop()), (*len, Some(chosen)));
    }

    fn is_goal(&self) -> bool {
        (self.made.last().unwrap_or(&0) + self.made.len()) % 3 != self.refused
    }
}
