//! The scheduler for trees.
//!
//! The work under a prefix is unknown beforehand, so the tree is split as the search goes. A thread takes the
//! earliest stretch that waits, walks it for one *stint*, and puts back the rest, split if others need work.
//! Each stretch has a generator of its own: the rest keeps the one that walked, and a part that is split off gets a clone.
//! Stints come in rounds, which all end, so a late stretch never buries an early one on a thread's stack.

use alloc::collections::BTreeMap;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::stretch::{Address, Start, Stretch};
use super::{Results, lock, share_out};
use crate::kernel::cold_path;
use crate::search::{Branches, Meter, Position, explore};

/// The most prefixes between two looks at the other threads. The first looks come sooner, in case each is slow.
const LOOK_EVERY: usize = 512;

/// How long a stint goes on though another thread has no work. A hand-over takes some microseconds.
const SHORTEST_STINT: Duration = Duration::from_micros(100);

/// In a browser, reading the clock would panic. There a stint goes on for [`LOOK_EVERY`] prefixes instead.
const HAS_CLOCK: bool = cfg!(not(all(target_family = "wasm", target_os = "unknown")));

/// The most prefixes in a stint of the first round, and of any. Stints start short, so an early match costs little.
const FIRST_STINT: usize = 32;
const LONGEST_STINT: usize = 1 << 22;

/// How many stints a round has for each thread.
const STINTS: usize = 16;

/// How many stretches a thread splits off when others are idle. Some of them turn out to be empty.
const GIFTS: usize = 12;

/// The work that waits. Each stretch has a `P`, which is its generator and perhaps a rayon consumer, that is split as it is.
struct Agenda<P> {
    waiting: BTreeMap<Address, (Stretch, P)>,
    stints_left: usize,
    stint_len: usize,
    visited: usize,
    /// No prefix after this address matters.
    cutoff: Option<Address>,
}

struct Run<'a, P, R> {
    agenda: Mutex<Agenda<P>>,
    results: Results<Address, R>,
    split_off_left: fn(&P) -> P,
    reduce: &'a (dyn Fn(R, R) -> R + Sync),
    /// Whether to leave the rest of the tree. Once it has said so, it goes on doing so.
    is_over: &'a (dyn Fn() -> bool + Sync),
    /// Ends the stints early: a thread has no work, or there is a new cutoff.
    wanted: AtomicBool,
    panicked: AtomicBool,
}

/// One thread's stint at a stretch, which gives a result `R`.
pub(crate) struct Stint<'a, P, R> {
    pub(crate) course: Course<'a, P, R>,
    pub(crate) part: P,
}

/// How far a stint goes.
pub(crate) struct Course<'a, P, R> {
    run: &'a Run<'a, P, R>,
    stretch: Stretch,
    /// The most prefixes that it visits, and how many it has.
    len: usize,
    visited: usize,
    began: Option<Instant>,
    /// What is left of the stretch.
    rest: Option<Start>,
}

/// Walks a tree from `start` on every thread until it `is_over`. It gives the results of the stints, reduced in order,
/// and the earliest stretch that is left.
///
/// `work` gets the stints of one thread, and must [`finish`](Stint::finish) each. `before_round` runs while no
/// stint does, and gets any one part and the number of prefixes that the last round visited.
pub(crate) fn share_tree<P: Send, R: Send>(
    start: Start,
    (part, split_off_left): (P, fn(&P) -> P),
    before_round: fn(&mut P, usize),
    is_over: &(dyn Fn() -> bool + Sync),
    work: impl Fn(&mut dyn Iterator<Item = Stint<'_, P, R>>) + Sync,
    reduce: impl Fn(R, R) -> R + Sync,
) -> (Option<R>, Option<(Start, P)>) {
    let agenda = Agenda {
        waiting: BTreeMap::new(),
        stints_left: 0,
        stint_len: FIRST_STINT,
        visited: 0,
        cutoff: None,
    };
    let run = Run {
        agenda: Mutex::new(agenda),
        results: Results::new(),
        split_off_left,
        reduce: &reduce,
        is_over,
        wanted: AtomicBool::new(false),
        panicked: AtomicBool::new(false),
    };
    run.add(Stretch { start, end: alloc::vec![usize::MAX] }, part);
    let mut reported = 0;
    while !lock(&run.agenda).waiting.is_empty() && !is_over() {
        let mut agenda = lock(&run.agenda);
        let visited = agenda.visited - core::mem::replace(&mut reported, agenda.visited);
        agenda.waiting.values_mut().take(1).for_each(|(_, part)| before_round(part, visited));
        agenda.stints_left = STINTS * rayon::current_num_threads();
        drop(agenda);
        share_out(&run.panicked, &|| run.take(), &|stints| work(stints));
        let mut agenda = lock(&run.agenda);
        agenda.stint_len = LONGEST_STINT.min(4 * agenda.stint_len);
    }
    let left =
        lock(&run.agenda).waiting.pop_first().map(|(_, (stretch, part))| (stretch.start, part));
    (run.results.into_values().reduce(&reduce), left)
}

impl<P, R> Run<'_, P, R> {
    fn take(&self) -> Option<Stint<'_, P, R>> {
        let is_over = (self.is_over)();
        let mut agenda = lock(&self.agenda);
        let earliest =
            (agenda.stints_left > 0 && !is_over).then(|| agenda.waiting.pop_first()).flatten();
        self.wanted.store(earliest.is_none(), Relaxed);
        let (_, (stretch, part)) = earliest?;
        agenda.stints_left -= 1;
        let began = (HAS_CLOCK && rayon::current_num_threads() > 1).then(Instant::now);
        Some(Stint {
            course: Course {
                run: self,
                stretch,
                len: agenda.stint_len,
                visited: 0,
                began,
                rest: None,
            },
            part,
        })
    }

    fn add(&self, stretch: Stretch, part: P) {
        let mut agenda = lock(&self.agenda);
        if agenda.cutoff.as_ref().is_none_or(|cutoff| stretch.start.address < *cutoff) {
            agenda.waiting.insert(stretch.start.address.clone(), (stretch, part));
        }
    }
}

