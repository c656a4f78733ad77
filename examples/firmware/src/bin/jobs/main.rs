//! Runs the one job whose number was in the variable `JOB` at build time, so that the program links no other.
//!
//! It prints the job's name, and in hexadecimal its answer, the stack that it took and the ticks of the clock.

#![no_std]
#![no_main]

mod change;
mod clock;
mod pll;
mod resistors;
mod schedule;
mod shares;
mod shifts;
mod sums;
mod syndromes;
mod tasks;
mod timer;
mod tour;
mod wires;

use core::hint::black_box;

use combinate_firmware::{exit, stack_used, ticks_of};
use cortex_m_semihosting::hio;

/// A name, and the work. Each job that is done by hand comes before those that are measured against it.
type Job = (&'static str, fn() -> u32);

const JOBS: &[Job] = &[
    ("nothing", || 0),
    ("resistors, by hand", resistors::by_hand::<0>),
    ("resistors, fold", resistors::by_fold),
    ("resistors, for", resistors::by_for),
    ("resistors, next", resistors::by_next),
    ("resistors, run-time k", resistors::by_run_time_k),
    ("different resistors, by hand", resistors::by_hand::<1>),
    ("different resistors, fold", resistors::different_by_fold),
    ("different resistors, for", resistors::different_by_for),
    ("different resistors, u64 masks", resistors::different_by_masks),
    ("clock, by hand", clock::by_hand),
    ("clock, fold", clock::by_fold),
    ("tasks, by hand", tasks::by_hand),
    ("tasks, try_prune", tasks::by_prune),
    ("tasks, paths", tasks::by_paths),
    ("sums, by hand", sums::by_hand),
    ("sums, SubsetsWithSum", sums::ours),
    ("best dividers, by hand", clock::best_by_hand),
    ("best dividers, min_by_key", clock::best_by_key),
    ("wires, by hand", wires::by_hand),
    ("wires, fold", wires::by_fold),
    ("wires, arrays", wires::by_arrays),
    ("wires, skip", wires::by_skip),
    ("schedule, by hand", schedule::by_hand),
    ("schedule, backtrack", schedule::by_backtrack),
    ("schedule, try_prune", schedule::by_prune),
    ("schedule, progress", schedule::with_progress),
    ("tour, by hand", tour::by_hand),
    ("tour, minimize", tour::by_minimize),
    ("shifts, by hand", shifts::by_hand),
    ("shifts, paths", shifts::by_paths),
    ("change, by hand", change::by_hand),
    ("change, CountsWithSum", change::by_fold::<6>),
    ("change, in Fixed<32>", change::by_fold::<32>),
    ("change, total in Fixed<48>", change::by_total),
    ("shares, by hand", shares::by_hand),
    ("shares, nth", shares::by_nth),
    ("timer, by hand", timer::by_hand),
    ("timer, min_by_key", timer::by_key),
    ("two bits, by hand", syndromes::two_by_hand),
    ("two bits, in Fixed<2>", syndromes::two::<2>),
    ("two bits, in Fixed<3>", syndromes::two::<3>),
    ("two bits, in Fixed<8>", syndromes::two::<8>),
    ("one or two bits, by hand", syndromes::one_or_two_by_hand),
    ("one or two bits, Subsets", syndromes::one_or_two),
    ("eight bytes, by hand", syndromes::bytes_by_hand),
    ("eight bytes, combinate", syndromes::bytes_by_combinate),
    ("first PLL, by hand", pll::first_by_hand),
    ("first PLL, find", pll::by_find),
    ("first PLL, filter", pll::by_filter),
    ("first PLL, for", pll::by_for),
    ("last PLL, by hand", pll::last_by_hand),
    ("last PLL, rev", pll::by_rev),
    ("best PLL, by hand", pll::best_by_hand),
    ("best PLL, min_by_key", pll::by_key),
    ("capacitors, by hand", sums::nearest_by_hand),
    ("capacitors, nearest", sums::nearest::<u16>),
    ("capacitors, nearest in f32", sums::nearest::<f32>),
];

const JOB: Job = match option_env!("JOB") {
    Some(number) => match usize::from_str_radix(number, 10) {
        Ok(number) if number < JOBS.len() => JOBS[number],
        _ => ("", || 0),
    },
    None => JOBS[0],
};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(false)
}

/// Links neither division nor formatting, which would hide what a job adds.
fn print(numbers: [u32; 3]) -> Result<(), ()> {
    let mut out = hio::hstdout()?;
    out.write_all(JOB.0.as_bytes())?;
    for number in numbers {
        out.write_all(b"\t0x")?;
        for digit in (0..8).rev() {
            out.write_all(&[b"0123456789abcdef"[(number >> (4 * digit) & 15) as usize]])?;
        }
    }
    out.write_all(b"\n")
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (answer, ticks) = ticks_of(black_box(JOB.1));
    exit(print([answer, stack_used() as u32, ticks]).is_ok())
}
