//! Whole random cases, and the properties that they must have. The fuzzer and quickcheck both make them.

use arbitrary::{Arbitrary, Result, Unstructured};

use super::{Build, Choices, Op, Player, Space, probe, with_build, with_subject};

/// Operations on a small space. After each, the generator must agree with the model.
#[derive(Clone, Debug)]
pub struct Game {
    pub space: Space,
    pub build: Build,
    pub ops: Vec<Op>,
}

impl Game {
    pub fn check(&self) {
        let held = with_build(&self.space, self.build, &mut |subject| {
            Player::new(&self.space, self.space.listing(), subject).play(self.ops.clone());
        });
        if !held {
            assert_ne!(self.build, Build::Range, "every small space fits this build");
            Self { build: Build::Range, ..self.clone() }.check();
        }
    }
}

impl<'a> Arbitrary<'a> for Game {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        let space = Space::small(input);
        let build = if input.arbitrary()? { Build::Fixed } else { *input.choose(&Build::ALL)? };
        let len = space.listing().len();
        let ops = std::iter::from_fn(|| (!input.is_empty()).then(|| Op::pick(input, len)));
        Ok(Self { space, build, ops: ops.take(30).collect() })
    }
}

/// A rank in a space that may be too large to list. All ways to reach it must agree.
#[derive(Clone, Debug)]
pub struct Probe {
    pub space: Space,
    pub rank: u128,
}

impl Probe {
    pub fn check(&self) {
        with_subject(&self.space, &mut |mut subject| probe(&mut *subject, self.rank));
    }
}

impl<'a> Arbitrary<'a> for Probe {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Self { rank: input.extreme(), space: Space::vast(input) })
    }
}
