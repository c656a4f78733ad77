//! The checks of an unranked generator against a list of its items.

use std::task::Poll;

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
    fn next_within(&mut self, steps: usize) -> Poll<Option<Item>>;
    fn progress(&self) -> f64;
    fn checkpoint(&self) -> Option<Item>;
    fn resume_after(&mut self, indices: &[usize]) -> Result<(), Error>;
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

    fn next_within(&mut self, steps: usize) -> Poll<Option<Item>> {
        self.next_within(steps).map(|item| item.map(values))
    }

    fn progress(&self) -> f64 {
        self.progress()
    }

    fn checkpoint(&self) -> Option<Item> {
        self.checkpoint().map(Vec::from)
    }

    fn resume_after(&mut self, indices: &[usize]) -> Result<(), Error> {
        self.resume_after(indices)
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
    check_pauses(start, expected);
}

/// Walks in short slices. Some go on in a new generator, from the checkpoint of the one before.
fn check_pauses(start: &dyn Walk<'_>, expected: &[(Item, Item)]) {
    let mut sliced = start.duplicate();
    assert_eq!((sliced.progress(), sliced.checkpoint()), (0.0, None));
    let mut rest = expected.iter();
    let mut progress = 0.0;
    for slice in 0.. {
        match sliced.next_within(slice % 3) {
            Poll::Ready(None) => break,
            Poll::Ready(item) => assert_eq!(sliced.checkpoint().zip(item).as_ref(), rest.next()),
            Poll::Pending if slice % 3 == 0 => {}
            Poll::Pending => assert_eq!((sliced.current(), sliced.indices()), (None, vec![])),
        }
        // Each check below costs as much as many steps, so a long walk has fewer.
        let is_checked = slice < 24 || slice % (expected.len() / 4 + 7) == 0;
        let Some(checkpoint) = is_checked.then(|| sliced.checkpoint()).flatten() else { continue };
        assert!(
            (progress..=1.0).contains(&sliced.progress()),
            "{checkpoint:?} is before {progress}"
        );
        progress = sliced.progress();
        if slice % 2 == 0 {
            sliced = start.duplicate();
            sliced.resume_after(&checkpoint).unwrap();
        } else {
            assert!(sliced.resume_after(&[&checkpoint[..], &[usize::MAX; 2]].concat()).is_err());
        }
        assert_eq!((sliced.checkpoint(), sliced.progress()), (Some(checkpoint), progress));
    }
    assert_eq!((rest.next(), sliced.progress(), sliced.checkpoint()), (None, 1.0, None));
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
