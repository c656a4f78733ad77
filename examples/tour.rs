//! Finds the shortest round tour of some towns, with a deadline: `cargo run --release --example tour -- 22 5`.

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::task::Poll;
use std::time::{Duration, Instant};
use std::{fs, io};

use clap::Parser;
use combinate::{Branch, permutations};
use indicatif::{ProgressBar, ProgressStyle};
use tempfile::NamedTempFile;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Finds the shortest round tour of some towns. It saves its place each second, and goes on when it is run again.
#[derive(Parser)]
#[command(name = "tour")]
struct Options {
    #[arg(default_value_t = 22, value_parser = clap::value_parser!(u16).range(2..=500))]
    towns: u16,
    /// How long to search.
    #[arg(default_value_t = 5.0)]
    seconds: f64,
    /// Where to save its place and its best tour. By default that is tour-TOWNS.txt.
    file: Option<String>,
}

/// The miles between the towns, which lie at scattered points. Town 0 is home.
fn map(towns: usize) -> Vec<Vec<usize>> {
    let point = |town: usize| [town * town * 37 % 211, town * town * town * 53 % 199];
    let miles = |[x, y]: [usize; 2], [u, v]: [usize; 2]| {
        (x.abs_diff(u).pow(2) + y.abs_diff(v).pow(2)).isqrt()
    };
    (0..towns).map(|from| (0..towns).map(|to| miles(point(from), point(to))).collect()).collect()
}

fn length(map: &[Vec<usize>], tour: &[usize]) -> usize {
    let stops = [&[0], tour, &[0]].concat();
    stops.windows(2).map(|leg| map[leg[0]][leg[1]]).sum()
}

/// What a run leaves for the next.
struct Saved {
    best: Vec<usize>,
    /// `None` once the search has ended.
    checkpoint: Option<Vec<usize>>,
}

impl Saved {
    fn load(path: &Path, towns: usize) -> Result<Self> {
        let text = match fs::read_to_string(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Ok(Self { best: (1..towns).collect(), checkpoint: Some(Vec::new()) });
            }
            text => text?,
        };
        let numbers = |line: &str| {
            line.split_whitespace().map(str::parse).collect::<std::result::Result<Vec<usize>, _>>()
        };
        let (best, place) =
            text.split_once("\nat").ok_or("it has no line that starts with `at`")?;
        let best = numbers(best)?;
        if permutations(1..towns, towns - 1).seek_item(&best).is_err() {
            return Err(format!("its tour is not one of {towns} towns").into());
        }
        Ok(Self { best, checkpoint: (place.trim() != "end").then(|| numbers(place)).transpose()? })
    }

    /// A rename replaces the file, so a crash leaves the old one or the new one. The draft is a new file,
    /// and is on the disk before it takes the name.
    fn store(&self, path: &Path) -> io::Result<()> {
        let line = |numbers: &[usize]| {
            numbers.iter().map(|number| format!(" {number}")).collect::<String>()
        };
        let place = self.checkpoint.as_deref().map_or(" end".into(), line);
        let folder = path.parent().filter(|folder| *folder != Path::new(""));
        let mut draft = NamedTempFile::new_in(folder.unwrap_or(".".as_ref()))?;
        writeln!(draft, "{}\nat{place}", line(&self.best).trim())?;
        draft.as_file().sync_all()?;
        draft.persist(path)?;
        Ok(())
    }
}

/// Searches on from `saved`, until it is done or `may_go_on` says no. That gets the progress and all there is to save.
fn improve(
    map: &[Vec<usize>],
    saved: &mut Saved,
    mut may_go_on: impl FnMut(f64, &Saved) -> Result<bool>,
) -> Result<()> {
    let Some(checkpoint) = &saved.checkpoint else { return Ok(()) };
    let towns = map.len();
    let shortest_road =
        |from: usize| (0..towns).filter(|&to| to != from).map(|to| map[from][to]).min();
    let shortest: Vec<_> = (0..towns).filter_map(shortest_road).collect();

    // The state is the last town, the miles so far, and the least that it takes to leave each town that is left.
    let start = (0, 0, shortest.iter().sum());
    let tours = permutations(1..towns, towns - 1).prune(
        start,
        |&(at, miles, rest): &(usize, usize, usize), tour| {
            let to = tour[tour.len() - 1];
            Branch::Enter((to, miles + map[at][to], rest - shortest[at]))
        },
    );
    let mut search = tours
        .minimize(|&(at, miles, _), _| miles + map[at][0], |&(_, miles, rest), _| miles + rest)
        .better_than(length(map, &saved.best));
    search.resume_after(checkpoint)?;
    loop {
        if let Poll::Ready(Some(tour)) = search.next_within(100_000) {
            saved.best = tour.to_vec();
        }
        saved.checkpoint = search.checkpoint().map(Vec::from);
        if !may_go_on(search.progress(), saved)? || saved.checkpoint.is_none() {
            return Ok(());
        }
    }
}

fn run() -> Result<()> {
    let Options { towns, seconds, file } = Options::parse();
    let (towns, file) = (towns.into(), file.unwrap_or(format!("tour-{towns}.txt")));
    let time = Duration::try_from_secs_f64(seconds)?;

    let map = map(towns);
    let mut saved =
        Saved::load(file.as_ref(), towns).map_err(|error| format!("cannot use {file}: {error}"))?;
    let store = |saved: &Saved| {
        saved.store(file.as_ref()).map_err(|error| format!("cannot save {file}: {}", error.kind()))
    };
    store(&saved)?;
    let style = ProgressStyle::with_template("{bar:40} {percent_precise}%  {msg} miles")?;
    let bar = ProgressBar::new(10_000).with_style(style);
    let began = Instant::now();
    let mut stored = began;
    improve(&map, &mut saved, |progress, saved| {
        bar.set_position((progress * 1e4) as u64);
        bar.set_message(length(&map, &saved.best).to_string());
        if stored.elapsed() >= Duration::from_secs(1) {
            store(saved)?;
            stored = Instant::now();
        }
        Ok(began.elapsed() < time)
    })
    .map_err(|error| format!("cannot go on with {file}: {error}"))?;
    bar.abandon();
    store(&saved)?;

    println!("{} miles by way of {:?}", length(&map, &saved.best), saved.best);
    match saved.checkpoint {
        Some(_) => println!("Time is up. Run this again to go on from {file}."),
        None => println!("No tour is shorter."),
    }
    Ok(())
}

fn main() -> std::process::ExitCode {
    u8::from(run().inspect_err(|error| eprintln!("{error}")).is_err()).into()
}

#[test]
fn runs_of_one_slice_each_find_the_shortest_tour() {
    let map = map(9);
    let folder = tempfile::tempdir().unwrap();
    let [file, other] = ["notes.txt", "notes.draft"].map(|name| folder.path().join(name));
    fs::write(&other, "mine").unwrap();
    let mut runs = 0;
    let best = loop {
        let mut saved = Saved::load(&file, 9).unwrap();
        if saved.checkpoint.is_none() {
            break saved.best;
        }
        improve(&map, &mut saved, |_, _| Ok(false)).unwrap();
        saved.store(&file).unwrap();
        runs += 1;
    };
    assert!(runs > 2 && Saved::load(&file, 10).is_err());
    assert_eq!(fs::read_to_string(other).unwrap(), "mine");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    let shortest = permutations(1..9, 8).map(|tour| length(&map, tour)).min();
    assert_eq!(Some(length(&map, &best)), shortest);
}
