//! Stored indices keep their meaning, and the unranked generators their orders.

use combinate::*;

use crate::harness::Trail;

/// Each item's indices, in the form of `unranked.txt`. Each is also sought in a copy of the generator.
fn listed<L: Resumable<Element: PartialEq> + Clone>(mut items: Unranked<L>) -> String {
    let mut sought = items.clone();
    let mut text = String::new();
    while items.next().is_some() {
        assert!(sought.seek_indices(items.indices()).ok() == items.current());
        text += &format!(" {}", word(items.indices()));
    }
    text
}

fn word(indices: &[usize]) -> String {
    if indices.is_empty() { "-".into() } else { itertools::join(indices, ",") }
}

fn listing(request: &str) -> String {
    let (name, numbers) = request.split_once(' ').unwrap();
    let numbers: Vec<i32> = numbers.split(' ').map(|number| number.parse().unwrap()).collect();
    let size = |place: usize| numbers[place] as usize;
    let sizes = || size(0)..=size(1);
    let sums = || numbers[2]..=numbers[3];
    let within = |sum: &i32, prefix: &[i32]| match sum + prefix[prefix.len() - 1] {
        sum if sum <= numbers[0] => Branch::Enter(sum),
        _ => Branch::Skip,
    };
    match name {
        "necklaces" => listed(necklaces(0..numbers[0], size(1))),
        "bracelets" => listed(bracelets(0..numbers[0], size(1))),
        "distinct_derangements" => listed(distinct_derangements(&numbers)),
        "multiset_partitions" => listed(multiset_partitions(&numbers[2..], sizes())),
        "subsets_with_sum" => listed(subsets_with_sum(&numbers[4..], sizes(), sums(), |&n| n)),
        "multisets_with_sum" => listed(multisets_with_sum(&numbers[4..], sizes(), sums(), |&n| n)),
        "counts_with_sum" => {
            let terms = |&[weight, most]: &[i32; 2]| (weight, ..=most as usize);
            let stock: Vec<_> = numbers[4..].chunks(2).map(|pair| [pair[0], pair[1]]).collect();
            listed(counts_with_sum(stock, sizes(), sums(), terms))
        }
        "paths" => listed(paths(0, size(0), |path: &[i32]| 0..2 + path[path.len() - 1], |_| true)),
        "backtrack" => listed(backtrack(Trail::new(&[3, 1, 4, 1, 5], size(1)), size(0))),
        "prune" => listed(lexicographic_subsets(&numbers[1..], ..).prune(0, within)),
        _ => panic!("{name} is no generator"),
    }
}

#[test]
fn the_indices_of_items_never_change() {
    for line in include_str!("../data/unranked.txt").lines() {
        let (request, items) = line.split_once(" :").unwrap();
        assert_eq!(listing(request), items, "{request}");
    }
}

/// A checkpoint need not be an item. The walk goes on below it.
#[test]
fn checkpoints_within_a_search_never_change() {
    fn after(mut items: Unranked<impl Resumable>, checkpoint: &[usize]) -> String {
        items.resume_after(checkpoint).unwrap();
        items.next();
        word(items.indices())
    }
    assert_eq!(after(subsets_with_sum([5, 1, 4, 2, 3], .., 7..=7, |&n| n), &[3]), "3,0");
    assert_eq!(after(multisets_with_sum([5, 2, 1], .., 6..=6, |&n| n), &[2, 2, 1]), "2,2,1,1");
    assert_eq!(after(counts_with_sum([1, 2, 5], .., 9..=9, |&n| (n, ..=4)), &[1, 1]), "1,1,2");
    assert_eq!(after(necklaces(0..2, 4), &[0, 1]), "0,1,0,1");
    assert_eq!(after(backtrack(Trail::new(&[3, 1, 4, 1, 5], 0), 3), &[1]), "1,0,0");
    assert_eq!(after(paths(0, 3, |_: &[u8]| 0..3, |path| path.len() == 3), &[0, 2]), "0,2,0");
}
