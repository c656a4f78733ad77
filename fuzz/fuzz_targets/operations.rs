//! Plays random operations on every family against the naive model, and probes vast spaces.

#![no_main]

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/suite/harness/mod.rs"]
mod harness;

use harness::{Build, Bytes, Op, Player, Space, probe, with_build, with_subject};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut bytes = Bytes(data);
    if bytes.below(4) == 0 {
        let (rank, space) = (bytes.extreme(), Space::vast(&mut bytes));
        with_subject(&space, &mut |mut subject| probe(&mut *subject, rank));
        return;
    }
    let (space, build) = (Space::small(&mut bytes), Build::ALL[bytes.below(16).saturating_sub(8)]);
    let held = with_build(&space, build, &mut |subject| {
        let listing = space.listing();
        let len = listing.len();
        let ops = std::iter::from_fn(|| (!bytes.0.is_empty()).then(|| Op::pick(&mut bytes, len)));
        Player::new(&space, listing, subject).play(ops.take(40));
    });
    assert!(held || build != Build::Range);
});
