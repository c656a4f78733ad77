//! Stored indices keep their meaning, and the unranked generators their orders.

use combinate::*;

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
