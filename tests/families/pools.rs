//! Pools from iterables and `char`s, products that own or mix their pools, and items by value.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::catch_unwind;

use combinate::*;
use itertools::{Itertools, iproduct};

use crate::common::check_double_ended;
use crate::harness::with_subject;

#[test]
fn any_iterable_is_a_pool() {
    let map = BTreeMap::from([("a", 1), ("b", 2), ("c", 3)]);
    assert!(combinations(pool(map.keys()), 2).into_iter().eq(map.keys().combinations(2)));
    assert_eq!(combinations(pool(&BTreeSet::from([3, 1])), 2).next(), Some(&[&1, &3][..]));
    for len in [0, 1, 31, 32, 33, 34, 500] {
        let letters = || "héllo".chars().cycle().take(len).filter(|_| true);
        assert!(combinations(pool(letters()), 1).into_iter().flatten().eq(letters()));
    }
}

#[test]
fn an_endless_iterable_is_refused_at_the_limit() {
    let message = |work: fn()| *catch_unwind(work).unwrap_err().downcast::<String>().unwrap();
    assert!(message(|| _ = pool(0u64..)).contains("at most 16777216 "));
    assert!(
        message(|| _ = pool(std::iter::from_fn(|| Some([0u8; 4096])))).contains("at most 65536 ")
    );
    assert!(matches!(
        ProductOf::new_in(std::iter::repeat(0..2), Growable),
        Err(Error::ItemTooLong { .. })
    ));
    let unhinted = std::iter::from_fn(|| Some(0..2));
    assert!(matches!(
        ProductOf::new_in(unhinted, Fixed::<8>),
        Err(Error::ItemTooLong { len: 9, .. })
    ));
}

#[test]
fn ranges_of_chars_pass_over_the_surrogates() {
    let words = permutations_with_replacement('a'..='f', 4);
    assert_eq!(
        (words.total(), words.into_iter().last().unwrap().to_vec()),
        (Some(1296), vec!['f'; 4])
    );
    let ends = ['\0', '\u{D7FD}', '\u{D7FF}', '\u{E000}', '\u{E002}', char::MAX];
    for (a, b) in iproduct!(ends, ends) {
        assert_eq!(combinations(a..b, 1).total(), Some((a..b).count() as u128));
        assert!(combinations(a..=b, 1).into_iter().flatten().take(9).eq((a..=b).take(9)));
        assert_eq!(combinations(a..=b, 1).seek_item(&[b]).ok(), (a <= b).then_some(&[b][..]));
    }
}

#[test]
fn a_product_can_own_its_pools() {
    fn grid(sizes: &[usize]) -> ProductOf<Vec<usize>> {
        product_of(sizes.iter().map(|&size| (0..size).collect()))
    }
    for sizes in [&[][..], &[3], &[2, 0, 2], &[2, 3, 4], &[2; 9]] {
        let expected = sizes.iter().map(|&size| 0..size).multi_cartesian_product().collect_vec();
        assert_eq!(grid(sizes).into_iter().collect_vec(), expected);
        assert_eq!(
            grid(sizes).fold(0, |seen, item| seen + usize::from(item == expected[seen])),
            expected.len()
        );
    }
    let mut reused = grid(&[2]);
    reused.reset_with([vec![7], vec![8, 9]]).unwrap();
    assert_eq!(reused.to_vecs().unwrap(), [[7, 8], [7, 9]]);
}

#[test]
fn tuples_come_in_the_order_of_iproduct() {
    let flags = [false, true];
    let names = ["x", "y", "z"];
    let rates = vec![0.1, 0.5];
    check_double_ended(
        tuple_product((flags, &names, &rates)),
        &iproduct!(flags, names, rates.clone()).collect_vec(),
    );
    check_double_ended(tuple_product((0..0, names)), &[]);
    let six = iproduct!(0..2, 'a'..='b', flags, 0..1u8, &rates, names).collect_vec();
    check_double_ended(tuple_product((0..2, 'a'..='b', flags, 0..1u8, refs(&rates), names)), &six);
    assert_eq!(tuple_product((0..u64::MAX, 0..1u64 << 40)).nth((5 << 40) + 7), Some((5, 7)));
}

