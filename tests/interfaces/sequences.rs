//! The numeric sequences.

use combinate::sequence::*;

use crate::common::{check_double_ended, check_iterator};

#[test]
fn match_numpy() {
    for line in include_str!("../data/sequences.txt").lines() {
        let (call, expected) = line.split_once(':').unwrap();
        let words: Vec<_> = call.split_whitespace().collect();
        if words[0] == "int_range" {
            let [start, stop, step] = [1, 2, 3].map(|i| words[i].parse().unwrap());
            check_double_ended(
                int_range(start, stop, step).unwrap(),
                &expected.split_whitespace().map(|word| word.parse().unwrap()).collect::<Vec<_>>(),
            );
            continue;
        }
        let [a, b, c, base] =
            [1, 2, 3, 4].map(|i| words.get(i).map_or(0.0, |word| word.parse().unwrap()));
        let values: Vec<f64> = match words[0] {
            "float_range" => float_range(a, b, c).unwrap().collect(),
            "linspace_inclusive" => linspace(a..=b, c as usize).collect(),
            "linspace_exclusive" => linspace(a..b, c as usize).collect(),
            "logspace_inclusive" => logspace(a..=b, c as usize).base(base).collect(),
            "logspace_exclusive" => logspace(a..b, c as usize).base(base).collect(),
            other => panic!("no function {other}"),
        };
        let expected: Vec<f64> =
            expected.split_whitespace().map(|word| word.parse().unwrap()).collect();
        let close = |(value, expected): (&f64, &f64)| {
            (value - expected).abs() <= 2.0 * f64::EPSILON * expected.abs().max(1.0)
        };
        assert!(
            values.len() == expected.len() && values.iter().zip(&expected).all(close),
            "{line}: {values:?}"
        );
        assert!(
            words[0] != "linspace_inclusive"
                || (values.first(), values.last()) == (expected.first(), expected.last())
        );
    }
}

#[test]
fn a_value_within_rounding_error_of_the_stop_is_the_stop() {
    assert_eq!(float_range(0.0, 60e-6, 1e-6).unwrap().len(), 60);
    assert_eq!(float_range(0.0, 1.0 + 1e-12, 0.1).unwrap().len(), 11);
    for [start, steps, step] in combinate::array_product([-40..40, 0..40, 1..13]) {
        for unit in [10.0, -100.0, 1e7] {
            let [start, stop, step] =
                [start, start + steps * step, step].map(|whole| f64::from(whole) / unit);
            assert_eq!(
                float_range(start, stop, step).unwrap().len(),
                steps as usize,
                "{start} to {stop} by {step}"
            );
        }
    }
}

#[test]
fn extreme_bounds_give_finite_monotonic_values() {
    let edges =
        [f64::MIN, -1e300, -1.0, -5e-324, 0.0, 5e-324, 1e-310, 1.0, 1.0 + f64::EPSILON, f64::MAX];
    for [a, b] in combinate::array_permutations(edges) {
        let is_monotonic = |values: &[f64]| {
            values.iter().all(|value| value.is_finite())
                && values.is_sorted_by(|x, y| if a < b { x <= y } else { x >= y })
        };
        let values: Vec<_> = linspace(a..=b, DEFAULT_LEN).collect();
        assert!(is_monotonic(&values) && (values[0], values[49]) == (a, b), "{values:?}");
        assert!(logspace(a..=b, 9).is_sorted_by(|x, y| if a < b { x <= y } else { x >= y }));
        if let Ok(steps) = float_range(a, b, b / 8.0 - a / 8.0) {
            let values: Vec<_> = steps.collect();
            assert!(is_monotonic(&values) && values[0] == a && !values.contains(&b), "{values:?}");
        }
    }
    assert!(linspace(f64::MIN..=f64::MAX, 3).eq([f64::MIN, 0.0, f64::MAX]));
    assert!(float_range(f64::MIN, f64::MAX, f64::MAX).unwrap().eq([f64::MIN, 0.0]));
    assert_eq!(linspace(0.0..=1e-322, 101).nth(50), Some(5e-323));
}

