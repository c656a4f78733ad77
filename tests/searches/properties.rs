//! Random requests against naive models. A failure shrinks to the smallest case that still fails.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use quickcheck::{Arbitrary, Gen};

use crate::common::{holds, random};
use crate::harness::{Bill, Request};

impl Arbitrary for Request {
    fn arbitrary(source: &mut Gen) -> Self {
        random(source)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let parts = (self.pool.clone(), self.offset, self.sizes, self.sums).shrink();
        let links = self.links.clone();
        Box::new(parts.map(move |(pool, offset, sizes, sums)| Self {
            pool,
            offset,
            sizes,
            sums,
            links: links.clone(),
        }))
    }
}

#[test]
fn unranked_generators_agree_with_their_models() {
    holds(500, (|request: Request| request.check()) as fn(Request));
}

impl Arbitrary for Bill {
    fn arbitrary(source: &mut Gen) -> Self {
        random(source)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let bill = self.clone();
        Box::new((0..self.terms.len()).map(move |gone| {
            let mut shorter = bill.clone();
            shorter.terms.remove(gone);
            shorter
        }))
    }
}

#[test]
fn sums_agree_with_a_recursion_that_cuts_nothing() {
    static CUT: AtomicUsize = AtomicUsize::new(0);
    fn agrees(bill: Bill) {
        bill.check();
        CUT.fetch_add(bill.table_cuts().into(), Relaxed);
    }
    holds(200, agrees as fn(Bill));
    assert!(cfg!(bare_metal) || CUT.load(Relaxed) > 0, "no table cut anything");
}
