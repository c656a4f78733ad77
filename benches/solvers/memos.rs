//! Two searches that remember, against recursions with the same kind of map.

/// The orderings of `0..n` in which place `i` holds neither `i` nor the next number.
pub mod seatings {
    use combinate::{Branch, masks, permutations};
    use hashbrown::HashMap;

    #[inline(always)]
    fn barred(n: usize, place: usize) -> u32 {
        1 << place | 1 << if place + 1 == n { 0 } else { place + 1 }
    }

    pub fn ours(n: usize) -> u64 {
        let seatings = permutations(0..n, n).prune(0u32, |&taken, guests| {
            let guest = 1 << guests[guests.len() - 1];
            if guest & barred(n, guests.len() - 1) == 0 {
                Branch::Enter(taken | guest)
            } else {
                Branch::Skip
            }
        });
        seatings.merged(1 << n, |&taken, _| taken).ok().and_then(|all| all.total()).unwrap_or(0)
            as u64
    }

    pub fn by_hand(n: usize) -> u64 {
        fn count(n: usize, place: usize, free: u32, known: &mut HashMap<u32, u128>) -> u128 {
            if free == 0 {
                return 1;
            }
            if let Some(&ways) = known.get(&free) {
                return ways;
            }
            let guests = masks::members(free & !barred(n, place));
            let ways = guests.map(|guest| count(n, place + 1, free ^ 1 << guest, known)).sum();
            known.insert(free, ways);
            ways
        }
        count(n, 0, (1 << n) - 1, &mut HashMap::new()) as u64
    }
}

/// The order of `n` jobs with the least weighted tardiness. A set of jobs is followed only at a lower cost than before.
pub mod tardiness {
    use combinate::{Branch, masks, permutations};
    use hashbrown::HashMap;
    use hashbrown::hash_map::Entry;

    /// The jobs that are done, the time and the cost.
    type Plan = (u32, u32, u32);

    /// The length, the weight and the due time of each job, by rising due time.
    fn jobs(n: usize) -> Vec<[u32; 3]> {
        let numbers = crate::solvers::numbers(3 * n, 0..1000);
        let job = |job: &[u64]| {
            [1 + job[0] % 100, 1 + job[1] % 10, job[2] * n as u64 / 40].map(|number| number as u32)
        };
        let mut jobs: Vec<_> = numbers.chunks(3).map(job).collect();
        jobs.sort_by_key(|job| job[2]);
        jobs
    }

    #[inline(always)]
    fn then((done, time, cost): Plan, job: usize, jobs: &[[u32; 3]]) -> Plan {
        let [length, weight, due] = jobs[job];
        (done | 1 << job, time + length, cost + weight * (time + length).saturating_sub(due))
    }

    pub fn ours(n: usize) -> u64 {
        let jobs = &jobs(n);
        let orders = permutations(0..n, n).prune((0, 0, 0), |&plan, order| {
            Branch::Enter(then(plan, order[order.len() - 1], jobs))
        });
        let search = orders.skip_dominated(1 << n, |&(done, _, cost), _| (done, cost));
        search
            .minimize(|plan, _| plan.2, |plan, _| plan.2)
            .best()
            .map_or(0, |(cost, _)| cost.into())
    }

    pub fn by_hand(n: usize) -> u64 {
        fn visit(jobs: &[[u32; 3]], plan: Plan, least: &mut HashMap<u32, u32>, best: &mut u32) {
            let left = !(!0 << jobs.len() | plan.0);
            if left == 0 {
                *best = plan.2;
            }
            for job in masks::members(left) {
                let plan @ (done, _, cost) = then(plan, job, jobs);
                if cost >= *best {
                    continue;
                }
                match least.entry(done) {
                    Entry::Occupied(known) if *known.get() <= cost => continue,
                    entry => _ = entry.insert(cost),
                }
                visit(jobs, plan, least, best);
            }
        }
        let mut best = u32::MAX;
        visit(&jobs(n), (0, 0, 0), &mut HashMap::new(), &mut best);
        best.into()
    }
}
