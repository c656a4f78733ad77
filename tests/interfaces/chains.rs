//! What chains cost. The harness checks their items.

use allocation_counter::measure;
use combinate::*;

#[test]
fn a_family_counts_and_skips_without_a_walk() {
    const TOTAL: usize = 118_264_581_564_861_424;
    let halves = || combinations(0..60, 30);
    assert_eq!(halves().count(), TOTAL);
    assert_eq!(halves().skip(1 << 50).step_by(7).count(), (TOTAL - (1 << 50)).div_ceil(7));
    assert_eq!(halves().skip(TOTAL - 1).next(), halves().last().as_deref());
    assert_eq!(halves().take(1 << 50).last().as_deref(), halves().nth((1 << 50) - 1));
    assert_eq!(halves().step_by(1 << 40).nth(9), halves().nth(9 << 40));
    assert_eq!(halves().step_by(TOTAL / 2).map(|half| half[0]).collect::<Vec<_>>(), [0, 1]);
    assert_eq!(halves().enumerate().nth(1 << 50).map(|(number, _)| number), Some(1 << 50));

    let decks = || permutations(0..52, 52);
    assert_eq!(decks().take(usize::MAX).count(), usize::MAX);
    assert_eq!(decks().skip(9).last().unwrap()[0], 51);
    assert_eq!(decks().step_by(usize::MAX).nth(3), decks().seek(3 * usize::MAX as u128));
}

#[test]
#[should_panic = "but there are 2^128 or more items"]
fn a_count_never_wraps() {
    permutations(0..52, 52).skip(1).count();
}

#[test]
#[should_panic = "must be at least 1, but is 0"]
fn a_step_of_zero_is_refused() {
    let _ = combinations(0..4, 2).step_by(0);
}

#[test]
fn only_a_copy_that_is_handed_out_allocates() {
    let mut long = combinations(0..102u64, 100);
    let used = measure(|| {
        let chain = long.by_ref().skip(40).step_by(3).skip_while(|item| item[99] < 101).take(900);
        let chain = chain.filter(|item| item[50] % 2 == 0).take_while(|item| item[0] == 0);
        assert!(chain.filter_map(|item| item[99].checked_sub(item[0])).sum::<u64>() > 0);
        assert!(long.by_ref().map(|item| item[1]).any(|second| second == 2));
    });
    assert_eq!(used.count_total, 0);
    long.reset();
    assert_eq!(measure(|| drop(long.by_ref().max_by_key(|item| item[0]))).count_total, 1);
}

#[test]
fn a_sparse_filter_goes_on_from_each_match() {
    let is_rare = |hand: &[u32]| hand.iter().sum::<u32>() % 97 == 30;
    let mut expected = Vec::new();
    combinations(0..20, 6).for_each(|hand| expected.extend(is_rare(hand).then(|| hand.to_vec())));
    let mut rare = combinations(0..20, 6).filter(is_rare);
    assert!(std::iter::from_fn(|| rare.next().map(Vec::from)).eq(expected.clone()));
    assert!(combinations(0..20, 6).into_iter().filter(|hand| is_rare(hand)).eq(expected));
}
