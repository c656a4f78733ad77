//! Checks of the methods that an iterator overrides.

/// Checks that `nth`, `size_hint`, `fold`, `position` and `find` agree with `expected`, from every position.
#[track_caller]
pub fn check_iterator<T: PartialEq + std::fmt::Debug>(
    mut iterator: impl Iterator<Item = T> + Clone,
    expected: &[T],
) {
    for position in 0..expected.len() + 2 {
        let rest = expected.get(position..).unwrap_or_default();
        assert_eq!(iterator.size_hint(), (rest.len(), Some(rest.len())));
        let folded = iterator.clone().fold(Vec::new(), |mut seen, item| {
            seen.push(item);
            seen
        });
        assert_eq!(folded, rest);
        for n in [0, 1, 2, 5, 40, rest.len().saturating_sub(1), rest.len(), usize::MAX] {
            let mut jumped = iterator.clone();
            assert_eq!(jumped.nth(n).as_ref(), rest.get(n));
            assert_eq!(jumped.next().as_ref(), rest.get(n.saturating_add(1)));
        }
        for passed in [0, 3, rest.len()] {
            let mut searched = iterator.clone();
            let mut seen = 0..;
            let found = searched.position(|_| seen.next() == Some(passed));
            assert_eq!(found, rest.get(passed).map(|_| passed));
            assert_eq!(searched.find(|_| true).as_ref(), rest.get(passed + 1));
            assert_eq!(searched.next().as_ref(), rest.get(passed + 2));
        }
        assert_eq!(iterator.next().as_ref(), rest.first());
    }
}

/// The same, from both ends.
#[track_caller]
pub fn check_double_ended<T: PartialEq + std::fmt::Debug + Clone>(
    mut iterator: impl DoubleEndedIterator<Item = T> + Clone,
    expected: &[T],
) {
    check_iterator(iterator.clone(), expected);
    check_iterator(iterator.clone().rev(), &expected.iter().rev().cloned().collect::<Vec<_>>());
    assert_eq!(
        (iterator.clone().count(), iterator.clone().last().as_ref()),
        (expected.len(), expected.last())
    );
    if let [_, middle @ .., _] = expected {
        let _ = (iterator.next(), iterator.next_back());
        check_iterator(iterator, middle);
    }
}
