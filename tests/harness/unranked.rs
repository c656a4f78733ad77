//! The checks of an unranked generator against a list of its items.

use combinate::{Error, Resumable, Unranked};

use super::Item;
use super::elements::Element;
use super::subject::values;

/// Any unranked generator behind one trait, so that the checks are compiled once.
pub trait Walk<'a> {
    fn duplicate(&self) -> Box<dyn Walk<'a> + 'a>;
    fn current(&self) -> Option<Item>;
    fn indices(&self) -> Item;
    fn next(&mut self);
    fn reset(&mut self);
    fn folded(&self) -> Vec<Item>;
    fn seek_indices(&mut self, indices: &[usize]) -> Result<Item, Error>;
}

impl<'a, L: Resumable<Element: Element> + Clone + 'a> Walk<'a> for Unranked<L> {
    fn duplicate(&self) -> Box<dyn Walk<'a> + 'a> {
        Box::new(self.clone())
    }

    fn current(&self) -> Option<Item> {
        self.current().map(values)
    }

    fn indices(&self) -> Item {
        self.indices().to_vec()
    }

    fn next(&mut self) {
        self.next();
    }

    fn reset(&mut self) {
        self.reset();
    }

    fn folded(&self) -> Vec<Item> {
        let mut all = Vec::new();
        self.clone().for_each(|item| all.push(values(item)));
        all
    }

    fn seek_indices(&mut self, indices: &[usize]) -> Result<Item, Error> {
        self.seek_indices(indices).map(values)
    }
}

/// The indices and the elements of the present item.
fn seen(generator: &dyn Walk<'_>) -> Option<(Item, Item)> {
    generator.current().map(|item| (generator.indices(), item))
}

/// Checks steps, folds, resets and seeks against the indices and elements of the `expected` items.
pub fn check_walks(start: &dyn Walk<'_>, expected: &[(Item, Item)]) {
    let stepped = &mut *start.duplicate();
    assert_eq!((seen(stepped), stepped.indices()), (None, vec![]));
    for position in 0..expected.len() + 2 {
        stepped.next();
        assert_eq!(seen(stepped).as_ref(), expected.get(position), "item {position}");
        if position % (expected.len() / 4 + 1) == 0 {
            let rest = expected.get(position + 1..).unwrap_or_default();
            assert!(stepped.folded().iter().eq(rest.iter().map(|(_, item)| item)));
            check_seeks(stepped, position, expected);
        }
    }
    stepped.reset();
    stepped.next();
    assert_eq!(seen(stepped).as_ref(), expected.first());
}

/// Seeks some item and near misses of it, from the item at `position`. A refusal must move nothing.
fn check_seeks(start: &dyn Walk<'_>, position: usize, expected: &[(Item, Item)]) {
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
        let sought = &mut *start.duplicate();
        let found = expected.iter().position(|(own, _)| *own == indices);
        assert_eq!(
            sought.seek_indices(&indices).ok().as_ref(),
            found.map(|found| &expected[found].1)
        );
        let now = found.unwrap_or(position);
        assert_eq!(seen(sought).as_ref(), expected.get(now));
        sought.next();
        assert_eq!(seen(sought).as_ref(), expected.get(now + 1));
    }
}
