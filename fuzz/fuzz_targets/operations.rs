//! Plays random operations on every generator against its naive model, and probes vast spaces.

#![no_main]

#[expect(dead_code, unused_imports, reason = "the tests use the rest")]
#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{Bill, Game, Iteration, Probe, Request};

#[derive(Debug, arbitrary::Arbitrary)]
enum Case {
    Game(Game),
    Probe(Probe),
    Request(Request),
    Bill(Bill),
    Iteration(Iteration),
}

libfuzzer_sys::fuzz_target!(|case: Case| match case {
    Case::Game(game) => game.check(),
    Case::Probe(probe) => probe.check(),
    Case::Request(request) => request.check(),
    Case::Bill(bill) => bill.check(),
    Case::Iteration(iteration) => iteration.check(),
});
