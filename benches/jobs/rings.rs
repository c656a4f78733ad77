//! The necklaces of some colours, by the algorithm of Fredricksen, Kessler and Maiorana.

/// Fills `word` from `place` on. The word begins at place 1.
pub fn rings(
    colours: usize,
    word: &mut [usize],
    place: usize,
    period: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if place == word.len() {
        if (place - 1).is_multiple_of(period) {
            visit(&word[1..]);
        }
        return;
    }
    word[place] = word[place - period];
    rings(colours, word, place + 1, period, visit);
    for colour in word[place - period] + 1..colours {
        word[place] = colour;
        rings(colours, word, place + 1, place, visit);
    }
}
