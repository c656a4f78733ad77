//! The baskets within a budget, by a recursion.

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
