//! The trait of the crate `lending-iterator`, with its prelude in scope.

use combinate::*;
use lending_iterator::prelude::*;

fn pairs() -> Combinations<std::ops::Range<i32>> {
    combinations(0..5, 2)
}

#[test]
fn the_trait_skips_counts_and_folds_rightly_on_every_type() {
    macro_rules! check {
        ($($items:expr),*) => {$({
            let all = $items.to_vecs().unwrap();
            assert_eq!(LendingIterator::nth(&mut $items, 3), Some(&all[3][..]));
            assert_eq!(LendingIterator::skip($items, 2).next(), Some(&all[2][..]));
            assert_eq!(LendingIterator::count($items), all.len());
            assert_eq!(LendingIterator::fold($items, 0, |sum, item| sum + item[1]), all.iter().map(|item| item[1]).sum());
        })*};
    }
    check!(pairs(), necklaces(0..3, 3), pairs().filter(|pair| pair[1] > 2), pairs().by_ref());
    #[cfg(feature = "rand")]
    check!(
        pairs().shuffled(&mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1)).unwrap()
    );
    assert_eq!(LendingIterator::count(combinations(0..60, 30)), 118264581564861424);
}

#[test]
fn our_methods_win() {
    assert_eq!(pairs().filter(|_| true).nth(3), Some(&[0, 4][..]));
    assert_eq!(pairs().by_ref().skip(3).next(), Some(&[0, 4][..]));
    assert!(pairs().skip(0).filter_map(|pair| (pair[1] == 3).then_some(pair[0])).eq([0, 1, 2]));
    // With `Generate` and `LendingIterator` both in scope, this must stay unambiguous.
    assert_eq!(Box::new(pairs()).next(), Some(&[0, 1][..]));
}
