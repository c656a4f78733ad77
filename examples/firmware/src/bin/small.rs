//! Walks `Combinations` by `next` and, after a `reset`, by `for_each`, in the least flash.

#![no_std]
#![no_main]

use core::hint::black_box;

use combinate::{Combinations, Fixed};

combinate_firmware::forbid_panics!();

#[cfg(target_pointer_width = "32")]
const _: () = assert!(size_of::<Combinations<&[u8], Fixed<8>>>() <= 128);

fn walk(pins: &[u8], k: usize) -> Option<u32> {
    let mut sum = 0;
    let mut picks = Combinations::new_in(pins, k, Fixed::<8>).ok()?;
    while let Some(pick) = picks.next() {
        sum += u32::from(*pick.first()?);
    }
    picks.reset();
    picks.for_each(|pick| sum += pick.iter().map(|&pin| u32::from(pin)).sum::<u32>());
    Some(sum)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    combinate_firmware::exit(walk(black_box(&[1, 2, 3, 4, 5]), black_box(3)) == Some(15 + 90))
}
