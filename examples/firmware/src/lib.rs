//! What the firmware programs share.

#![no_std]

use cortex_m_semihosting::debug;

/// Ends the emulator, with a status of 0 only if the program `passed`.
pub fn exit(passed: bool) -> ! {
    loop {
        debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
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
