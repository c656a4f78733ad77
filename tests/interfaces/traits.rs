//! The traits that generators implement.

use std::fmt::Debug;

use combinate::*;

#[test]
fn the_folds_leave_the_generator_where_they_say() {
    let mut pairs = combinations(0..4, 2);
    let mut seen = 0;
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
    let walks: [&mut dyn Generate<Element = u8>; 9] = [
        &mut Combinations::<&[u8]>::default(),
        &mut Permutations::<Vec<u8>>::default(),
        &mut RevolvingDoor::<&[u8]>::default(),
        &mut DistinctPermutations::<&[u8]>::default(),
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
    let mut array = [1, 2, 3];
    let vector = vec![1, 2, 3];
    let small = smallvec::SmallVec::<[u8; 2]>::from_slice(&vector);
    let all = [
        pairs(array),
        pairs(&mut array[..]),
        pairs(&vector),
        pairs(&small),
        pairs(small),
        pairs(std::rc::Rc::<[u8]>::from(array)),
        pairs(std::sync::Arc::<[u8]>::from(array)),
        pairs(std::borrow::Cow::from(&vector)),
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

#[test]
fn a_boxed_generator_is_one_too() {
    fn second(mut walk: impl Generate<Element = u8>) -> (Vec<u8>, Vec<usize>, Option<u128>) {
        assert!(walk.first().is_some() && walk.has_next());
        walk.reset();
        walk.next();
        (walk.next().unwrap().to_vec(), walk.indices().to_vec(), walk.total())
    }
    let letters = *b"abc";
    let boxed: Box<dyn Generate<Element = u8> + Send> = Box::new(combinations(&letters, 2));
    assert_eq!(second(boxed), (b"ac".to_vec(), vec![0, 2], Some(3)));
}

#[test]
fn a_gsl_combination_is_a_slice_of_indices() {
    assert_eq!(gsl::Combination::new(5, 2).unwrap().as_ref(), [0, 1]);
    assert_eq!(gsl::Combination::default(), gsl::Combination::new(0, 0).unwrap());
}
