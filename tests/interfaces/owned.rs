//! Owned items, and the std iterators of them.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};

use allocation_counter::measure;
use combinate::*;
use itertools::Itertools;

use crate::common::check_double_ended;
use crate::common::each_family;

fn agrees_with_next<
    F: Family,
    P: Source<Element: PartialEq + std::fmt::Debug> + Clone,
    S: Storage,
>(
    build: impl Fn() -> Result<Generator<F, P, S>, Error>,
) {
    let mut generator = build().unwrap().range(1..45);
    generator.next();
    let expected = generator.to_vecs().unwrap();
    let mut owned = generator.into_iter();
    assert!(
        owned.clone().eq(expected.clone())
            && owned.clone().rev().eq(expected.iter().rev().cloned())
    );
    assert_eq!(owned.clone().fold(vec![], |all, item| [all, vec![item]].concat()), expected);
    let mut model = expected.into_iter();
    for n in [0, 1, 0, 2, 35, 0] {
        assert_eq!(owned.next().map(Vec::from), model.next());
        assert_eq!(owned.nth_back(n).map(Vec::from), model.nth_back(n));
        assert_eq!(owned.size_hint(), model.size_hint());
    }
}

#[test]
fn every_family_gives_the_items_that_it_lends() {
    each_family!(agrees_with_next, 11, Growable);
    each_family!(agrees_with_next, 18, Growable);
    each_family!(agrees_with_next, 18, Fixed::<20>);
}

#[test]
fn the_iterator_keeps_the_contracts_of_std() {
    let mut ours = combinations(0..20, 4).into_iter();
    let mut theirs = (0..20).combinations(4).collect_vec().into_iter();
    for n in [500, 0, 900, 900, 400] {
        assert_eq!(ours.nth_back(n).map(Vec::from), theirs.nth_back(n));
        assert_eq!(ours.nth(n).map(Vec::from), theirs.nth(n));
        assert_eq!(ours.clone().count(), theirs.len());
    }
    for (n, k) in [(0, 0), (0, 1), (3, 0), (7, 3), (8, 4)] {
        let expected = combinations(0..n, k).into_iter().collect_vec();
        assert_eq!(expected, (0..n).combinations(k).collect_vec());
        check_double_ended(combinations(0..n, k).into_iter(), &expected);
    }
}

#[test]
fn both_ends_of_a_space_beyond_u128_can_be_walked() {
    let mut decks = permutations(0..52u8, 52).into_iter();
    assert_eq!(decks.nth_back(720).unwrap()[44..], [7, 5, 6, 4, 3, 2, 1, 0]);
    assert_eq!(decks.nth(720).unwrap()[44..], [44, 46, 45, 47, 48, 49, 50, 51]);
    assert_eq!(decks.size_hint(), (usize::MAX, None));
    assert_eq!(
        combinations(0..u32::MAX, 2).into_iter().nth_back(1 << 33).map(|pair| pair[1]),
        Some(u32::MAX - 65_537)
    );
}

#[test]
fn an_item_behaves_as_its_slice() {
    let [mut a, b] = permutations(1..=3, 3).into_iter().next_array().unwrap();
    assert_eq!(a, [1, 2, 3]);
    assert_eq!([1, 2, 3], a);
    assert_eq!(a, vec![1, 2, 3]);
    assert_eq!(a, &[1, 2, 3][..]);
    assert_ne!(a, b);
    assert!(a < b);
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(&a), hasher.hash_one(&a[..]));
    assert!(
        HashSet::from([a.clone()]).contains(&[1, 2, 3][..])
            && BTreeSet::from([b]).contains(&[1, 3, 2][..])
    );
    a.reverse();
    (&mut a).into_iter().for_each(|element| *element *= 2);
    assert_eq!(format!("{a:?}"), "[6, 4, 2]");
    assert_eq!(<[i32; 3]>::try_from(a.clone()), Ok([6, 4, 2]));
    assert_eq!(<[i32; 2]>::try_from(a.clone()), Err(a.clone()));
    check_double_ended(a.into_iter(), &[6, 4, 2]);
}

