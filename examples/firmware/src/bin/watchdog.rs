//! Runs a long search in slices from a main loop, so that the watchdog is fed between them.

#![no_std]
#![no_main]

use core::task::Poll;

use combinate::{Backtrack, Board, Error, Fixed, Moves};
use combinate_firmware::finish;
use cortex_m_semihosting::hprintln;

combinate_firmware::print_panics!();

const QUEENS: usize = 9;

/// How many prefixes the search may visit between two feeds.
const SLICE: usize = 20;

/// The most moves that wait at once: each row has one free column fewer than the row before.
const MOVES: usize = QUEENS * (QUEENS + 1) / 2;

/// The columns that are taken, and the squares of the next row on each kind of attacked diagonal.
#[derive(Clone, Copy, Default)]
struct Queens {
    columns: u32,
    left: u32,
    right: u32,
}

impl Board for Queens {
    type Move = u8;
    type Undo = Self;

    fn moves(&mut self, moves: &mut impl Moves<u8>) {
        let attacked = self.columns | self.left | self.right;
        moves.extend((0..QUEENS as u8).filter(|column| attacked >> column & 1 == 0));
    }

    fn make(&mut self, column: u8) -> Self {
        let (queen, before) = (1 << column, *self);
        self.columns |= queen;
        self.left = (self.left | queen) << 1;
        self.right = (self.right | queen) >> 1;
        before
    }

    fn undo(&mut self, _: u8, before: Self) {
        *self = before;
    }

    fn is_goal(&self) -> bool {
        self.columns == (1 << QUEENS) - 1
    }
}

/// A task that owns its search. The type holds no closure, so a field or a `static` can name it.
struct Solver {
    search: Backtrack<Queens, Fixed<MOVES>>,
    solutions: u32,
}

impl Solver {
    fn new() -> Result<Self, Error> {
        Ok(Self { search: Backtrack::new_in(Queens::default(), QUEENS, Fixed)?, solutions: 0 })
    }

    /// Runs one slice, and gives the number of solutions once it has found them all.
    fn poll(&mut self) -> Poll<u32> {
        match self.search.next_within(SLICE) {
            Poll::Pending => {}
            Poll::Ready(Some(_)) => self.solutions += 1,
            Poll::Ready(None) => return Poll::Ready(self.solutions),
        }
        Poll::Pending
    }
}

/// Reloads the nRF51's watchdog.
fn feed_watchdog() {
    // SAFETY: this is the watchdog's first reload register, which nothing else uses.
    unsafe { (0x4001_0600 as *mut u32).write_volatile(0x6e52_4635) }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut solver = Solver::new().unwrap();
    let mut feeds = 0;
    let solutions = loop {
        feed_watchdog();
        feeds += 1;
        if let Poll::Ready(solutions) = solver.poll() {
            break solutions;
        }
    };
    hprintln!("{} solutions, with {} feeds of the watchdog", solutions, feeds);
    assert_eq!(solutions, 352);
    finish()
}
