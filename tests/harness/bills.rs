//! Sums over enough elements that their table is filled, against a recursion that cuts nothing.

use std::ops::{Add, RangeInclusive};
use std::task::Poll;

use arbitrary::{Arbitrary, Result, Unstructured};
use combinate::*;

use super::unranked::check_walks;
use super::{Choices, Item};

/// The arguments that each generator of sums takes what it needs of.
#[derive(Clone, Debug)]
pub struct Bill {
    /// Each amount, with the least and the greatest count.
    pub terms: Vec<(i32, usize, usize)>,
    pub sizes: (usize, usize),
    pub sums: (i32, i32),
    pub target: i32,
    /// Chooses the generator and the type of the weights.
    pub form: usize,
}

impl<'a> Arbitrary<'a> for Bill {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        let len = [input.below(6), 20][input.below(3).min(1)];
        let values = [3, 30, 3000][input.below(3)];
        let [stride, offset] = [1 + 9 * input.below(2), input.below(3) * input.below(values / 2)];
        let mut term = || {
            let least = input.below(7) / 5;
            let amount = (stride * input.below(values)) as i32 - offset as i32;
            (amount, least, least + input.below(9).min(5))
        };
        let terms: Vec<_> = (0..len).map(|_| term()).collect();
        let mut some =
            || terms.iter().take(10).map(|term| term.0 * input.below(2) as i32).sum::<i32>();
        let [sum, target] = [some(), some() + 1];
        let [below, above] = [0; 2].map(|_| [0, 0, 1, 7, 500][input.below(5)]);
        let fewest = input.below(2) * input.below(9);
        Ok(Self {
            terms,
            sizes: (fewest, [fewest + input.below(9), 99][input.below(2)]),
            sums: (sum - below, sum + above),
            target,
            form: input.below(15),
        })
    }
}

/// A type of weight, as the model works with it.
trait Number: Weight + Add<Output = Self> + PartialOrd + Default + std::fmt::Debug + Send {
    /// Less than the step between two sums, and more than their rounding.
    const ROUNDING: Self;

    fn times(self, count: usize) -> Self;
    fn distance(self, other: Self) -> Self;
}

macro_rules! numbers {
    ($($type:ty: $rounding:literal)*) => {$(
        impl Number for $type {
            const ROUNDING: Self = $rounding;

            fn times(self, count: usize) -> Self {
                if count == 0 { 0 as Self } else { self * count as Self }
            }

            fn distance(self, other: Self) -> Self {
                (self - other).abs()
            }
        }
    )*};
}

numbers!(i32: 0 i64: 0 i128: 0 f32: 0.05 f64: 1e-9);

/// What a request lists: the indices and the sum of each item.
struct Model<W> {
    /// The position, the weight and the counts of each element, in the order of an item.
    pool: Vec<(usize, W, RangeInclusive<usize>)>,
    sizes: RangeInclusive<usize>,
    sums: RangeInclusive<W>,
    items: Vec<(Item, W)>,
}

impl<W: Number> Model<W> {
    fn offer(&mut self, indices: &Item, size: usize, sum: W) {
        let is_end = |end: &W| !self.sums.is_empty() && end.distance(sum) < W::ROUNDING;
        let is_within =
            self.sums.contains(&sum) || is_end(self.sums.start()) || is_end(self.sums.end());
        if self.sizes.contains(&size) && is_within {
            self.items.push((indices.clone(), sum));
        }
    }

    /// After an element, the next is at least `step` slots on.
    fn choose(&mut self, from: usize, step: usize, indices: &mut Item, sum: W) {
        self.offer(indices, indices.len(), sum);
        for slot in from..if indices.len() < *self.sizes.end() { self.pool.len() } else { 0 } {
            indices.push(self.pool[slot].0);
            self.choose(slot + step, step, indices, sum + self.pool[slot].1);
            indices.pop();
        }
    }

    fn count(&mut self, counts: &mut Item, sum: W) {
        let Some((_, weight, range)) = self.pool.get(counts.len()).cloned() else {
            return self.offer(counts, counts.iter().sum(), sum);
        };
        for count in range.rev() {
            counts.push(count);
            self.count(counts, sum + weight.times(count));
            counts.pop();
        }
    }

