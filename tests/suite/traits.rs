//! The traits that generators implement.

use std::fmt::Debug;

use combinate::lending_iterator::prelude::*;
use combinate::*;

#[test]
fn lending_iterator_skips_and_folds_rightly() {
    let pairs = || combinations(0..5, 2);
    assert_eq!(LendingIterator::nth(&mut pairs(), 4), Some(&[1, 2][..]));
    assert_eq!(pairs().skip(4).next(), Some(&[1, 2][..]));
    assert_eq!(pairs().count(), 10);
    assert_eq!(LendingIterator::fold(pairs(), 0, |sum, pair| sum + pair[0]), 10);
    let mut found = pairs();
    assert_eq!(found.position::<fn(&[i32]) -> bool>(|pair| pair[0] == 2), Some(7));
    assert_eq!(LendingIterator::next(&mut found), Some(&[2, 4][..]));
}

#[test]
fn the_folds_leave_the_generator_where_they_say() {
    let (mut pairs, mut seen) = (combinations(0..4, 2), 0);
    assert_eq!(pairs.try_for_each(|pair| if pair[0] == 1 { Err(pair[1]) } else { Ok(()) }), Err(2));
    pairs.visit_all(|_| seen += 1);
    assert_eq!((seen, pairs.current()), (2, None));
    assert_eq!(pairs.prev(), Some(&[2, 3][..]));
}

#[test]
fn generators_are_clone_debug_send_and_sync() {
    fn shown(value: impl Clone + Debug + Send + Sync + 'static) -> String {
        format!("{value:?}")
    }
    let mut pairs = combinations(vec![7, 8, 9], 2);
    pairs.nth(1);
    let text = "Generator { pool: [7, 8, 9], phase: On, indices: [0, 2], .. }";
    assert_eq!(shown(pairs.clone()), text);
    assert!(shown(pairs.into_vecs()).contains(text));
    assert!(shown(array_permutations::<2, _>(3..5)).contains("3..5"));
}

#[test]
fn default_is_the_generator_over_an_empty_pool() {
    let walks: [&mut dyn Generate<Element = u8>; 5] = [
        &mut Powerset::<&[u8]>::default(),
        &mut Subsets::<Vec<u8>>::default(),
        &mut Subsequences::<std::ops::Range<u8>>::default(),
        &mut GraySubsets::<&[u8], Fixed<2>>::default(),
        &mut PermutedSubsets::<&[u8]>::default(),
    ];
    walks
        .into_iter()
        .for_each(|walk| assert_eq!((walk.total(), walk.next()), (Some(1), Some(&[][..]))));
    let mut all = Powerset::<&[u8]>::default();
    all.reset_with(b"ab").unwrap();
    assert_eq!(all.nth(3), Some(&b"ab"[..]));
}

#[test]
fn borrowed_elements_pass_through_the_adaptors() {
    let names = ["ash", "elm", "oak"].map(String::from);
    assert_eq!(combinations(refs(&names), 2).filter(|pair| pair[1] == "oak").count(), 2);
}

#[test]
fn every_kind_of_pool_gives_the_same_items() {
    fn pairs(pool: impl Pool<Element = u8>) -> Vec<Vec<u8>> {
        combinations(pool, 2).to_vecs().unwrap()
    }
    let (mut array, vector) = ([1, 2, 3], vec![1, 2, 3]);
    let all = [
        pairs(array),
        pairs(&mut array[..]),
        pairs(&vector),
        pairs(vector.into_boxed_slice()),
        pairs(1..4),
        pairs(1..=3),
    ];
    assert!(all.iter().all(|items| *items == [[1, 2], [1, 3], [2, 3]]));
}

#[cfg(feature = "bigint")]
#[test]
fn the_errors_of_dependencies_are_std_errors() {
    let parse = |text: &str| Ok::<BigUint, Box<dyn std::error::Error>>(text.parse()?);
    assert_eq!(parse("123").unwrap(), BigUint::from(123u8));
    assert!(parse("x").is_err());
}
