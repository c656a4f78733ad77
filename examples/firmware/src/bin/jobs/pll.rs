//! The four dividers of a PLL that give the core 168 MHz and USB 48 MHz.

use core::hint::black_box;
use core::iter::StepBy;
use core::ops::Range;

use combinate::tuple_product;

type Dividers = (u32, u32, u32, u32);

#[inline(always)]
fn dividers() -> (Range<u32>, Range<u32>, StepBy<Range<u32>>, Range<u32>) {
    (2..9, 50..200, (2..9).step_by(2), 2..16)
}

/// The test of some dividers, for a crystal that is known only at run time.
#[inline(always)]
fn fits() -> impl Fn(&Dividers) -> bool {
    let crystal = black_box(8_000);
    move |&(m, n, p, q)| crystal / m * n == 168_000 * p && crystal / m * n == 48_000 * q
}

fn code((m, n, p, q): Dividers) -> u32 {
    m << 24 | n << 12 | p << 8 | q
}

/// Runs `$body` for all the `$dividers` that fit, in an order that `$turn` may reverse.
macro_rules! loops {
    ($dividers:ident $(.$turn:ident())? => $body:expr) => {{
        let ((ms, ns, ps, qs), fits) = (dividers(), fits());
        for m in ms $(.$turn())? {
            for n in ns.clone() $(.$turn())? {
                for p in ps.clone() $(.$turn())? {
                    for q in qs.clone() $(.$turn())? {
                        let $dividers = (m, n, p, q);
                        if fits(&$dividers) {
                            $body;
                        }
                    }
                }
            }
        }
    }};
}

pub fn first_by_hand() -> u32 {
    loops!(found => return code(found));
    0
}

pub fn by_find() -> u32 {
    tuple_product(dividers()).find(fits()).map_or(0, code)
}

#[expect(clippy::filter_next, reason = "this spelling is what the job measures")]
pub fn by_filter() -> u32 {
    tuple_product(dividers()).filter(fits()).next().map_or(0, code)
}

pub fn by_for() -> u32 {
    let fits = fits();
    for found in tuple_product(dividers()) {
        if fits(&found) {
            return code(found);
        }
    }
    0
}

pub fn last_by_hand() -> u32 {
    loops!(found.rev() => return code(found));
    0
}

pub fn by_rev() -> u32 {
    tuple_product(dividers()).rev().find(fits()).map_or(0, code)
}

fn jitter(&(m, n, ..): &Dividers) -> u32 {
    n.abs_diff(40 * m + 9)
}

pub fn best_by_hand() -> u32 {
    let mut best = (u32::MAX, 0);
    loops!(found => best = best.min((jitter(&found), code(found))));
    best.1
}

pub fn by_key() -> u32 {
    tuple_product(dividers()).filter(fits()).min_by_key(jitter).map_or(0, code)
}