impl<P, R> Course<'_, P, R> {
    /// The address at which the stint starts. Stints with greater addresses visit later prefixes.
    pub(crate) fn address(&self) -> &[usize] {
        &self.stretch.start.address
    }

    /// Moves the stretch's own `tree` to it, and calls `visit` with each prefix until the stint ends. A failure or a
    /// stop of the tree's `meter` ends the stint too, and leaves the later prefixes for another.
    #[inline]
    pub(crate) fn walk<B: Branches, A>(
        &mut self,
        (mut tree, meter): (B, impl Meter),
        acc: A,
        mut visit: impl FnMut(A, &mut B, usize) -> Result<A, A>,
    ) -> A {
        let Some(mut position) = self.stretch.start.enter(&mut tree, meter) else { return acc };
        let mut until_look = 1;
        let (Ok(acc) | Err(acc)) = explore(tree, &mut position, acc, |acc, tree, depth| {
            if self.stretch.ends_before(tree, depth) {
                return Err(acc);
            }
            let refused = if meter.has_stopped() { depth } else { 0 };
            until_look -= 1;
            match if refused > 0 { Err(acc) } else { visit(acc, tree, depth) } {
                Ok(acc) if until_look > 0 || !self.look(&mut until_look) => Ok(acc),
                Ok(acc) | Err(acc) => {
                    cold_path();
                    self.rest =
                        Some(Start::after(tree, Position { refused, ..Position::on(depth) }));
                    Err(acc)
                }
            }
        });
        acc
    }

    /// Returns whether to pause, and sets the number of prefixes until the next look.
    #[inline(always)]
    fn look(&mut self, until_look: &mut usize) -> bool {
        *until_look = self.visited.clamp(1, LOOK_EVERY);
        self.visited += *until_look;
        self.is_over()
    }

    #[cold]
    fn is_over(&self) -> bool {
        self.visited > self.len
            || self.run.panicked.load(Relaxed)
            || self.run.wanted.load(Relaxed)
                && match self.began {
                    Some(began) => began.elapsed() > SHORTEST_STINT,
                    None => !HAS_CLOCK && self.visited > LOOK_EVERY,
                }
    }
}

impl<P, R> Stint<'_, P, R> {
    /// Hands in the stint's result, and puts back the rest of its stretch. If it `is_final`, no later one matters.
    pub(crate) fn finish(self, result: R, is_final: bool) {
        let Self { course: Course { run, stretch, visited, rest, .. }, mut part } = self;
        let (start, mut end) = (stretch.start.address, stretch.end);
        let mut agenda = lock(&run.agenda);
        agenda.visited = agenda.visited.saturating_add(visited);
        let visited = agenda.visited;
        let gifts = if !is_final && agenda.waiting.len() + 1 < rayon::current_num_threads() {
            GIFTS
        } else {
            0
        };
        if is_final && agenda.cutoff.as_ref().is_none_or(|cutoff| start < *cutoff) {
            agenda.waiting.split_off(&start);
            agenda.cutoff = Some(start.clone());
            run.wanted.store(true, Relaxed);
        }
        drop(agenda);
        if let Some(start) = rest.filter(|rest| rest.address < end) {
            let mut rest =
                Stretch { end: core::mem::replace(&mut end, start.address.clone()), start };
            for later in core::iter::from_fn(|| rest.split_off(visited)).take(gifts) {
                let earlier = (run.split_off_left)(&part);
                run.add(later, core::mem::replace(&mut part, earlier));
            }
            run.add(rest, part);
        }
        run.results.add(start..end, result, run.reduce);
    }
}
