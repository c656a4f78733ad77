//! The number of ways to give change from six tubes of coins.

use core::hint::black_box;

use combinate::{CountsWithSum, Fixed};

/// A coin's value, and how many the tube holds.
type Tube = (u16, u8);

#[inline(always)]
fn request() -> (&'static [Tube], u16) {
    (black_box(&[(200, 2), (100, 3), (50, 4), (20, 9), (10, 7), (5, 12)]), black_box(385))
}

pub fn by_hand() -> u32 {
    fn count(tubes: &[Tube], mut left: u16) -> u32 {
        let [(value, stock), rest @ ..] = tubes else { return u32::from(left == 0) };
        let mut ways = 0;
        for _ in 0..=*stock {
            ways += count(rest, left);
            let Some(less) = left.checked_sub(*value) else { break };
            left = less;
        }
        ways
    }
    let (tubes, sum) = request();
    count(tubes, sum)
}

// The sizes that the manual gives.
const _: () = assert!(
    size_of::<CountsWithSum<&[Tube], u16, Fixed<32>>>() <= 150 + 32 * (68 + size_of::<Tube>())
        || usize::BITS > 32
);

#[inline(always)]
fn ways<const N: usize>() -> Option<CountsWithSum<&'static [Tube], u16, Fixed<N>>> {
    let (tubes, sum) = request();
    let term = |&(value, stock): &Tube| (value, ..=usize::from(stock));
    CountsWithSum::new_in(tubes, .., sum..=sum, term, Fixed).ok()
}

pub fn by_fold<const N: usize>() -> u32 {
    ways::<N>().map_or(0, |all| all.fold(0, |ways, _| ways + 1))
}

pub fn by_total() -> u32 {
    ways::<48>().and_then(|all| all.total()).unwrap_or(0) as u32
}