#[test]
fn a_comparison_orders_the_values() {
    let pairs = distinct_combinations_by(&[1.5, 0.0, 1.5], 2, f64::total_cmp);
    assert_eq!(pairs.to_vecs().unwrap(), [[0.0, 1.5], [1.5, 1.5]]);
    let falling = |a: &u8, b: &u8| b.cmp(a);
    let mut words = DistinctPermutations::new_by_in(b"banana", 4, falling, Fixed::<6>).unwrap();
    assert!(words.clone().into_iter().eq(distinct_permutations(b"banana", 4).into_iter().rev()));
    words.reset_with_by(b"abcdef", 1, |a, b| (a % 2).cmp(&(b % 2))).unwrap();
    assert_eq!(words.to_vecs().unwrap(), [b"b", b"a"]);
}

#[test]
fn a_comparison_that_is_no_order_does_not_hang() {
    let mut walked = BTreeSet::new();
    for (n, seed) in iproduct!([2, 5, 25], 0..20u32) {
        let mut state = seed;
        let mut erratic = move |_: &u8, _: &u8| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (state >> 30).cmp(&1)
        };
        // A panic is allowed.
        if let Ok(built) = catch_unwind(move || {
            (
                distinct_combinations_by(0..n, 2, &mut erratic),
                distinct_permutations_by(0..n, 2, erratic),
            )
        }) {
            assert_eq!(built.0.total(), Some(built.0.fold(0, |count, _| count + 1)));
            assert_eq!(built.1.total(), Some(built.1.fold(0, |count, _| count + 1)));
            walked.insert(n);
        }
    }
    assert!(walked.len() >= 2, "only pools of {walked:?} were walked");
}

#[test]
fn every_item_is_found_by_its_values() {
    for (space, _) in crate::orders::vectors() {
        with_subject(&space, &mut |mut subject| {
            for (rank, item) in subject.to_vecs().unwrap().into_iter().enumerate() {
                assert_eq!(subject.seek_item(&item).as_ref(), Ok(&item), "{space:?}");
                assert!(subject.seek_item(&[item, vec![999]].concat()).is_err());
                assert_eq!(subject.rank(), Some(rank as u128));
            }
        });
    }
}

#[test]
fn equal_elements_take_the_earliest_positions() {
    /// Each word over the pool's letters is found at its least indices, or refused if it is no item.
    fn check<F: Family, P: Source<Element = u8> + Clone>(mut generator: Generator<F, P, Growable>) {
        let mut least = BTreeMap::new();
        let mut walk = generator.clone();
        while let Some(item) = walk.next().map(<[u8]>::to_vec) {
            let known = least.entry(item).or_insert_with(|| walk.indices().to_vec());
            *known = walk.indices().min(known).to_vec();
        }
        for word in (0..=6).flat_map(|len| permutations_with_replacement(b"abc", len)) {
            let before = generator.indices().to_vec();
            assert_eq!(
                generator.seek_item(&word).is_ok(),
                least.contains_key(&word[..]),
                "{word:?}"
            );
            assert_eq!(generator.indices(), least.get(&word[..]).unwrap_or(&before), "{word:?}");
        }
    }
    for letters in [&b"babca"[..], b"aaaa", b"abaaba"] {
        check(combinations(letters, 3));
        check(combinations_with_replacement(letters, 3));
        check(permutations(letters, 3));
        check(product_of([letters, b"cbc"]));
        check(gray_subsets(letters));
        check(derangements(letters));
        check(distinct_combinations(letters, 3));
        check(distinct_permutations(letters, 4));
    }
}

#[test]
fn a_value_that_is_no_item_says_why() {
    let mut triples = combinations(10..u64::MAX, 3);
    assert!(triples.seek_item(&[10, 1 << 60, u64::MAX - 1]).is_ok());
    let mut message = |values: &[u64]| triples.seek_item(values).unwrap_err().to_string();
    assert_eq!(
        message(&[11, 9, 12]),
        "the value at place 1 is none of the 18446744073709551605 in its pool"
    );
    assert!(
        message(&[11, 13, 12])
            .starts_with("the value at place 2 cannot stand there: the values must")
    );
    assert!(message(&[11]).contains("length 3"));
}

