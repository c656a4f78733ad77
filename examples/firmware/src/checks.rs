//! What the programs that check results share.

use combinate::{Error, Family, Fixed, Generator, Source};
use cortex_m_semihosting::hprintln;

/// Checks the total, by counting and by both walks, and the item in the middle.
#[inline(never)]
pub fn check<F: Family, P: Source<Element: PartialEq>>(
    built: Result<Generator<F, P, Fixed<8>>, Error>,
    total: u128,
    middle: &[P::Element],
) {
    let mut generator = built.unwrap();
    let mut walked = 0;
    while let Some(item) = generator.next() {
        assert!((item == middle) == (walked == total / 2), "item {walked} of {total}");
        walked += 1;
    }
    assert_eq!((walked, generator.total()), (total, Some(total)));
    assert!(generator.seek(total / 2) == Some(middle));
    assert_eq!(generator.fold(total / 2 + 1, |count, _| count + 1), total);
}

/// Reports the stack that the program took, and ends it.
pub fn finish() -> ! {
    let stack = crate::stack_used();
    hprintln!("all checks passed in {} bytes of stack", stack);
    crate::exit(true)
}

/// Defines a panic handler that prints the message, and fails.
#[macro_export]
macro_rules! print_panics {
    () => {
        #[panic_handler]
        fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
            cortex_m_semihosting::hprintln!("{}", info);
            $crate::exit(false)
        }
    };
}
