//! Sharing tasks among the threads of a rayon pool.
//!
//! A closure that waits on rayon lets its thread take up any other job, on top of its own stack. With
//! a job for each task, such waits would nest without limit, and bury an early task under a late one.
//! So there is at most one job for each thread, which takes tasks in order, and a job that finds
//! itself on top of another returns at once. Callers keep the tasks of one call finite, since a job
//! may still be on top of a closure's own.

use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// What a job does with its tasks, of which there is at least one.
type Work<'a, T> = &'a (dyn Fn(&mut dyn Iterator<Item = T>) + Sync);

struct Workers<'a, T> {
    take: &'a (dyn Fn() -> Option<T> + Sync),
    work: Work<'a, T>,
    panicked: &'a AtomicBool,
    /// Whether each thread of the pool is in a job.
    busy: Vec<AtomicBool>,
    /// How many jobs are running or waiting to.
    jobs: AtomicUsize,
}

/// Calls `work` on every thread, with the tasks that `take` gives there. A panic raises `panicked`, after
/// which no task is begun.
pub(crate) fn share_out<T>(
    panicked: &AtomicBool,
    take: &(dyn Fn() -> Option<T> + Sync),
    work: Work<'_, T>,
) {
    let busy = (0..rayon::current_num_threads()).map(|_| AtomicBool::new(false)).collect();
    let workers = Workers { take, work, panicked, busy, jobs: AtomicUsize::new(1) };
    rayon::scope(|scope| workers.run_job(scope));
}

impl<T> Workers<'_, T> {
    fn run_job<'s>(&'s self, scope: &rayon::Scope<'s>) {
        let busy = &self.busy[rayon::current_thread_index().unwrap_or_default()];
        if !busy.swap(true, Relaxed) {
            let guard = RaiseOnDrop(self.panicked);
            let take = || {
                let task = (!self.panicked.load(Relaxed)).then(self.take)??;
                let missing = self.busy.len() - self.jobs.fetch_max(self.busy.len(), Relaxed);
                (0..missing).for_each(|_| scope.spawn(|scope| self.run_job(scope)));
                Some(task)
            };
            if let Some(first) = take() {
                (self.work)(&mut core::iter::once(first).chain(core::iter::from_fn(take)));
            }
            core::mem::forget(guard);
            busy.store(false, Relaxed);
        }
        self.jobs.fetch_sub(1, Relaxed);
    }
}

/// Tells of a panic in this call alone, where `thread::panicking` would tell of an outer one too.
struct RaiseOnDrop<'a>(&'a AtomicBool);

impl Drop for RaiseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}

/// A panic ends the whole run, so poison means nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
