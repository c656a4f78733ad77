//! What the firmware programs share.

#![no_std]

mod checks;

pub use checks::{check, finish};

/// Ends the emulator, with a status of 0 only if the program `passed`.
#[cfg(target_os = "none")]
pub fn exit(passed: bool) -> ! {
    use cortex_m_semihosting::debug;
    loop {
        debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

/// The same on a desktop, where `no_panic` is also built, to cover the tuned kernels.
#[cfg(not(target_os = "none"))]
pub fn exit(passed: bool) -> ! {
    #[link(name = "c")]
    unsafe extern "C" {
        safe fn _exit(status: i32) -> !;
    }
    _exit(i32::from(!passed))
}

/// Defines a panic handler that cannot be linked, so that a program builds only if it has no panic path.
#[macro_export]
macro_rules! forbid_panics {
    () => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
            unsafe extern "C" {
                safe fn this_program_has_a_panic_path() -> !;
            }
            this_program_has_a_panic_path()
        }
    };
}

/// The depth that the stack has reached. The run-time paints it at the start.
pub fn stack_used() -> usize {
    const TOP: usize = 0x2000_4000;
    // SAFETY: the addresses are aligned and lie in RAM, above the statics.
    let word = |address: usize| unsafe { (address as *const u32).read_volatile() };
    let mut deepest = cortex_m_rt::heap_start() as usize;
    while deepest < TOP && word(deepest) == cortex_m_rt::STACK_PAINT_VALUE {
        deepest += 4;
    }
    TOP - deepest
}

/// The result of `work`, and how many ticks of the 16 MHz clock it took, which must be below 2^32.
pub fn ticks_of(work: fn() -> u32) -> (u32, u32) {
    const TIMER: usize = 0x4000_8000;
    const START: usize = 0;
    const CAPTURE: usize = 0x40;
    const BIT_MODE: usize = 0x508;
    const PRESCALER: usize = 0x510;
    const CAPTURED: usize = 0x540;
    // SAFETY: these are registers of the nRF51's first timer, which nothing else uses.
    let set =
        |register: usize, value| unsafe { ((TIMER + register) as *mut u32).write_volatile(value) };
    set(BIT_MODE, 3);
    set(PRESCALER, 0);
    set(START, 1);
    let result = work();
    set(CAPTURE, 1);
    // SAFETY: as above.
    (result, unsafe { ((TIMER + CAPTURED) as *const u32).read_volatile() })
}
