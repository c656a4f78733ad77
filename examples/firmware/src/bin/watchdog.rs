//! Runs a long search in slices from a main loop, so that the watchdog is fed between them.

#![no_std]
#![no_main]

use core::task::Poll;

use combinate::{Fixed, Paths, masks};
use combinate_firmware::finish;
use cortex_m_semihosting::hprintln;

combinate_firmware::print_panics!();

const QUEENS: usize = 9;

/// How many prefixes the search may visit between two feeds.
const SLICE: usize = 20;

/// The columns that are taken, and the squares of the next row on each kind of attacked diagonal.
type Board = (u32, u32, u32);

fn moves(path: &[Board]) -> impl Iterator<Item = Board> + use<> {
    let (columns, left, right) = path[path.len() - 1];
    masks::members(!(!0 << QUEENS | columns | left | right)).map(move |column| {
        let queen = 1 << column;
        (columns | queen, (left | queen) << 1, (right | queen) >> 1)
    })
}

/// Reloads the nRF51's watchdog.
fn feed_watchdog() {
    // SAFETY: this is the watchdog's first reload register, which nothing else uses.
    unsafe { (0x4001_0600 as *mut u32).write_volatile(0x6e52_4635) }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let is_full = |path: &[Board]| path.len() > QUEENS;
    let mut boards =
        Paths::new_in((0, 0, 0), QUEENS + 1, moves, is_full, Fixed::<{ QUEENS + 1 }>).unwrap();
    let mut solutions = 0;
    let mut feeds = 0;
    loop {
        feed_watchdog();
        feeds += 1;
        match boards.next_within(SLICE) {
            Poll::Pending => {}
            Poll::Ready(Some(_)) => solutions += 1,
            Poll::Ready(None) => break,
        }
    }
    hprintln!("{} solutions, with {} feeds of the watchdog", solutions, feeds);
    assert_eq!(solutions, 352);
    finish()
}
