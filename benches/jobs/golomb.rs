//! The shortest Golomb ruler of `n` marks, by shifted bit sets. Shorter rulers bound what is left.

use combinate::{Branch, masks, paths};

/// The length of the shortest ruler with so many marks.
const SHORTEST: [u32; 12] = [0, 0, 1, 3, 6, 11, 17, 25, 34, 44, 55, 72];

#[derive(Clone, Copy, Default)]
struct Ruler {
    length: u32,
    /// The distances back to each mark, those between any two, and the steps that would repeat one.
    back: u128,
    distances: u128,
    barred: u128,
}

impl Ruler {
    #[inline(always)]
    fn steps(self) -> masks::Members<u64> {
        masks::members(!self.barred as u64 & !1)
    }

    #[inline(always)]
    fn after(self, step: usize) -> Self {
        let back = (self.back | 1) << step;
        let distances = self.distances | back;
        Self {
            length: self.length + step as u32,
            back,
            distances,
            barred: self.barred >> step | distances,
        }
    }
}

/// The least length of a ruler of `n` marks whose mark number `marks` lies at `length`. Of a ruler and its mirror image,
/// it takes the one whose middle mark is in the first half.
#[inline(always)]
fn bound(n: usize, marks: usize, length: u32) -> u32 {
    let rest = length + SHORTEST[n - marks + 1];
    if marks <= n.div_ceil(2) {
        rest.max(2 * (length + SHORTEST[n.div_ceil(2) - marks + 1]))
    } else {
        rest
    }
}

pub fn ours(n: usize) -> u64 {
    let next = |path: &[Ruler]| {
        let ruler = path[path.len() - 1];
        ruler.steps().map(move |step| ruler.after(step))
    };
    let search = paths(Ruler::default(), n, next, |path| path.len() == n).minimize_with(
        |(), path| path[n - 1].length,
        |(), path, best| {
            if best.rules_out(bound(n, path.len(), path[path.len() - 1].length)) {
                Branch::SkipRest
            } else {
                Branch::Enter(())
            }
        },
    );
    search.best().map_or(0, |(length, _)| length.into())
}

pub fn by_hand(n: usize) -> u64 {
    fn visit(n: usize, marks: usize, ruler: Ruler, best: &mut u32) {
        if marks == n {
            return *best = ruler.length;
        }
        for step in ruler.steps() {
            if bound(n, marks + 1, ruler.length + step as u32) >= *best {
                break;
            }
            visit(n, marks + 1, ruler.after(step), best);
        }
    }
    let mut best = u32::MAX;
    visit(n, 1, Ruler::default(), &mut best);
    best.into()
}
