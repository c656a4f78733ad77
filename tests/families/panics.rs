//! A closure that panics leaves a generator that can be made whole.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::common::unwind;
use crate::harness::{Op, Player, with_subject};
use crate::orders::vectors;

#[test]
fn reset_mends_a_generator_whose_closure_panicked() {
    for (space, items) in vectors().filter(|(_, items)| items.len() > 2) {
        for (stop, in_range) in itertools::iproduct!([0, items.len() / 2], [false, true]) {
            with_subject(&space, &mut |subject| {
                let mut subject = if in_range { subject.range(0..u128::MAX) } else { subject };
                let mut seen = 0;
                let mut see = || {
                    seen += 1;
                    seen <= stop || unwind()
                };
                let outcome = catch_unwind(AssertUnwindSafe(|| subject.try_count(&mut |_| see())));
                assert!(outcome.is_err());
                assert_eq!(
                    (subject.current(), subject.nth(99), subject.prev(), subject.has_next()),
                    (None, None, None, false)
                );
                subject.reset();
                Player::new(&space, space.listing(), subject)
                    .play([Op::Fold(items.len()), Op::Prev]);
            });
        }
    }
}
