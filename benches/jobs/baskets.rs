//! The baskets within a budget, by a rule and by a recursion.

use combinate::Branch;

pub fn within(budget: u32) -> impl Fn(&u32, &[u32]) -> Branch<u32> + Clone {
    move |cost, basket| match cost + basket[basket.len() - 1] {
        cost if cost <= budget => Branch::Enter(cost),
        _ => Branch::SkipRest,
    }
}

/// The `prices` rise, and the first `len` places of `item` are filled.
pub fn baskets(
    prices: &[u32],
    budget: u32,
    item: &mut [u32],
    len: usize,
    visit: &mut impl FnMut(&[u32]),
) {
    visit(&item[..len]);
    for (i, &price) in prices.iter().enumerate().take_while(|(_, price)| **price <= budget) {
        item[len] = price;
        baskets(&prices[i + 1..], budget - price, item, len + 1, visit);
    }
}
