//! The order of `n` jobs that clears five machines soonest. The children are tried by rising bound.

use combinate::{Board, Branch, Moves, backtrack, masks};

type Times = [u32; 5];

struct Shop {
    jobs: Vec<Times>,
    /// When each machine is free, and the work that it has left.
    free: Times,
    work: Times,
    /// The least time that any job spends after each machine.
    tails: Times,
    left: u32,
}

impl Shop {
    fn new(n: usize) -> Self {
        let times = super::numbers(5 * n, 1..100);
        let jobs: Vec<Times> =
            times.chunks(5).map(|job| std::array::from_fn(|machine| job[machine] as u32)).collect();
        let work = std::array::from_fn(|machine| jobs.iter().map(|job| job[machine]).sum());
        let tail = |machine: usize| {
            jobs.iter().map(|job| job[machine + 1..].iter().sum()).min().unwrap_or(0)
        };
        Self { free: [0; 5], work, tails: std::array::from_fn(tail), left: (1 << n) - 1, jobs }
    }

    /// When each machine would be free after `job`.
    #[inline(always)]
    fn after(&self, job: usize) -> Times {
        let mut done = 0;
        std::array::from_fn(|machine| {
            done = self.free[machine].max(done) + self.jobs[job][machine];
            done
        })
    }

    #[inline(always)]
    fn bound(&self, job: usize) -> u32 {
        let free = self.after(job);
        let end = |machine: usize| {
            free[machine] + self.work[machine] - self.jobs[job][machine] + self.tails[machine]
        };
        (0..5).map(end).max().unwrap_or(0)
    }
}

impl Board for Shop {
    /// A bound, and then a job in the low byte.
    type Move = u32;
    type Undo = Times;

    fn moves(&mut self, moves: &mut impl Moves<u32>) {
        moves.extend(masks::members(self.left).map(|job| self.bound(job) << 8 | job as u32));
        moves.sort_unstable();
    }

    #[inline]
    fn make(&mut self, chosen: u32) -> Times {
        let job = chosen as usize % 256;
        self.left ^= 1 << job;
        (0..5).for_each(|machine| self.work[machine] -= self.jobs[job][machine]);
        let free = self.after(job);
        std::mem::replace(&mut self.free, free)
    }

    #[inline]
    fn undo(&mut self, chosen: u32, free: Times) {
        let job = chosen as usize % 256;
        self.left ^= 1 << job;
        (0..5).for_each(|machine| self.work[machine] += self.jobs[job][machine]);
        self.free = free;
    }

    fn is_goal(&self) -> bool {
        self.left == 0
    }
}

pub fn ours(n: usize) -> u64 {
    let search = backtrack(Shop::new(n), n).minimize_by_move(
        |shop, _| shop.free[4],
        |_, _, next, best| {
            if best.rules_out(next >> 8) { Branch::SkipRest } else { Branch::Enter(()) }
        },
    );
    search.best().map_or(0, |(end, _)| end.into())
}

/// It leaves out the children that cannot beat the best before it sorts them.
pub fn by_hand(n: usize) -> u64 {
    fn visit(shop: &mut Shop, best: &mut u32) {
        if shop.left == 0 {
            *best = shop.free[4].min(*best);
        }
        let (mut children, mut len) = ([0; 16], 0);
        for job in masks::members(shop.left) {
            let bound = shop.bound(job);
            children[len % 16] = bound << 8 | job as u32;
            len += usize::from(bound < *best);
        }
        children[..len].sort_unstable();
        for &child in &children[..len] {
            if child >> 8 >= *best {
                break;
            }
            let free = shop.make(child);
            visit(shop, best);
            shop.undo(child, free);
        }
    }
    let mut best = u32::MAX;
    visit(&mut Shop::new(n), &mut best);
    best.into()
}
