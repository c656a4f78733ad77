//! Rules and bounds on an unranked generator, against filters and sorts of a list of its items.

use std::cmp::Reverse;

use combinate::{Branch, Growable, Prunable, Unranked};

use super::Item;
use super::player::keeps;
use super::unranked::check_walks;

/// Checks all that can be laid over `items`, which lists the `expected` ones.
pub fn check_layers<L>(mut items: Unranked<L>, expected: &[(Item, Item)], seed: usize)
where
    L: Prunable<Element = usize, Storage = Growable> + Clone + Send,
{
    let passed = seed % 3 * expected.len() / 5;
    (0..passed).for_each(|_| _ = items.next());
    let rest = &expected[passed..];
    let rule = move |parent: &Item, prefix: &[usize]| {
        assert_eq!(parent[..], prefix[..prefix.len() - 1]);
        if keeps(seed, prefix) { Branch::Enter(prefix.to_vec()) } else { Branch::Skip }
    };
    let pruned = items.prune(vec![], rule);
    let surviving = |items: &[(Item, Item)]| -> Vec<(Item, Item)> {
        let survives = |item: &Item| (1..=item.len()).all(|len| keeps(seed, &item[..len]));
        items.iter().filter(|(_, item)| survives(item)).cloned().collect()
    };
    let kept = surviving(rest);
    check_walks(&pruned, &kept);
    pruned.clone().for_each_with_state(|item, state| assert_eq!(item, state));

    // The rule cuts some of these checkpoints.
    for (rank, (indices, _)) in rest.iter().enumerate().step_by(rest.len() / 5 + 1) {
        let mut resumed = pruned.clone();
        resumed.resume_after(indices).unwrap();
        let later = surviving(&rest[rank + 1..]);
        assert!(resumed.into_iter().eq(later.into_iter().map(|(_, item)| item)));
    }
    check_bounds(pruned, &kept, seed);
}

fn check_bounds<L>(items: Unranked<L>, expected: &[(Item, Item)], seed: usize)
where
    L: Prunable<Element = usize, State = Item> + Clone + Send,
{
    let cost =
        move |item: &[usize]| item.iter().fold(seed % 7, |hash, value| (hash * 3 + value) % 7) / 2;
    let mut ranked: Vec<_> = expected.iter().map(|(_, item)| (cost(item), item.clone())).collect();
    ranked.sort_by_key(|(cost, _)| *cost);
    let is_record = |&rank: &usize| {
        expected[..rank].iter().all(|(_, earlier)| cost(earlier) > cost(&expected[rank].1))
    };
    let records = (0..expected.len()).filter(is_record).map(|rank| &expected[rank].1);

    // The tightest bound that is true.
    let bound = |state: &Item, prefix: &[usize]| {
        assert!(state == prefix && !prefix.is_empty());
        ranked
            .iter()
            .find(|(_, item)| item.starts_with(prefix))
            .map_or(usize::MAX, |(cost, _)| *cost)
    };
    let with_rule = items.clone().maximize_with(
        move |_, item| Reverse(cost(item)),
        |state, prefix, best| {
            if best.rules_out(Reverse(bound(state, prefix))) {
                Branch::Skip
            } else {
                Branch::Enter(())
            }
        },
    );
    assert!(with_rule.into_iter().map(Vec::from).eq(records.clone().cloned()));
    let search = items.minimize(move |_, item| cost(item), bound);
    let plain =
        |(cost, item): (usize, combinate::OwnedItem<usize, L::Storage>)| (cost, item.to_vec());
    assert!(search.clone().into_iter().map(Vec::from).eq(records.cloned()));
    assert_eq!(search.clone().best().map(plain).as_ref(), ranked.first());
    let optima = ranked.iter().take_while(|(cost, _)| *cost == ranked[0].0);
    let all = search.clone().all_best().into_iter();
    assert!(
        all.flat_map(|(cost, all)| all.into_iter().map(move |item| plain((cost, item))))
            .eq(optima.cloned())
    );
    let k = seed % 9;
    assert!(search.clone().top(k).into_iter().map(plain).eq(ranked.iter().take(k).cloned()));
    #[cfg(feature = "rayon")]
    assert!(search.clone().par_top(k).into_iter().map(plain).eq(ranked.iter().take(k).cloned()));
    let below = search.better_than(1).top(usize::MAX).into_iter().map(plain);
    assert!(below.eq(ranked.iter().take_while(|(cost, _)| *cost < 1).cloned()));
}
