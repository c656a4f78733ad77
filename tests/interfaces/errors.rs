//! Bad input gets an error that gives the numbers, and changes nothing.

use combinate::*;

#[track_caller]
fn says<T>(result: Result<T, Error>, message: &str) {
    assert_eq!(result.err().map(|error| error.to_string()).as_deref(), Some(message));
}

#[test]
fn items_that_do_not_fit_are_refused() {
    assert!(Combinations::new_in(0..9, 4, Fixed::<4>).is_ok());
    says(
        Combinations::new_in(0..9, 5, Fixed::<4>),
        "an item of 5 elements is longer than the storage's limit of 4",
    );
    says(
        Powerset::new_in(0..(1 << 24) + 1, Growable),
        "an item of 16777217 elements is longer than the storage's limit of 16777216",
    );
    assert!(DistinctCombinations::new_in(0..4, 2, Fixed::<4>).is_ok());
    says(
        DistinctCombinations::new_in(0..5, 2, Fixed::<4>),
        "this family needs room for all 5 pool elements, but the storage's limit is 4",
    );
    let message = format!("a pool holds at most {} elements, but this range has ", usize::MAX);
    says(
        Combinations::new_in(&(0..=u64::MAX), 1, Growable),
        &format!("{message}18446744073709551616"),
    );
    says(Product::new_in(&[0..=1, 0..=u128::MAX], Growable), &format!("{message}2^128 or more"));
}

#[test]
#[should_panic(
    expected = "an item of 1000000000 elements is longer than the storage's limit of 16777216"
)]
fn the_free_functions_panic_with_the_message() {
    let _ = combinations_with_replacement(0..2, 1_000_000_000);
}

#[test]
fn a_failed_reset_with_changes_nothing() {
    let mut pairs = Combinations::new_in(0..5, 2, Fixed::<3>).unwrap().range(2..4);
    pairs.next();
    assert!(pairs.reset_with(10..20, 4).is_err());
    assert_eq!((pairs.current(), pairs.total()), (Some(&[0, 3][..]), Some(2)));
    pairs.reset_with(10..14, 3).unwrap();
    assert_eq!(pairs.to_vecs(), combinations(10..14, 3).to_vecs());
}

#[test]
fn to_vecs_names_the_way_round() {
    let bytes = size_of::<Vec<u32>>() + 20 * 4;
    let advice = "exceed the limit of 4 GiB; use `into_vecs` to take them one at a time";
    says(
        combinations(0..40u32, 20).to_vecs(),
        &format!("137846528820 items of up to {bytes} bytes {advice}"),
    );
    says(
        distinct_permutations(0..200u32, 20).to_vecs(),
        &format!("2^128 or more items of up to {bytes} bytes {advice}"),
    );
    let just_too_many = (4 << 30) / bytes as u128 + 1;
    says(
        combinations(0..40u32, 20).range(..just_too_many).to_vecs(),
        &format!("{just_too_many} items of up to {bytes} bytes {advice}"),
    );
}

#[test]
fn shards_that_do_not_exist_are_refused() {
    says(powerset(0..3).shard(3, 3), "there is no shard 3 of 3: they are numbered 0 to 2");
    says(
        powerset(0..3).shard(0, 0),
        "there is no shard 0 of 0: the number of shards must be at least 1",
    );
    assert!(powerset(0..200).shard(0, 1).is_ok());
    assert_eq!(
        powerset(0..200).shard(0, 2).err(),
        (!cfg!(feature = "bigint")).then_some(Error::TooManyItems)
    );
}

#[test]
fn bad_indices_say_why() {
    let mut pairs = combinations(0..4, 2).range(1..3);
    says(pairs.seek_indices(&[1]), "got 1 indices, but an item has length 2");
    says(pairs.seek_indices(&[1, 4]), "index 4 at place 1 is out of the range 0..=3");
    says(
        pairs.seek_indices(&[2, 1]),
        "index 1 cannot stand at place 1: the indices must be in strictly increasing order",
    );
    says(
        pairs.seek_indices(&[2, 3]),
        "the item has rank 5, outside the generator's range of 1 to 2",
    );
    says(subsets(0..4, 1..3).seek_indices(&[]), "got 0 indices, but an item has length 1 to 2");
    says(
        permutations(0..4, 4).seek_indices(&[0, 2, 1, 2]),
        "index 2 cannot stand at place 3: an index must not be repeated",
    );
    says(compositions(5, 2).seek_indices(&[1, 3]), "the parts add up to 4, not 5");
    says(compositions(5, 2).seek_indices(&[5, 0]), "index 5 at place 0 is out of the range 1..=4");
    says(
        combinations(0..1, 2).seek_indices(&[]),
        "the generator has 0 items, so no indices name one",
    );
}

#[test]
fn the_small_fronts_give_the_numbers() {
    says(masks::combinations::<u8>(9, 1), "9 elements do not fit a mask of 8 bits");
    says(gsl::Combination::new(2, 3), "cannot choose 3 of 2 elements");
    let [source, mut dest] = [(4, 2), (5, 2)].map(|(n, k)| gsl::Combination::new(n, k).unwrap());
    says(source.copy_to(&mut dest), "cannot copy a combination of 2 from 4 to one of 2 from 5");
    says(sequence::int_range(0, 1, 0), "the step must be finite and not zero, but is 0");
    says(
        sequence::float_range(0.0, 1.0, f64::INFINITY),
        "the step must be finite and not zero, but is inf",
    );
    says(
        sequence::float_range(f64::NAN, 1.0, 1.0),
        "the bounds must be numbers, but are NaN and 1",
    );
    says(
        sequence::float_range(0.0, 1e30, 1.0),
        &format!("a range holds at most {} values, but this one has 1e30", usize::MAX),
    );
}

#[test]
#[should_panic = "a buffer of 2 elements is shorter than one row of 3"]
fn fill_refuses_a_buffer_that_holds_no_row() {
    combinations(0..5, 3).fill(&mut [0; 2]);
}
