//! Properties of random spaces and operations. A failure shrinks to the smallest case that still fails.

use quickcheck::{Arbitrary, Gen};

use crate::common::{holds, random};
use crate::harness::{Build, Game, Iteration, Kind, Probe, Space, with_subject};

fn total(space: &Space) -> u128 {
    let mut total = None;
    with_subject(space, &mut |subject| total = subject.total());
    total.unwrap_or(u128::MAX)
}

/// The spaces with one argument less or smaller, and no more items.
fn simpler(space: &Space) -> Vec<Space> {
    let is_list = matches!(space.kind, Kind::Product | Kind::GrayProduct | Kind::Groups);
    let shrunk = space.args.shrink().filter(|args| is_list || args.len() == space.args.len());
    let most = total(space);
    shrunk
        .map(|args| Space { kind: space.kind, args })
        .filter(|space| total(space) <= most)
        .collect()
}

impl Arbitrary for Game {
    fn arbitrary(source: &mut Gen) -> Self {
        random(source)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let mut games = Vec::new();
        for (turn, op) in self.ops.iter().enumerate().rev() {
            for replacement in [None].into_iter().chain(op.simpler().into_iter().map(Some)) {
                let mut game = self.clone();
                game.ops.splice(turn..=turn, replacement);
                games.push(game);
            }
        }
        games.extend(simpler(&self.space).into_iter().map(|space| Self { space, ..self.clone() }));
        games.extend(
            (self.build != Build::Range).then(|| Self { build: Build::Range, ..self.clone() }),
        );
        Box::new(games.into_iter())
    }
}

impl Arbitrary for Probe {
    fn arbitrary(source: &mut Gen) -> Self {
        random(source)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let Self { space, rank } = self.clone();
        let spaces = simpler(&space).into_iter().map(move |space| Self { space, rank });
        Box::new(spaces.chain(rank.shrink().map(move |rank| Self { space: space.clone(), rank })))
    }
}

#[test]
fn any_operations_agree_with_the_model() {
    holds(2000, (|game: Game| game.check()) as fn(Game));
}

#[test]
fn vast_spaces_agree_with_themselves() {
    holds(400, (|probe: Probe| probe.check()) as fn(Probe));
}

impl Arbitrary for Iteration {
    fn arbitrary(source: &mut Gen) -> Self {
        random(source)
    }
}

#[test]
fn any_calls_on_an_iterator_agree_with_a_vector() {
    holds(1500, (|iteration: Iteration| iteration.check()) as fn(Iteration));
}
