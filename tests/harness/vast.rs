//! The checks of a space that is too large to list: the ways to reach an item must agree.

use super::{Item, Subject};

/// How many items after the rank are walked.
const NEAR: usize = 40;

/// Checks `rank`, and the items after it.
pub fn probe<'a>(subject: &mut dyn Subject<'a>, rank: u128) {
    let total = subject.total();
    let exists = |rank: u128| total.is_none_or(|total| rank < total);
    assert_eq!(subject.seek(rank).is_some(), exists(rank));
    if !exists(rank) {
        // The last items, from the other end.
        for remaining in 0..total.unwrap_or_default().min(3) {
            assert!(subject.prev().is_some());
            assert_eq!((subject.remaining(), subject.has_next()), (Some(remaining), remaining > 0));
            assert_eq!(subject.rank(), total.map(|total| total - 1 - remaining));
        }
        return;
    }
    let start = subject.duplicate();
    let indices = subject.indices();
    assert_eq!(subject.rank(), Some(rank));
    assert!(total.is_none_or(|total| subject.remaining() == Some(total - 1 - rank)));
    let walked: Vec<Item> = subject
        .current()
        .into_iter()
        .chain(std::iter::from_fn(|| subject.next()))
        .take(NEAR)
        .collect();
    let last = walked.len() - 1;
    assert!(walked.len() == NEAR || total == rank.checked_add(walked.len() as u128));

    assert_eq!(start.duplicate().nth(last.saturating_sub(1)).as_ref(), walked[1..].last());
    if let Some(end) = rank.checked_add(walked.len() as u128) {
        assert_eq!(subject.seek(end - 1).as_ref(), walked.last());
        assert!(walked[..last].iter().rev().all(|item| subject.prev().as_ref() == Some(item)));
        let mut folded = Vec::new();
        let count = subject.range(rank..end).try_count(&mut |item| (folded.push(item), true).1);
        assert_eq!((count, &folded), (Ok(walked.len()), &walked));
    }
    subject.seek_end();
    assert_eq!(subject.seek_indices(&indices).as_ref(), Ok(&walked[0]));
    assert_eq!((subject.rank(), subject.next().as_ref()), (Some(rank), walked.get(1)));
}