#[test]
fn distinct_subsets_take_a_comparison() {
    let (word, folded) =
        (*b"bAaB", |a: &u8, b: &u8| a.to_ascii_lowercase().cmp(&b.to_ascii_lowercase()));
    let mut sets = DistinctSubsets::new_by_in(word, 1..=2, folded, Fixed::<4>).unwrap();
    assert!(sets.clone().into_vecs().eq(["A", "b", "Aa", "Ab", "bB"].map(Vec::from)));
    sets.reset_with_by(word, 4.., |a, b| b.cmp(a)).unwrap();
    assert_eq!(sets.to_vecs().unwrap(), [b"baBA"]);
}

#[test]
fn stepped_ranges_and_sequences_are_pools() {
    fn is_pool<P>(pool: P)
    where
        P: Pool<Element: PartialEq + std::fmt::Debug>
            + Iterator<Item = <P as Source>::Element>
            + Clone,
    {
        let values = pool.clone().collect_vec();
        assert_eq!(combinations(pool.clone(), 2).to_vecs(), combinations(&values, 2).to_vecs());
        assert!(permutations(&pool, 3).into_iter().eq(permutations(&values, 3)));
        assert!(tuple_product((&pool, &pool)).eq(tuple_product((&values, &values))));
        if let Some(last) = values.last() {
            assert_eq!(combinations(&pool, 1).seek_item(&[*last]), Ok(&[*last][..]));
        }
    }
    for (end, step) in iproduct!([-128i8, -127, -124, -120], [1, 3, 200]) {
        is_pool((-128..end).step_by(step));
        is_pool((-128..=end).rev().step_by(step));
        is_pool((-128..end).step_by(step).rev());
        is_pool((-128..end).rev());
    }
    is_pool((i8::MIN..=i8::MAX).step_by(51));
    is_pool((u128::MAX - 4..=u128::MAX).rev());
    is_pool(('\u{d7fc}'..='\u{e004}').rev().step_by(2));
    let mut begun = (sequence::linspace(0.0..=1.0, 7), (2..=20).step_by(3));
    let _ = (begun.0.next(), begun.0.next_back(), begun.1.next());
    is_pool(begun.0);
    is_pool(begun.1);
    is_pool(sequence::int_range(9, -9, -4).unwrap());
    is_pool(sequence::logspace(0.0..=3.0, 4));
    let vast = Combinations::new_in((0..=u64::MAX).step_by(1 << 30), 2, Growable);
    assert!(vast.unwrap_err().to_string().contains("collect the steps by `pool`"));
}

#[test]
fn a_grid_is_searched_from_either_end_and_goes_on() {
    let (mut grid, mut model) =
        (tuple_product((0..3, 0..4, 0..3)), iproduct!(0..3, 0..4, 0..3).collect_vec().into_iter());
    for turn in 0..12 {
        let test = |&(a, b, c): &(i32, i32, i32)| (a + 2 * b + c + turn) % 4 == 0;
        assert_eq!(grid.rfind(test), model.rfind(test));
        assert_eq!((grid.next(), grid.find(test)), (model.next(), model.find(test)));
        assert_eq!(grid.clone().rev().collect_vec(), model.clone().rev().collect_vec());
        assert_eq!(grid.clone().rev().reduce(|_, item| item), model.clone().next());
    }
}

/// On bare metal, these are plain loops.
#[test]
fn short_items_in_a_small_storage_stop_where_a_fold_does() {
    fn check<F: Family, P: Source<Element = u8> + Clone>(items: Generator<F, P, Fixed<4>>) {
        let mut stepped = items.clone();
        while let Some(item) = stepped.next().map(Vec::from) {
            let mut found = items.clone();
            assert_eq!(found.find(|own| own == item), Some(&item[..]));
            assert_eq!((found.indices(), found.rank()), (stepped.indices(), stepped.rank()));
            assert_eq!(found.next(), stepped.clone().next());
        }
        assert_eq!(Some(items.clone().fold(0, |count, _| count + 1)), items.total());
        assert_eq!(Some(items.clone().into_iter().size_hint().0 as u128), items.total());
    }
    for (n, least, most) in iproduct!([0, 2, 5], 0..4, 0..5) {
        check(Subsets::new_in(0..n, least..=most, Fixed).unwrap());
        check(Combinations::new_in(0..n, most, Fixed).unwrap());
        check(Permutations::new_in(0..n, most, Fixed).unwrap());
    }
}
