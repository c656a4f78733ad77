//! The number of ways to put eight tasks in three slots, so that no slot overruns.

use core::hint::black_box;

use combinate::*;

/// The time that is left in each slot.
type Left = [u8; 3];

#[inline(always)]
fn request() -> (&'static [u8; 8], Left) {
    (black_box(&[5, 3, 8, 2, 7, 4, 6, 1]), black_box([14; 3]))
}

/// What is left once the last of the tasks that have `slots` has taken its time.
#[inline(always)]
fn place(times: &[u8; 8], mut left: Left, slots: &[u8]) -> Option<Left> {
    let time = left.get_mut(usize::from(*slots.last()?))?;
    *time = time.checked_sub(*times.get(slots.len() - 1)?)?;
    Some(left)
}

pub fn by_hand() -> u32 {
    fn count(times: &[u8], left: &mut Left) -> u32 {
        let [time, rest @ ..] = times else { return 1 };
        let mut ways = 0;
        for slot in 0..left.len() {
            if left[slot] >= *time {
                left[slot] -= time;
                ways += count(rest, left);
                left[slot] += time;
            }
        }
        ways
    }
    let (times, mut left) = request();
    count(times, &mut left)
}

pub fn by_prune() -> u32 {
    let (times, left) = request();
    let rule =
        |&left: &Left, slots: &[u8]| place(times, left, slots).map_or(Branch::Skip, Branch::Enter);
    let Ok(all) = PermutationsWithReplacement::new_in(0..3, 8, Fixed::<8>) else { return 0 };
    let Ok(plans) = all.try_prune(left, rule) else { return 0 };
    plans.fold(0, |ways, _| ways + 1)
}

pub fn by_paths() -> u32 {
    let (times, left) = request();
    let moves = |path: &[Left]| {
        let (left, time) = (path[path.len() - 1], times[(path.len() - 1) % 8]);
        (0..3usize).filter_map(move |slot| {
            let mut left = left;
            let room = left.get_mut(slot)?;
            *room = room.checked_sub(time)?;
            Some(left)
        })
    };
    let Ok(plans) = Paths::new_in(left, 9, moves, |path| path.len() == 9, Fixed::<9>) else {
        return 0;
    };
    plans.fold(0, |ways, _| ways + 1)
}
