//! The number of orders of eight tasks in which each meets its deadline. The search runs in slices.

use core::hint::black_box;
use core::task::Poll;

use combinate::*;

/// The time that a task takes, and its deadline.
type Task = (u8, u8);

const SLICE: usize = 20;

#[inline(always)]
fn request() -> &'static [Task; 8] {
    black_box(&[(5, 20), (3, 12), (8, 36), (2, 9), (7, 30), (4, 36), (6, 28), (1, 15)])
}

/// What the main loop does between slices.
#[inline(always)]
fn feed_watchdog() {
    black_box(());
}

pub fn by_hand() -> u32 {
    let tasks = request();
    let (mut order, mut depth, mut next, mut done, mut time) = ([0; 8], 0, 0, 0u8, 0);
    let mut ways = 0;
    loop {
        feed_watchdog();
        let mut steps = SLICE;
        while steps > 0 {
            if let Some(&(length, deadline)) = tasks.get(next) {
                next += 1;
                if done >> (next - 1) & 1 == 0 && time + length <= deadline {
                    order[depth % 8] = next - 1;
                    (depth, done, time) = (depth + 1, done | 1 << (next - 1), time + length);
                    (next, steps) = (0, steps - 1);
                    ways += u32::from(depth == tasks.len());
                }
            } else {
                let Some(last) = depth.checked_sub(1) else { return ways };
                let task = order[last % 8] % 8;
                (depth, done, time, next) =
                    (last, done ^ 1 << task, time - tasks[task].0, task + 1);
            }
        }
    }
}

#[inline(always)]
fn count(mut orders: Unranked<impl Resumable>) -> u32 {
    let mut ways = 0;
    loop {
        feed_watchdog();
        match orders.next_within(SLICE) {
            Poll::Pending => {}
            Poll::Ready(Some(_)) => ways += 1,
            Poll::Ready(None) => return ways,
        }
    }
}

#[inline(always)]
fn pruned() -> Option<Unranked<impl Resumable>> {
    let meets = |&time: &u8, order: &[Task]| match order {
        [.., (length, deadline)] if time + length <= *deadline => Branch::Enter(time + length),
        _ => Branch::Skip,
    };
    Permutations::new_in(&request()[..], 8, Fixed::<8>).ok()?.try_prune(0, meets).ok()
}

pub fn by_prune() -> u32 {
    pruned().map_or(0, count)
}

pub fn with_progress() -> u32 {
    let Some(mut orders) = pruned() else { return 0 };
    let mut ways = 0;
    loop {
        match orders.next_within(SLICE) {
            Poll::Pending => _ = black_box(orders.progress()),
            Poll::Ready(Some(_)) => ways += 1,
            Poll::Ready(None) => return ways,
        }
    }
}

struct Plan {
    tasks: &'static [Task; 8],
    done: u8,
    time: u8,
}

impl Board for Plan {
    type Move = u8;
    type Undo = ();

    fn moves(&mut self, moves: &mut impl Moves<u8>) {
        for (task, &(length, deadline)) in (0..).zip(self.tasks) {
            if self.done >> task & 1 == 0 && self.time + length <= deadline {
                moves.push(task);
            }
        }
    }

    fn make(&mut self, task: u8) {
        self.done ^= 1 << task;
        self.time += self.tasks[usize::from(task % 8)].0;
    }

    fn undo(&mut self, task: u8, (): ()) {
        self.done ^= 1 << task;
        self.time -= self.tasks[usize::from(task % 8)].0;
    }

    fn is_goal(&self) -> bool {
        self.done == u8::MAX
    }
}

pub fn by_backtrack() -> u32 {
    Backtrack::new_in(Plan { tasks: request(), done: 0, time: 0 }, 8, Fixed::<36>).map_or(0, count)
}
