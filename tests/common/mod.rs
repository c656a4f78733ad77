//! What the test programs share. They are several, so that no compiler takes much memory.

mod each_family;
mod iterators;

use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

pub(crate) use each_family::each_family;
pub use iterators::{check_double_ended, check_iterator};

/// Panics without the message that `panic!` prints.
pub fn unwind() -> ! {
    std::panic::resume_unwind(Box::new("on purpose"))
}

pub fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(work)
}

/// Checks `property` on so many seeded cases.
pub fn holds(cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(256, 1)).tests(cases).quickcheck(property);
}

/// A case as the fuzzer would make it.
pub fn random<T: for<'a> arbitrary::Arbitrary<'a>>(source: &mut Gen) -> T {
    let input: Vec<u8> = (0..400).map(|_| u32::arbitrary(source) as u8).collect();
    arbitrary::Unstructured::new(&input).arbitrary().expect("any input makes a case")
}