#[test]
fn ranges_the_wrong_way_round_are_empty_and_endless_ones_are_errors() {
    assert_eq!(float_range(0.0, f64::NEG_INFINITY, 1.0).unwrap().len(), 0);
    assert_eq!(int_range(i64::MIN, i64::MAX, i64::MIN).unwrap().len(), 0);
    assert!(
        [0.0, f64::NAN, f64::NEG_INFINITY]
            .into_iter()
            .all(|step| float_range(0.0, 1.0, step).is_err())
    );
    assert!(
        float_range(0.0, f64::NAN, 1.0).is_err() && float_range(0.0, f64::INFINITY, 1.0).is_err()
    );
}

#[test]
fn finite_sequences_jump_from_both_ends() {
    check_double_ended(linspace(0.0..1.0, 4), &[0.0, 0.25, 0.5, 0.75]);
    check_double_ended(int_range(i64::MAX, i64::MIN, i64::MIN).unwrap(), &[i64::MAX, -1]);
    assert_eq!(linspace(0.0..=1.0, usize::MAX).next_back(), Some(1.0));
    #[cfg(target_pointer_width = "64")]
    assert_eq!(int_range(i64::MIN, i64::MAX, 1).unwrap().nth(usize::MAX - 1), Some(i64::MAX - 1));
}

#[test]
fn endless_sequences_neither_wrap_nor_drift() {
    assert!(counter(i8::MIN, 1).eq(i8::MIN..=i8::MAX) && counter(i8::MAX, i8::MIN).eq([127, -1]));
    assert_eq!(counter(7u8, 0).nth(usize::MAX), Some(7));
    assert_eq!(counter(0u128, u128::MAX).nth(2), None);
    assert_eq!(counter(0.0, 0.1).nth(1_000_000), Some(100_000.0));
    assert_eq!(cycle(&[1, 2, 3]).skip(1).nth(usize::MAX), Some(2));
    check_iterator(cycle::<u8>(&[]), &[]);
    assert_eq!(repeat('x').nth(9), Some('x'));
}

#[test]
#[should_panic = "the sum 200 + 56 overflows `u8`"]
fn a_running_total_does_not_wrap() {
    accumulate([100u8, 100, 56]).for_each(drop);
}

#[test]
fn running_totals() {
    assert!(accumulate(1..=4).eq([1, 3, 6, 10]) && accumulate([0; 0]).eq([]));
    assert!(accumulate_with([10, 3, 2], |total, value| total - value).eq([10, 7, 5]));
    assert!(accumulate_from(100, 1..3, |total, value| total - value).eq([100, 99, 97]));
    assert!(accumulate_from(9, [0; 0], |total, value| total + value).eq([9]));
}

#[test]
fn a_whole_power_of_ten_equals_its_literal() {
    assert_eq!(logspace(-10.0..=10.0, 21).nth(5), Some(1e-5));
    for per_decade in [1, 3, 10] {
        let powers = logspace(-323.0..=308.0, 631 * per_decade + 1).step_by(per_decade);
        assert!(powers.eq((-323..=308).map(|power| format!("1e{power}").parse::<f64>().unwrap())));
    }
}

#[test]
fn geomspace_has_exact_ends_and_a_constant_ratio() {
    let ends = [5e-324, 1e-300, 0.7, 1.0, 70.0, 256.0, f64::MAX];
    for (a, b, sign, len) in itertools::iproduct!(ends, ends, [1.0, -1.0], [2, 3, 50]) {
        let values: Vec<f64> = combinate::sequence::geomspace(a * sign..=b * sign, len)
            .unwrap()
            .map(|value| value * sign)
            .collect();
        assert_eq!((values[0], values[len - 1]), (a, b));
        assert!(values.is_sorted() || values.iter().rev().is_sorted());
        for (i, value) in values.into_iter().enumerate().filter(|(_, value)| value.is_normal()) {
            let expected = a.ln() + (b.ln() - a.ln()) * i as f64 / (len - 1) as f64;
            assert!((value.ln() - expected).abs() < 1e-11, "{value} from {a} to {b}");
        }
    }
    for (a, b) in [(0.0, 1.0), (1.0, -0.0), (-1.0, 1.0), (1.0, f64::INFINITY), (f64::NAN, 1.0)] {
        let message = combinate::sequence::geomspace(a..b, 3).unwrap_err().to_string();
        assert!(message.ends_with(&format!("but are {a} and {b}")));
    }
}

#[test]
fn a_power_beyond_the_floats_is_infinite() {
    assert!(logspace(0.0..=400.0, 2).eq([1.0, f64::INFINITY]));
    assert!(logspace(0.0..=1025.0, 2).base(-2.0).eq([1.0, f64::NEG_INFINITY]));
}
