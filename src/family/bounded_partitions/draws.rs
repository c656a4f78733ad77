//! Random partitions with bounds, by Boltzmann sampling of their rows or of their columns.

use core::cmp::Ordering;

use super::counts::Remainder;
use crate::random::Random;
use crate::random::boltzmann::{Decay, steer};

/// How many attempts in a row may have the right sum but break a bound, before the bounds count as too
/// tight for this method.
const MISSES: u32 = 16;
/// The most parts or sizes that the attempts at one sample may draw. They take some seconds.
const MOST_DRAWS: u64 = 1 << 27;

impl<const STRICT: bool> Remainder<STRICT> {
    /// Writes a random partition and returns its length, unless the bounds are too tight.
    pub(super) fn draw(self, parts: &mut [usize], random: &mut Random<'_>) -> Option<usize> {
        let by_columns = self.fewest == self.most || self.least == 1 && !STRICT;
        let sizes = self.greatest.min(self.sum).saturating_sub(self.least) + 1;
        // The method with fewer draws goes first, and keeps its own bounds without fail.
        let methods = if by_columns && self.most < sizes { [true, false] } else { [false, true] };
        methods.into_iter().find_map(|columns| match columns {
            true if by_columns => {
                self.attempts(self.most, |decay| self.draw_columns(decay, parts, random))
            }
            true => None,
            false => self.attempts(sizes, |decay| self.draw_rows(decay, parts, random)),
        })
    }

    /// Steers an `attempt` of so many `draws`. It gives the length of a partition of the sum, which is
    /// `None` if that breaks a bound, or else the way that it missed the sum.
    fn attempts(
        self,
        draws: usize,
        mut attempt: impl FnMut(Decay) -> Result<Option<usize>, Ordering>,
    ) -> Option<usize> {
        let mut found = None;
        let mut misses = 0;
        let scale = libm::sqrt(self.sum as f64).max(self.sum as f64 / self.most as f64);
        steer(libm::log(scale), MOST_DRAWS / draws as u64, |log_scale| {
            match attempt(Decay::new(log_scale)) {
                Ok(len) => {
                    found = len;
                    misses += 1;
                    if len.is_some() || misses == MISSES { Ordering::Equal } else { Ordering::Less }
                }
                Err(way) => way,
            }
        });
        found
    }

    /// Draws how many parts have each size, as Fristedt does. The least size makes up the rest.
    fn draw_rows(
        self,
        decay: Decay,
        parts: &mut [usize],
        random: &mut Random<'_>,
    ) -> Result<Option<usize>, Ordering> {
        let mut rest = self.sum;
        let mut len = 0usize;
        let mut push = |size: usize, count: usize| {
            parts.iter_mut().skip(len).take(count).for_each(|part| *part = size);
            len += count;
        };
        for size in (self.least + 1..=self.greatest.min(self.sum)).rev() {
            let count = decay.count(size, if STRICT { 1 } else { self.sum / size }, random);
            rest = rest.checked_sub(count * size).ok_or(Ordering::Greater)?;
            push(size, count);
        }
        let fits = rest % self.least == 0 && (!STRICT || rest <= self.least);
        if decay.judge(rest, fits, random).is_lt() {
            return Err(Ordering::Less);
        }
        push(self.least, rest / self.least);
        Ok((self.fewest..=self.most).contains(&len).then_some(len))
    }

    /// Draws how far each of the most parts exceeds the next. The first makes up the rest. Where the
    /// number of parts is free, the last ones may be 0.
    fn draw_columns(
        self,
        decay: Decay,
        parts: &mut [usize],
        random: &mut Random<'_>,
    ) -> Result<Option<usize>, Ordering> {
        let mut part = if self.fewest == self.most { self.least } else { 0 };
        let spare = self.sum - if part == 0 { 0 } else { self.floor(self.most) as usize };
        let mut rest = spare;
        for height in (2..=self.most).rev() {
            let columns = decay.count(height, spare / height, random);
            rest = rest.checked_sub(columns * height).ok_or(Ordering::Greater)?;
            parts[height - 1] = part + columns;
            part += columns + usize::from(STRICT);
        }
        if decay.judge(rest, true, random).is_lt() {
            return Err(Ordering::Less);
        }
        parts[0] = part + rest;
        let len = parts.partition_point(|&part| part > 0);
        Ok((len >= self.fewest && parts[0] <= self.greatest).then_some(len))
    }
}
