//! A process's progress on disk: a line that names the job, then the next rank and the counts.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::ops::Range;
use std::path::PathBuf;

use crate::{Counts, Result};

pub struct Checkpoint {
    pub path: PathBuf,
    /// The space, the shard and the number of shards.
    pub job: String,
}

impl Checkpoint {
    /// The next rank of `ranks` and the counts before it, from the start if nothing was saved.
    pub fn load(&self, ranks: &Range<u128>) -> Result<(u128, Counts)> {
        let path = self.path.display();
        let text = match fs::read_to_string(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                return Ok((ranks.start, Counts::default()));
            }
            text => text.map_err(|error| format!("cannot read {path}: {error}"))?,
        };
        let (job, progress) = text.split_once('\n').unwrap_or((&text, ""));
        if job != self.job {
            return Err(format!("{path} belongs to {job:?}, not to {:?}", self.job).into());
        }
        let parse = || {
            let (next, counts) = progress.split_once(' ')?;
            let counts: Vec<u64> =
                counts.split_whitespace().map(|count| count.parse().ok()).collect::<Option<_>>()?;
            let next = next.parse().ok()?;
            let counted = counts.iter().map(|&count| u128::from(count)).sum::<u128>();
            (next <= ranks.end && ranks.start + counted == next)
                .then_some((next, counts.try_into().ok()?))
        };
        Ok(parse().ok_or(format!("{path} is damaged: its counts do not add up to its rank"))?)
    }

    /// A rename replaces the file, so a crash leaves the old checkpoint or the new one.
    pub fn save(&self, next: u128, counts: &Counts) -> Result<()> {
        let draft = self.path.with_extension("draft");
        let write = || {
            let mut file = File::create(&draft)?;
            writeln!(
                file,
                "{}\n{next} {}",
                self.job,
                counts.map(|count| count.to_string()).join(" ")
            )?;
            file.sync_all()?;
            fs::rename(&draft, &self.path)
        };
        Ok(write().map_err(|error| format!("cannot save {}: {error}", self.path.display()))?)
    }
}
