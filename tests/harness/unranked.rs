//! The checks of an unranked generator against a list of its items.

use combinate::{Listing, Resumable, Unranked};

use super::Item;
use super::elements::Element;
use super::subject::values;

/// The indices and the elements of the present item.
fn seen(generator: &Unranked<impl Listing<Element: Element>>) -> Option<(Item, Item)> {
    generator.current().map(|item| (generator.indices().to_vec(), values(item)))
}

/// Checks steps, folds, resets and seeks against the indices and elements of the `expected` items.
pub fn check_walks<L: Resumable<Element: Element> + Clone>(
    start: &Unranked<L>,
    expected: &[(Item, Item)],
) {
    let mut stepped = start.clone();
    assert_eq!((seen(&stepped), stepped.indices()), (None, &[][..]));
    for position in 0..expected.len() + 2 {
        stepped.next();
        assert_eq!(seen(&stepped).as_ref(), expected.get(position), "item {position}");
        if position % (expected.len() / 4 + 1) == 0 {
            let rest = expected.get(position + 1..).unwrap_or_default();
            let mut folded = Vec::new();
            stepped.clone().for_each(|item| folded.push(values(item)));
            assert!(folded.iter().eq(rest.iter().map(|(_, item)| item)));
            check_seeks(stepped.clone(), position, expected);
        }
    }
    stepped.reset();
    stepped.next();
    assert_eq!(seen(&stepped).as_ref(), expected.first());
}

/// Seeks some item and near misses of it, from the item at `position`. A refusal must move nothing.
fn check_seeks<L: Resumable<Element: Element> + Clone>(
    start: Unranked<L>,
    position: usize,
    expected: &[(Item, Item)],
) {
    let target = expected
        .get((position * 7 + 3) % expected.len().max(1))
        .map_or(vec![], |(indices, _)| indices.clone());
    let mut tries = vec![
        target.clone(),
        [&target[..], &[position]].concat(),
        target[..target.len() / 2].to_vec(),
    ];
    for place in [0, target.len() / 2, target.len().wrapping_sub(1)]
        .into_iter()
        .filter(|&place| place < target.len())
    {
        for index in [target[place] + 1, target[place].wrapping_sub(1)] {
            tries.push([&target[..place], &[index], &target[place + 1..]].concat());
        }
    }
    for indices in tries {
        let mut sought = start.clone();
        let found = expected.iter().position(|(own, _)| *own == indices);
        assert_eq!(
            sought.seek_indices(&indices).ok().map(values).as_ref(),
            found.map(|found| &expected[found].1)
        );
        let now = found.unwrap_or(position);
        assert_eq!(seen(&sought).as_ref(), expected.get(now));
        sought.next();
        assert_eq!(seen(&sought).as_ref(), expected.get(now + 1));
    }
}
