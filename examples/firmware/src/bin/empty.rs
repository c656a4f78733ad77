//! Does nothing. The flash that the other programs take is measured against it.

#![no_std]
#![no_main]

combinate_firmware::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    combinate_firmware::exit(core::hint::black_box(true))
}
