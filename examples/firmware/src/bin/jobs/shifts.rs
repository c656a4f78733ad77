//! The number of ways to run two of six pumps in each of four shifts, with no pump in two shifts in a row.

use core::hint::black_box;

use combinate::{Fixed, Paths, masks};

const SHIFTS: usize = 4;

pub fn by_hand() -> u32 {
    fn count(pumps: u32, last: u32, shifts: usize) -> u32 {
        let Some(shifts) = shifts.checked_sub(1) else { return 1 };
        let mut ways = 0;
        for high in 1..pumps {
            for low in 0..high {
                let running = 1 << high | 1 << low;
                ways += if running & last == 0 { count(pumps, running, shifts) } else { 0 };
            }
        }
        ways
    }
    count(black_box(6), 0, SHIFTS)
}

pub fn by_paths() -> u32 {
    let Ok(pairs) = masks::combinations::<u32>(black_box(6), 2) else { return 0 };
    let next = |path: &[u32]| {
        let last = path.last().copied().unwrap_or(0);
        pairs.clone().filter(move |running| running & last == 0)
    };
    let is_full = |path: &[u32]| path.len() > SHIFTS;
    let Ok(plans) = Paths::new_in(0, SHIFTS + 1, next, is_full, Fixed::<{ SHIFTS + 1 }>) else {
        return 0;
    };
    plans.fold(0, |ways, _| ways + 1)
}
