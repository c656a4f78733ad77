//! The loops and recursions that several jobs are measured against.

use std::hint::black_box;

use super::{add_up, below};

/// Three of `n`.
pub fn triples(n: u32) -> u64 {
    let pool = below(n);
    add_up!(|visit| for a in 0..pool.len() {
        for b in a + 1..pool.len() {
            for c in b + 1..pool.len() {
                visit(&[pool[a], pool[b], pool[c]]);
            }
        }
    })
}

/// `k` of `n`.
pub fn choices(n: u32, k: usize) -> u64 {
    fn choose(pool: &[u32], item: &mut [u32], place: usize, visit: &mut impl FnMut(&[u32])) {
        for i in 0..=pool.len() - (item.len() - place) {
            item[place] = pool[i];
            if place + 1 == item.len() {
                visit(item);
            } else {
                choose(&pool[i + 1..], item, place + 1, visit);
            }
        }
    }
    add_up!(|visit| choose(&below(n), &mut vec![0; black_box(k)], 0, &mut visit))
}

/// The orderings of `k` of `n`.
pub fn orderings(n: u32, k: usize) -> u64 {
    fn order(pool: &mut [u32], k: usize, place: usize, visit: &mut impl FnMut(&[u32])) {
        for other in place..pool.len() {
            pool.swap(place, other);
            if place + 1 == k {
                visit(&pool[..k]);
            } else {
                order(pool, k, place + 1, visit);
            }
            pool.swap(place, other);
        }
    }
    add_up!(|visit| order(&mut below(n), black_box(k), 0, &mut visit))
}

/// The subsets of `n`.
pub fn subsets(n: u32) -> u64 {
    fn grow(pool: &[u32], item: &mut [u32], len: usize, visit: &mut impl FnMut(&[u32])) {
        visit(&item[..len]);
        for (i, &element) in pool.iter().enumerate() {
            item[len] = element;
            grow(&pool[i + 1..], item, len + 1, visit);
        }
    }
    add_up!(|visit| grow(&below(n), &mut below(n), 0, &mut visit))
}

/// The ways to write `sum` in `k` parts, zeros included.
pub fn weak_compositions(sum: usize, k: usize) -> u64 {
    fn share(left: usize, item: &mut [usize], place: usize, visit: &mut impl FnMut(&[usize])) {
        if place + 1 == item.len() {
            item[place] = left;
            return visit(item);
        }
        for part in 0..=left {
            item[place] = part;
            share(left - part, item, place + 1, visit);
        }
    }
    add_up!(|visit| share(black_box(sum), &mut vec![0; black_box(k)], 0, &mut visit))
}

/// The ways to write `sum` in different, falling parts.
pub fn strict_partitions(sum: usize) -> u64 {
    fn split(
        left: usize,
        most: usize,
        item: &mut [usize],
        len: usize,
        visit: &mut impl FnMut(&[usize]),
    ) {
        if left == 0 {
            return visit(&item[..len]);
        }
        for part in (1..=most.min(left)).rev().take_while(|part| part * (part + 1) / 2 >= left) {
            item[len] = part;
            split(left - part, part - 1, item, len + 1, visit);
        }
    }
    add_up!(|visit| split(black_box(sum), sum, &mut vec![0; sum], 0, &mut visit))
}
