//! Searches that remember, against recursions with the same kind of map.

/// The orderings of `0..n` in which place `i` holds neither `i` nor the next number.
pub mod seatings {
    use combinate::{Branch, masks, permutations};
    use hashbrown::HashMap;

    #[inline(always)]
    fn barred(n: usize, place: usize) -> u32 {
        1 << place | 1 << if place + 1 == n { 0 } else { place + 1 }
    }

    pub fn ours(n: usize) -> u64 {
        let seatings = permutations(0..n, n).prune((), |(), guests| {
            let guest = 1 << guests[guests.len() - 1];
            if guest & barred(n, guests.len() - 1) == 0 { Branch::Enter(()) } else { Branch::Skip }
        });
        seatings.merged(1 << n, |(), _| ()).ok().and_then(|all| all.total()).unwrap_or(0) as u64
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
        let numbers = crate::jobs::numbers(3 * n, 0..1000);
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
        let search = orders.minimize(|plan, _| plan.2, |plan, _| plan.2);
        search
            .skip_dominated(1 << n, |plan, _| ((), plan.2))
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

/// The best load of `n` things, with no bound. A weight is followed only at a greater value than before.
pub mod loads {
    use combinate::{Branch, permutations_with_replacement};
    use hashbrown::HashMap;
    use hashbrown::hash_map::Entry;

    /// The weight and the value of each thing, and the room.
    fn things(n: usize) -> (Vec<[u32; 2]>, u32) {
        let numbers = crate::jobs::numbers(2 * n, 10..300);
        let things: Vec<_> =
            numbers.chunks(2).map(|thing| [thing[0] as u32, thing[1] as u32]).collect();
        let room = things.iter().map(|thing| thing[0]).sum::<u32>() / 2;
        (things, room)
    }

    pub fn ours(n: usize) -> u64 {
        let (things, room) = &things(n);
        let loads = permutations_with_replacement([true, false], n).prune(
            (0, 0),
            |&(weight, value), taken| {
                let [more, worth] =
                    if taken[taken.len() - 1] { things[taken.len() - 1] } else { [0; 2] };
                if weight + more <= *room {
                    Branch::Enter((weight + more, value + worth))
                } else {
                    Branch::Skip
                }
            },
        );
        let search = loads.maximize(|load, _| load.1, |_, _| u32::MAX);
        search.skip_dominated(1 << 22, |&load, _| load).best().map_or(0, |(value, _)| value.into())
    }

    pub fn by_hand(n: usize) -> u64 {
        fn visit(
            things: &[[u32; 2]],
            room: u32,
            value: u32,
            most: &mut [HashMap<u32, u32>],
            best: &mut u32,
        ) {
            let ([[weight, worth], things @ ..], [known, most @ ..]) = (things, most) else {
                return *best = value.max(*best);
            };
            match known.entry(room) {
                Entry::Occupied(known) if *known.get() >= value => return,
                entry => _ = entry.insert(value),
            }
            if *weight <= room {
                visit(things, room - weight, value + worth, most, best);
            }
            visit(things, room, value, most, best);
        }
        let ((things, room), mut best) = (things(n), 0);
        visit(&things, room, 0, &mut vec![HashMap::new(); n], &mut best);
        best.into()
    }
}

/// English peg solitaire from the empty `hole`, to the first way that leaves one peg there. The answer is its last move.
pub mod pegs {
    use combinate::{Board, Moves, backtrack, masks};
    use hashbrown::HashSet;

    /// The cross, with eight bits to a row.
    const HOLES: u64 = 0x1c_1c_7f_7f_7f_1c_1c;

    struct Pegs {
        pegs: u64,
        goal: u64,
    }

    /// Calls `visit` with the three holes of each jump, until that gives something.
    #[inline(always)]
    fn find_jump<T>(pegs: u64, mut visit: impl FnMut(u64) -> Option<T>) -> Option<T> {
        let free = HOLES & !pegs;
        [1, 8].into_iter().find_map(
            #[inline(always)]
            |step| {
                let starts = pegs >> step & (pegs & free >> (2 * step) | free & pegs >> (2 * step));
                masks::members(starts)
                    .find_map(|start| visit((1 | 1 << step | 1 << (2 * step)) << start))
            },
        )
    }

    impl Board for Pegs {
        type Move = u64;
        type Undo = ();

        #[inline(always)]
        fn moves(&mut self, moves: &mut impl Moves<u64>) {
            find_jump(self.pegs, |jump| (moves.push(jump), None::<()>).1);
        }

        fn make(&mut self, jump: u64) {
            self.pegs ^= jump;
        }

        fn undo(&mut self, jump: u64, (): ()) {
            self.pegs ^= jump;
        }

        fn is_goal(&self) -> bool {
            self.pegs == self.goal
        }
    }

    pub fn ours(hole: usize) -> u64 {
        let board = Pegs { pegs: HOLES ^ 1 << hole, goal: 1 << hole };
        backtrack(board, 31)
            .skip_dead_ends(1 << 24, |board, _| board.pegs)
            .next()
            .map_or(0, |jumps| jumps[30])
    }

    pub fn by_hand(hole: usize) -> u64 {
        fn solve(pegs: u64, goal: u64, seen: &mut HashSet<u64>) -> Option<u64> {
            seen.insert(pegs).then_some(())?;
            find_jump(pegs, |jump| {
                if pegs ^ jump == goal { Some(jump) } else { solve(pegs ^ jump, goal, seen) }
            })
        }
        solve(HOLES ^ 1 << hole, 1 << hole, &mut HashSet::new()).unwrap_or(0)
    }
}
