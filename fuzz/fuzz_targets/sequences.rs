//! The numeric sequences, against wider arithmetic and their stated properties.

#![no_main]

use combinate::sequence::{counter, float_range, int_range, linspace, logspace};

/// The first two values, two from `skip`, and the last two.
fn spots(
    values: impl DoubleEndedIterator<Item = f64> + ExactSizeIterator + Clone,
    skip: usize,
) -> Vec<f64> {
    let len = values.len();
    let mut indices = [
        0,
        1,
        skip % len.max(1),
        skip % len.max(1) + 1,
        len.saturating_sub(2),
        len.saturating_sub(1),
    ];
    indices.sort_unstable();
    let both_ways = |index: usize| {
        let value = values.clone().nth(index)?;
        assert_eq!(
            values.clone().nth_back(len - 1 - index).map(f64::to_bits),
            Some(value.to_bits())
        );
        Some(value)
    };
    indices.into_iter().filter_map(both_ways).collect()
}

fn is_monotonic(values: &[f64], rising: bool) -> bool {
    values.iter().all(|value| value.is_finite())
        && values.is_sorted_by(|a, b| if rising { a <= b } else { a >= b })
}

fn integers(start: i64, stop: i64, step: i64, skip: usize) {
    let at = |index: usize| i128::from(start) + index as i128 * i128::from(step);
    assert_eq!(counter(start, step).nth(skip), at(skip).try_into().ok());
    let Ok(mut range) = int_range(start, stop, step) else { return assert_eq!(step, 0) };
    let inside = |index| if step > 0 { at(index) < stop.into() } else { at(index) > stop.into() };
    assert!(!inside(range.len()) && range.len().checked_sub(1).is_none_or(inside));
    assert_eq!(range.nth(skip).map(i128::from), inside(skip).then(|| at(skip)));
}

fn stepped(start: f64, stop: f64, step: f64, skip: usize) {
    let steps = (stop / 2.0 - start / 2.0) / step * 2.0;
    let inside = |value: f64| {
        if step > 0.0 { value < stop } else { value > stop }
    };
    let invalid = step == 0.0 || !step.is_finite() || start.is_nan() || stop.is_nan();
    let Ok(range) = float_range(start, stop, step) else { return assert!(invalid || steps > 1e19) };
    let len = range.len() as f64;
    let values = spots(range, skip);
    assert!(
        !invalid && is_monotonic(&values, step > 0.0) && values.iter().all(|&value| inside(value))
    );
    assert_eq!(values.first(), inside(start).then_some(&start));
    let slack = 1.0 + (8.0 * f64::EPSILON * start.abs().max(stop.abs()) + 2e-323) / step.abs();
    assert!(!inside(start) || (len - steps).abs() <= slack);
}

fn spaced(a: f64, b: f64, len: usize, skip: usize) {
    let closed = spots(linspace(a..=b, len), skip);
    let open = spots(linspace(a..b, len), skip);
    let powers = spots(logspace(a..=b, len), skip);
    if a.is_finite() && b.is_finite() && len > 1 {
        assert_eq!((closed[0], open[0], closed.last()), (a, a, Some(&b)));
        assert!(
            [closed, [open, vec![b]].concat()].iter().all(|values| is_monotonic(values, a < b))
        );
        assert!(powers.is_sorted_by(|x, y| if a < b { x <= y } else { x >= y }));
    }
}

libfuzzer_sys::fuzz_target!(|input: ([i64; 3], [f64; 3], usize, usize)| {
    let ([start, stop, step], [a, b, stride], len, skip) = input;
    integers(start, stop, step, skip);
    stepped(a, b, stride, skip);
    spaced(a, b, len, skip);
});
