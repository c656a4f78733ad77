//! A caller's own tree.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use allocation_counter::measure;
use combinate::*;

use crate::common::unwind;
use crate::solvers::count;

pub fn queens<S: Storage>(
    n: usize,
    storage: S,
) -> Unranked<impl Prunable<Element = [u32; 3], State = (), Storage = S> + Clone> {
    let moves = move |path: &[[u32; 3]]| {
        let [columns, left, right] = path[path.len() - 1];
        let free = masks::members(!(!0 << n | columns | left | right)).map(|column| 1 << column);
        free.map(move |queen| [columns | queen, (left | queen) << 1, (right | queen) >> 1])
    };
    Paths::new_in([0; 3], n + 1, moves, move |path| path.len() > n, storage).unwrap()
}

#[test]
fn a_rook_has_the_known_paths() {
    let steps = |path: &[(i8, i8, u16)]| {
        let (x, y, seen) = path[path.len() - 1];
        let near = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)].into_iter();
        let inside = near.filter(|(x, y)| (0..4).contains(x) && (0..4).contains(y));
        inside.map(move |(x, y)| (x, y, seen | 1 << (4 * x + y))).filter(move |next| next.2 != seen)
    };
    assert_eq!(count(paths((0, 0, 1), 16, steps, |path| matches!(path, [.., (3, 3, _)]))), 184);
}

#[test]
fn successors_are_read_lazily() {
    let mut endless = paths(0u64, 3, |_| 1.., |path| path.len() == 3);
    assert_eq!(endless.nth(4), Some(&[0, 1, 5][..]));
    assert_eq!(endless.seek_indices(&[0, 1 << 40, 2]), Ok(&[0, (1 << 40) + 1, 3][..]));
    for vast in [usize::MAX, usize::MAX - 1, usize::MAX / 2] {
        assert!(endless.resume_after(&[0, vast]).is_err());
    }
    assert!(0.99 < endless.progress() && endless.progress() < 1.0);
}

#[test]
fn a_longest_that_does_not_fit_is_an_error() {
    let error = Paths::new_in(0, 9, |_| 0..2, |_| true, Fixed::<8>).unwrap_err();
    assert!(matches!(error, Error::ItemTooLong { len: 9, capacity: 8, .. }));
    assert!(Paths::new_in(0, usize::MAX, |_| 0..2, |_| true, Growable).is_err());
    assert_eq!(
        [0, 1].map(|longest| count(paths(0, longest, |_| -> [u8; 1] { unwind() }, |_| true))),
        [0, 1]
    );
}

#[test]
fn fixed_storage_needs_no_heap() {
    let used = measure(|| {
        let pruned = queens(8, Fixed::<20>)
            .prune(0, |sum, path| Branch::Enter(sum + path[path.len() - 1][1]));
        let mut search = pruned.maximize(|&sum, _| sum, |_, _| u32::MAX);
        assert!(search.next_within(9).is_pending() && search.progress() < 1.0);
        assert!(search.resume_after(&[0, 3]).is_ok() && search.best().is_some());
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn after_a_panic_nothing_leaks_and_reset_mends_the_walk() {
    for fatal in 1..40 {
        let token = Rc::new(());
        let calls = std::cell::Cell::new(0);
        let tick = || calls.replace(calls.get() + 1) + 1 == fatal && unwind();
        let successors = |_: &[u8]| {
            let held = (tick(), token.clone());
            (0..2).filter(move |_| !held.0 && Rc::strong_count(&held.1) > 1).inspect(|_| _ = tick())
        };
        let rule = |state: &Rc<()>, _: &[u8]| (tick(), Branch::Enter(state.clone())).1;
        let mut walk = paths(0, 5, successors, |_| !tick()).prune(token.clone(), rule);
        assert!(catch_unwind(AssertUnwindSafe(|| walk.all(|_| true))).is_err());
        assert!(walk.next().is_none());
        walk.reset();
        assert_eq!(count(walk), 31);
        assert_eq!(Rc::strong_count(&token), 1);
    }
}
