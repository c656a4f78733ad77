//! The scheduler for trees.
//!
//! The work under a prefix is unknown beforehand, so the tree is split as the search goes. A thread takes the
//! earliest stretch that waits, walks it for one *stint*, and puts back the rest, split if others need work.
//! Stints come in rounds, which all end, so a late stretch never buries an early one on a thread's stack.

use alloc::collections::BTreeMap;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::stretch::{Address, Stand, Stretch, address_of};
use super::{Results, lock, share_out};
use crate::search::{Branches, explore};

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

/// The work that waits. Each stretch has a `P`, such as a rayon consumer, that is split as it is.
struct Agenda<P> {
    waiting: BTreeMap<Address, (Address, P)>,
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
    /// Ends the stints early: a thread has no work, or there is a new cutoff.
    wanted: AtomicBool,
    panicked: AtomicBool,
}

/// One thread's stint at a stretch, which gives a result `R`.
pub(crate) struct Stint<'a, P, R> {
    run: &'a Run<'a, P, R>,
    stretch: Stretch,
    pub(crate) part: P,
    /// The most prefixes that it visits, and how many it has.
    len: usize,
    visited: usize,
    began: Option<Instant>,
    /// The address of the prefix that it paused on.
    rest: Option<Address>,
}

/// Walks a tree from the address `start` on every thread, and reduces the results of the stints in order.
///
/// `work` gets the stints of one thread, and must [`finish`](Stint::finish) each. `before_round` runs while no
/// stint does, and gets the number of prefixes that the last round visited.
pub(crate) fn share_tree<P: Send, R: Send>(
    start: Address,
    (part, split_off_left): (P, fn(&P) -> P),
    before_round: impl Fn(usize),
    work: impl Fn(&mut dyn Iterator<Item = Stint<'_, P, R>>) + Sync,
    reduce: impl Fn(R, R) -> R + Sync,
) -> Option<R> {
    let waiting = BTreeMap::from([(start, (alloc::vec![usize::MAX], part))]);
    let agenda =
        Agenda { waiting, stints_left: 0, stint_len: FIRST_STINT, visited: 0, cutoff: None };
    let run = Run {
        agenda: Mutex::new(agenda),
        results: Results::new(),
        split_off_left,
        reduce: &reduce,
        wanted: AtomicBool::new(false),
        panicked: AtomicBool::new(false),
    };
    let mut reported = 0;
    while !lock(&run.agenda).waiting.is_empty() {
        let visited = lock(&run.agenda).visited;
        before_round(visited - core::mem::replace(&mut reported, visited));
        lock(&run.agenda).stints_left = STINTS * rayon::current_num_threads();
        share_out(&run.panicked, &|| run.take(), &|stints| work(stints));
        let mut agenda = lock(&run.agenda);
        agenda.stint_len = LONGEST_STINT.min(4 * agenda.stint_len);
    }
    run.results.into_values().reduce(&reduce)
}

impl<P, R> Run<'_, P, R> {
    fn take(&self) -> Option<Stint<'_, P, R>> {
        let mut agenda = lock(&self.agenda);
        let earliest = (agenda.stints_left > 0).then(|| agenda.waiting.pop_first()).flatten();
        self.wanted.store(earliest.is_none(), Relaxed);
        let (start, (end, part)) = earliest?;
        agenda.stints_left -= 1;
        let stretch = Stretch { start, end };
        let began = (HAS_CLOCK && rayon::current_num_threads() > 1).then(Instant::now);
        Some(Stint {
            run: self,
            stretch,
            part,
            len: agenda.stint_len,
            visited: 0,
            began,
            rest: None,
        })
    }

    fn add(&self, Stretch { start, end }: Stretch, part: P) {
        let mut agenda = lock(&self.agenda);
        if agenda.cutoff.as_ref().is_none_or(|cutoff| start < *cutoff) {
            agenda.waiting.insert(start, (end, part));
        }
    }
}

impl<P, R> Stint<'_, P, R> {
    /// The address at which the stint starts. Stints with greater addresses visit later prefixes.
    pub(crate) fn address(&self) -> &[usize] {
        &self.stretch.start
    }

    /// Moves `tree` to the stretch, and calls `visit` with each prefix until the stint ends. A failure ends the
    /// stint too, and leaves the later prefixes for another.
    #[inline]
    pub(crate) fn walk<B: Branches, A>(
        &mut self,
        mut tree: B,
        stand: &mut Stand,
        acc: A,
        mut visit: impl FnMut(A, &mut B, usize) -> Result<A, A>,
    ) -> A {
        let Some(mut position) = stand.move_to(&mut tree, &self.stretch.start) else { return acc };
        let mut until_look = 1;
        let (Ok(acc) | Err(acc)) = explore(tree, &mut position, acc, |acc, tree, depth| {
            let is_beyond = self.stretch.ends_before(tree, depth);
            if is_beyond || until_look == 0 && self.look(&mut until_look) {
                *stand = self.stop_on(address_of(tree, depth), is_beyond);
                return Err(acc);
            }
            until_look -= 1;
            visit(acc, tree, depth)
                .inspect_err(|_| *stand = self.stop_after(address_of(tree, depth)))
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

    #[cold]
    fn stop_on(&mut self, address: Address, is_beyond: bool) -> Stand {
        self.rest = (!is_beyond).then(|| address.clone());
        Stand(Some(self.rest.as_ref().unwrap_or(&self.stretch.end).clone()..=address))
    }

    #[cold]
    fn stop_after(&mut self, address: Address) -> Stand {
        self.rest = Some([&address[..], &[0]].concat());
        Stand::on(address)
    }

    /// Hands in the stint's result, and puts back the rest of its stretch. If it `is_final`, no later one matters.
    pub(crate) fn finish(self, result: R, is_final: bool) {
        let Self { run, stretch: Stretch { start, mut end }, mut part, .. } = self;
        let mut agenda = lock(&run.agenda);
        agenda.visited = agenda.visited.saturating_add(self.visited);
        let visited = agenda.visited;
        let gifts = if agenda.waiting.len() + 1 < rayon::current_num_threads() { GIFTS } else { 0 };
        if is_final && agenda.cutoff.as_ref().is_none_or(|cutoff| start < *cutoff) {
            agenda.waiting.split_off(&start);
            agenda.cutoff = Some(start.clone());
            run.wanted.store(true, Relaxed);
        }
        drop(agenda);
        if let Some(address) = self.rest {
            let mut rest =
                Stretch { end: core::mem::replace(&mut end, address.clone()), start: address };
            for later in core::iter::from_fn(|| rest.split_off(visited)).take(gifts) {
                let earlier = (run.split_off_left)(&part);
                run.add(later, core::mem::replace(&mut part, earlier));
            }
            run.add(rest, part);
        }
        run.results.add(start..end, result, run.reduce);
    }
}