    fn check<L>(&self, mut ours: Unranked<L>, target: W)
    where
        L: Summed<Weight = W, Element: Send, Storage = Growable> + Clone + Send,
    {
        let len = self.items.len();
        assert_eq!((ours.total(), ours.clone().into_iter().count()), (Some(len as u128), len));
        #[cfg(feature = "rayon")]
        assert_eq!(
            rayon::iter::ParallelIterator::count(rayon::iter::IntoParallelIterator::into_par_iter(
                ours.clone()
            )),
            len
        );
        let distance = |item: &&(Item, W)| item.1.distance(target);
        let nearest =
            self.items.iter().min_by(|a, b| distance(a).partial_cmp(&distance(b)).unwrap());
        ours.nearest(target);
        let seen = |ours: &Unranked<L>| ours.weight().map(|sum| (ours.indices().to_vec(), sum));
        // Float sums that differ only by rounding are equal.
        let [found, least] =
            [seen(&ours).as_ref(), nearest].map(|item| item.as_ref().map(distance));
        assert!(
            found == least
                || found
                    .zip(least)
                    .is_some_and(|(found, least)| found.distance(least) < W::ROUNDING),
            "{found:?}, {least:?}"
        );
        let rank = self.items.iter().position(|item| Some(item.1) == ours.weight());
        assert_eq!(seen(&ours).as_ref(), rank.map(|rank| &self.items[rank]));
        ours.next();
        assert_eq!(seen(&ours).as_ref(), rank.and_then(|rank| self.items.get(rank + 1)));

        ours.reset();
        for item in self.items.iter().map(Some).chain([None]) {
            ours.next();
            assert_eq!(seen(&ours).as_ref(), item);
        }
    }
}

impl Bill {
    /// Whether the table of a subset sum cuts a prefix that the walk would otherwise visit. `Fixed` storage has none.
    pub fn table_cuts(&self) -> bool {
        fn steps(bill: &Bill, storage: impl Storage) -> usize {
            let (sizes, sums) = (bill.sizes.0..=bill.sizes.1, bill.sums.0..=bill.sums.1);
            let mut walk =
                SubsetsWithSum::new_in(&bill.terms, sizes, sums, |term| term.0, storage).unwrap();
            (0..).take_while(|_| walk.next_within(1) != Poll::Ready(None)).count()
        }
        self.form == 0 && steps(self, Growable) < steps(self, Fixed::<20>)
    }

    pub fn check(&self) {
        match self.form / 3 {
            0 => self.check_with(|amount| amount),
            1 => self.check_with(|amount| i64::from(amount) * 10_000_000_000_037),
            2 => self.check_with(|amount| i128::from(amount) * (3 << 100 | 1)),
            3 => self.check_with(|amount| (amount % 4000) as f32 / 10.0),
            _ => self.check_with(|amount| match amount {
                1 | 10 if amount != self.target => f64::NEG_INFINITY,
                _ => f64::from(amount) / 100.0,
            }),
        }
    }

    fn check_with<W: Number>(&self, weight: impl Fn(i32) -> W) {
        let form = self.form % 3;
        let terms = &self.terms[..self.terms.len().min([20, 9, 7][form])];
        let sizes = self.sizes.0..=self.sizes.1.min([99, 11, 99][form]);
        let sums = weight(self.sums.0)..=weight(self.sums.1);
        let term =
            |&position: &usize| (weight(terms[position].0), terms[position].1..=terms[position].2);
        let mut pool: Vec<_> = (0..terms.len()).map(|i| (i, term(&i).0, term(&i).1)).collect();
        if form < 2 {
            pool.sort_by(|a, b| a.1.partial_cmp(&b.1).unwrap());
        } else {
            let zero = W::default();
            pool.sort_by(|a, b| b.1.distance(zero).partial_cmp(&a.1.distance(zero)).unwrap());
        }
        let mut model = Model { pool, sizes: sizes.clone(), sums: sums.clone(), items: Vec::new() };
        let (all, target) = (0..terms.len(), weight(self.target));
        if form < 2 {
            model.choose(0, 1 - form, &mut Vec::new(), W::default());
        } else {
            model.count(&mut Vec::new(), W::default());
        }
        match form {
            0 => model.check(subsets_with_sum(all, sizes, sums, |i| term(i).0), target),
            1 => model.check(multisets_with_sum(all, sizes, sums, |i| term(i).0), target),
            _ => {
                model
                    .check(counts_with_sum(all.clone(), sizes.clone(), sums.clone(), term), target);
                let pairs = |counts: &Item| {
                    model
                        .pool
                        .iter()
                        .zip(counts)
                        .map(|(kind, count)| kind.0 + 100 * count)
                        .collect()
                };
                let items = model.items.iter().map(|(counts, _)| (counts.clone(), pairs(counts)));
                let fixed = CountsWithSum::new_in(all, sizes, sums, term, Fixed::<7>).unwrap();
                check_walks(&fixed, &items.collect::<Vec<_>>());
            }
        }
    }
}
