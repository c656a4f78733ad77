//! Classifies every seven-card poker hand over MPI: `mpirun -n 3 combinate-mpi DIRECTORY`.
//!
//! Each process takes a shard and saves its progress in the directory. Run it again to resume.

#[path = "../../cards/mod.rs"]
mod cards;
mod checkpoint;

use std::fmt::Display;
use std::path::PathBuf;
use std::process::ExitCode;

use cards::{CATEGORIES, category};
use checkpoint::Checkpoint;
use mpi::collective::SystemOperation;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, CommunicatorCollectives};

type Counts = [u64; CATEGORIES.len()];
type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// How many hands lie between two checkpoints.
const STRIDE: u128 = 1_000_000;

/// Prints a line in one write, so that those of different processes do not mix.
fn say(world: &SimpleCommunicator, message: impl Display) {
    let line = format!("process {}: {message}\n", world.rank());
    eprint!("{line}");
}

/// Tells every process whether all have succeeded so far, and says why if this one has not.
fn agree<T>(world: &SimpleCommunicator, result: Result<T>) -> Option<T> {
    let mut failures = 0;
    world.all_reduce_into(&i32::from(result.is_err()), &mut failures, SystemOperation::sum());
    result.inspect_err(|error| say(world, error)).ok().filter(|_| failures == 0)
}

fn count(world: &SimpleCommunicator) -> Option<Counts> {
    let index = world.rank() as usize;
    let of = world.size() as usize;
    let prepare = || {
        let directory = PathBuf::from(
            std::env::args_os().nth(1).ok_or("give a directory for the checkpoints")?,
        );
        std::fs::create_dir_all(&directory)?;
        let checkpoint = Checkpoint {
            path: directory.join(format!("shard-{index}.txt")),
            job: format!("poker, 7 of 52, shard {index} of {of}"),
        };
        let mut shard = combinate::combinations(0..52, 7).shard(index, of)?;
        shard.next();
        let (first, len) =
            shard.rank().zip(shard.total()).ok_or("there are more processes than hands")?;
        let progress = checkpoint.load(&(first..first + len))?;
        Ok((shard, first + len, checkpoint, progress))
    };
    // No process writes until all have accepted their checkpoints.
    let (shard, end, checkpoint, (mut next, mut counts)) = agree(world, prepare())?;
    say(world, format!("{} hands done, {} to go", counts.iter().sum::<u64>(), end - next));
    let mut work = || {
        while next < end {
            let stop = end.min(next + STRIDE);
            shard
                .clone()
                .range(next..stop)
                .for_each(|hand| counts[category(hand.iter().copied())] += 1);
            next = stop;
            checkpoint.save(next, &counts)?;
        }
        Ok(())
    };
    agree(world, work())?;
    let mut totals = Counts::default();
    world.all_reduce_into(&counts[..], &mut totals[..], SystemOperation::sum());
    Some(totals)
}

fn main() -> ExitCode {
    let universe = mpi::initialize().expect("MPI is initialised only here");
    let world = universe.world();
    let Some(totals) = count(&world) else { return ExitCode::FAILURE };
    if world.rank() == 0 {
        CATEGORIES.iter().zip(totals).for_each(|(name, count)| println!("{name:<16}{count:>10}"));
    }
    ExitCode::SUCCESS
}
