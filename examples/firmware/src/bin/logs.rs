//! Logs each type that the feature `defmt` serves, and checks that its values are in the frame.

#![no_std]
#![no_main]

use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicU8, AtomicUsize};

use combinate::{Branch, Change, Combinations, Fixed};
use combinate_firmware::finish;

combinate_firmware::print_panics!();

/// The last frame, and its length. A real program would send it to a debug probe.
static FRAME: [AtomicU8; 64] = [const { AtomicU8::new(0) }; 64];
static LEN: AtomicUsize = AtomicUsize::new(0);

#[defmt::global_logger]
struct Logger;

// SAFETY: the program has one thread and no interrupts, so frames never overlap.
unsafe impl defmt::Logger for Logger {
    fn acquire() {
        LEN.store(0, Relaxed);
    }

    unsafe fn flush() {}

    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        let len = LEN.load(Relaxed);
        FRAME[len..].iter().zip(bytes).for_each(|(cell, &byte)| cell.store(byte, Relaxed));
        LEN.store(len + bytes.len(), Relaxed);
    }
}

#[track_caller]
fn assert_logs(value: impl defmt::Format, expected: &[u8]) {
    defmt::println!("{}", value);
    let frame = FRAME.each_ref().map(|cell| cell.load(Relaxed));
    assert!(frame[..LEN.load(Relaxed)].windows(expected.len()).any(|bytes| bytes == expected));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let triples = |k| Combinations::new_in(201..=250u8, k, Fixed::<3>);
    assert_logs(triples(3).unwrap().into_iter().next().unwrap(), &[201, 202, 203]);
    assert_logs(triples(41).unwrap_err(), &[41, 0, 0, 0, 3, 0, 0, 0]);
    assert_logs(Branch::Enter(0xabcd_u16), &[0xcd, 0xab]);
    assert_logs(Change::Replaced { removed: 77, added: 99 }, &[77, 0, 0, 0, 99, 0, 0, 0]);
    finish()
}