#[test]
fn short_and_fixed_items_need_no_heap() {
    let words = ["a"; 32];
    let used = measure(|| {
        assert_eq!(
            combinations(pool(words), 16)
                .into_iter()
                .take(99)
                .map(|item| item.len())
                .sum::<usize>(),
            16 * 99
        );
        assert_eq!(subsets(0..17u64, 16..17).into_iter().rev().count(), 17);
        let long = Combinations::new_in(0..41u128, 40, Fixed::<40>).unwrap();
        assert_eq!(long.into_iter().max_by_key(|item| item[0]).unwrap()[39], 40);
        assert_eq!(tuple_product((0..3, words, 'a'..'c')).nth(191), Some((2, "a", 'b')));
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn items_of_any_element_are_whole() {
    fn pairs<T: Copy + PartialEq>(pool: Vec<T>, k: usize) {
        assert!(combinations(&pool, k).into_iter().eq(pool.iter().copied().combinations(k)));
    }
    pairs((0..5).map(|i| [i; 65536]).collect::<Vec<[u8; _]>>(), 2);
    for k in 0..=17 {
        pairs((0..17).map(|i| [i; 20]).collect::<Vec<[u8; _]>>()[..k.max(16)].to_vec(), k.max(14));
        pairs((0..9).map(|i| [i; 12]).collect::<Vec<[u64; _]>>(), k);
        pairs((0..9).map(|i| [i; 40]).collect::<Vec<[u8; _]>>(), k);
        pairs(vec![(); 4], k);
    }
}

#[test]
fn finding_stands_on_the_deciding_item() {
    for k in [2, 7] {
        let all = permutations(0..7, k).to_vecs().unwrap();
        for (rank, wanted) in all.iter().enumerate().step_by(all.len() / 40) {
            let mut found = [(); 4].map(|()| permutations(0..7, k));
            assert!(found[0].any(|item| item == wanted) && !found[1].all(|item| item != wanted));
            assert_eq!(found[2].find(|item| item == wanted), Some(&wanted[..]));
            assert_eq!(
                found[3].find_map(|item| (item == wanted).then_some(item[0])),
                Some(wanted[0])
            );
            for mut generator in found {
                assert_eq!(generator.next(), all.get(rank + 1).map(Vec::as_slice));
                assert!(!generator.any(|item| item == wanted) && generator.current().is_none());
            }
        }
    }
}

#[test]
#[cfg(feature = "rand")]
fn a_shuffle_is_an_iterator_too() {
    let shuffled = combinations(0..6, 3).shuffled(&mut rand::rng()).unwrap();
    let mut expected = Vec::new();
    shuffled.clone().for_each(|item| expected.push(item.to_vec()));
    let owned = shuffled.clone().into_iter().collect_vec();
    assert_eq!(owned, expected);
    crate::common::check_iterator(shuffled.into_iter(), &owned);
}

#[test]
fn short_items_have_an_exact_size_hint() {
    fn check<F: Family, P: Source>(make: impl Fn() -> Result<Generator<F, P, Growable>, Error>) {
        let count = make().unwrap().fold(0, |count, _| count + 1);
        assert_eq!(make().unwrap().into_iter().size_hint(), (count, Some(count)));
    }
    each_family!(check, 3, Growable);
}

#[test]
fn an_item_holds_as_many_elements_as_fit_its_bytes() {
    let brackets = dyck_words(9).into_iter();
    let picks = combinations(0..65u32, 64).into_iter();
    let used = measure(|| {
        assert_eq!(brackets.map(|word| word.len()).sum::<usize>(), 18 * 4862);
        for pick in picks {
            assert_eq!(pick.len(), 64);
        }
    });
    assert_eq!(used.count_total, 0);

    #[derive(Clone, Copy)]
    #[repr(align(4096))]
    struct Page;
    assert!(size_of::<OwnedItem<Page>>() <= 3 * 4096);
    assert!(size_of::<OwnedItem<u64>>() <= 280);
}

#[test]
fn items_convert_to_and_from_other_lists() {
    for len in [0, 3, 4, 5, 64, 65] {
        let elements = (0..len).collect_vec();
        let item = OwnedItem::from(&elements[..]);
        assert_eq!(item, elements);
        assert_eq!(smallvec::SmallVec::<[u32; 4]>::from(item)[..], elements);
        match OwnedItem::<u32, Fixed<4>>::try_from(&elements[..]) {
            Ok(item) => assert!(len <= 4 && item == elements),
            Err(error) => assert!(len > 4 && error.to_string().contains(&len.to_string())),
        }
    }
    assert_eq!(OwnedItem::from(b"ab"), b"ab");
    assert!(
        OwnedItem::<u8>::default().is_empty() && OwnedItem::<u8, Fixed<3>>::default().is_empty()
    );
}

#[test]
fn a_loop_over_a_borrowed_generator_leaves_it_where_it_broke_off() {
    let all = (0..6).combinations(3).collect_vec();
    for stop in 0..all.len() {
        let mut triples = combinations(0..6, 3);
        for (item, expected) in (&mut triples).into_iter().zip(&all) {
            assert_eq!(item, *expected);
            if item == all[stop] {
                break;
            }
        }
        assert_eq!(triples.rank(), Some(stop as u128));
        let rest = &all[stop + 1..];
        let mut walked = [(); 3].map(|()| triples.clone());
        assert_eq!((&mut walked[0]).into_iter().count(), rest.len());
        assert_eq!((&mut walked[1]).into_iter().collect_vec(), rest);
        assert_eq!((&mut walked[2]).into_iter().last().map(Vec::from).as_ref(), rest.last());
        assert!(walked.iter_mut().all(|triples| triples.prev() == Some(&[3, 4, 5])));
    }
    let mut rings = necklaces(0..2, 4);
    assert_eq!((&mut rings).into_iter().find(|ring| ring[1] == 1).unwrap(), [0, 1, 0, 1]);
    assert_eq!(rings.indices(), [0, 1, 0, 1]);
    assert_eq!(Vec::from_iter(&mut rings), [[0, 1, 1, 1], [1, 1, 1, 1]]);
}

#[test]
fn an_item_in_fixed_storage_is_copy() {
    let pairs = combinate::Combinations::new_in(0..3, 2, combinate::Fixed::<2>).unwrap();
    let last = pairs.into_iter().last().unwrap();
    assert_eq!([last; 2], [[1, 2]; 2]);
}
