//! Plays random operations on every family against the naive model, and probes vast spaces.

#![no_main]

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/suite/harness/mod.rs"]
mod harness;

use harness::{Game, Probe};

#[derive(Debug, arbitrary::Arbitrary)]
enum Case {
    Game(Game),
    Probe(Probe),
}

libfuzzer_sys::fuzz_target!(|case: Case| match case {
    Case::Game(game) => game.check(),
    Case::Probe(probe) => probe.check(),
});
