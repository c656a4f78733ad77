//! Poker hands. A card is `13 * suit + rank`, with the ace as rank 12.

/// The categories, from the weakest.
pub const CATEGORIES: [&str; 9] = [
    "high card",
    "pair",
    "two pair",
    "three of a kind",
    "straight",
    "flush",
    "full house",
    "four of a kind",
    "straight flush",
];

/// The best category that five of the cards make, as an index into [`CATEGORIES`].
#[inline(always)]
pub fn category(hand: impl IntoIterator<Item = u8>) -> usize {
    let cards = hand.into_iter().fold(0u64, |cards, card| cards | 1 << card);
    let suits @ [a, b, c, d] = [0, 13, 26, 39].map(|shift| (cards >> shift) as u16 & 0x1fff);
    let twice = (a | b) & (c | d) | a & b | c & d;
    let thrice = a & b & (c | d) | c & d & (a | b);
    let without_lowest = |ranks: u16| ranks & ranks.wrapping_sub(1);
    let flush =
        suits.into_iter().find(|&suit| (0..4).fold(suit, |rest, _| without_lowest(rest)) != 0);
    match flush {
        Some(suit) if is_straight(suit) => 8,
        _ if a & b & c & d != 0 => 7,
        _ if thrice != 0 && without_lowest(twice) != 0 => 6,
        Some(_) => 5,
        _ if is_straight(a | b | c | d) => 4,
        _ if thrice != 0 => 3,
        _ => usize::from(twice != 0) + usize::from(without_lowest(twice) != 0),
    }
}

#[inline(always)]
fn is_straight(ranks: u16) -> bool {
    // The ace also counts below the two.
    let ranks = ranks << 1 | ranks >> 12;
    ranks & ranks >> 1 & ranks >> 2 & ranks >> 3 & ranks >> 4 != 0
}
