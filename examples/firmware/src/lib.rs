//! What the firmware programs share.

#![no_std]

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
