//! Looks for cliffs: a size, element, pool or consumer at which `for_each` is slower than `next` or a peer.
//!
//! `cargo bench --bench sweep` prints the smallest lead of each line-up, and each point that is behind.
//! Words after `--` pick the line-ups whose names hold them all. The word `ledger` races itertools' call sites instead.

#[expect(unused, reason = "the comparison uses the rest")]
#[path = "../common/mod.rs"]
mod common;
mod core_families;
mod ledger;
mod line_up;
mod other_families;

use common::consumers::{Consumer, Heavy, Mix, Opaque, Word};

/// Adds the elements. The compiler vectorises it, which exposes stalls on narrow stores.
struct Sum;

impl Consumer for Sum {
    #[inline(always)]
    fn score<T: Word>(item: &[T]) -> u64 {
        item.iter().map(|element| element.word()).sum()
    }
}

fn sweep<C: Consumer>() {
    core_families::sweep::<C>();
    other_families::sweep::<C>();
}

fn main() {
    if common::race::arguments() == ["ledger"] {
        return ledger::print();
    }
    sweep::<Mix>();
    sweep::<Sum>();
    sweep::<Opaque>();
    sweep::<Heavy>();
}
