//! Solves a Sudoku by `backtrack`, and says whether it has no solution, one or several:
//! `cargo run --release --example sudoku -- FILE`, or with no file, paste the grid and end the input.

mod input;

use std::process::ExitCode;

use clap::Parser;
use combinate::{Board, Moves, backtrack, masks};

/// Solves a Sudoku of 81 cells. A blank is one of . 0 _ * ? x - or an empty field of a spreadsheet. Spaces, bars, rules and
/// a title are passed over.
#[derive(Parser)]
#[command(name = "sudoku")]
struct Options {
    /// The file of the grid, or - for the standard input.
    #[arg(default_value = "-")]
    file: String,
}

struct Sudoku {
    /// A digit from 1 to 9, or 0 for a blank.
    cells: [usize; 81],
    /// The digits in each row, column and box, as bits.
    used: [u16; 27],
}

fn units(cell: usize) -> [usize; 3] {
    [cell / 9, 9 + cell % 9, 18 + cell / 27 * 3 + cell % 9 / 3]
}

impl Sudoku {
    fn free(&self, cell: usize) -> u16 {
        units(cell).into_iter().fold(0x3fe, |free, unit| free & !self.used[unit])
    }
}

impl Board for Sudoku {
    type Move = (usize, usize);
    type Undo = ();

    /// The digits of the blank cell that has the fewest.
    fn moves(&mut self, moves: &mut impl Moves<(usize, usize)>) {
        let blanks = (0..81).filter(|&cell| self.cells[cell] == 0);
        if let Some(cell) = blanks.min_by_key(|&cell| self.free(cell).count_ones()) {
            moves.extend(masks::members(self.free(cell)).map(|digit| (cell, digit)));
        }
    }

    fn make(&mut self, (cell, digit): (usize, usize)) {
        self.cells[cell] ^= digit;
        units(cell).into_iter().for_each(|unit| self.used[unit] ^= 1 << digit);
    }

    fn undo(&mut self, chosen: (usize, usize), (): ()) {
        self.make(chosen);
    }

    fn is_goal(&self) -> bool {
        !self.cells.contains(&0)
    }
}

fn place(cell: usize) -> String {
    format!("row {}, column {}", cell / 9 + 1, cell % 9 + 1)
}

/// The cells of one line, as they are written. A rule has none.
fn cells_of(line: &str) -> Vec<String> {
    let is_frame = |sign: char| {
        sign.is_whitespace() || "|+=!,;[]\"'`".contains(sign) || ('─'..='╿').contains(&sign)
    };
    let signs = |text: &str| text.chars().filter(|&sign| !is_frame(sign)).collect::<String>();
    let rows = [',', ';', '\t'].map(|comma| line.split(comma).map(signs).collect::<Vec<_>>());
    if let Some(fields) = rows.into_iter().find(|fields| fields.len() == 9) {
        return fields;
    }
    let cells = signs(line);
    let is_rule =
        cells.chars().all(|sign| "-_*".contains(sign)) && (cells.len() != 9 || line.contains('+'));
    if is_rule { Vec::new() } else { cells.chars().map(String::from).collect() }
}

fn parse(text: &str) -> Result<Vec<usize>, String> {
    let has_words = |line: &str| {
        line.chars().filter(|sign| sign.is_alphabetic() && !"xX".contains(*sign)).count() > 2
    };
    let is_row = |line: &str| {
        line.chars().filter(|sign| sign.is_numeric() || *sign == '.').count() >= 8
            && cells_of(line).len() == 9
    };
    let is_title = |line: &&str| line.trim().is_empty() || has_words(line) && !is_row(line);
    let lines: Vec<_> =
        text.lines().skip_while(is_title).map(cells_of).filter(|cells| !cells.is_empty()).collect();
    let digit = |(cell, text): (usize, &String)| match text.as_str() {
        "" | "." | "_" | "*" | "?" | "x" | "X" | "-" | "·" => Ok(0),
        _ => text
            .trim_end_matches(".0")
            .parse()
            .ok()
            .filter(|digit| *digit <= 9)
            .ok_or(format!("cannot read `{text}` in {}", place(cell))),
    };
    let digits: Vec<_> = lines.iter().flatten().enumerate().map(digit).collect::<Result<_, _>>()?;
    match lines.iter().position(|cells| cells.len() != 9) {
        Some(row) if lines.len() == 9 => {
            Err(format!("row {} has {} cells, and needs 9", row + 1, lines[row].len()))
        }
        _ if digits.len() != 81 => {
            Err(format!("the grid has {} cells, and needs 81", digits.len()))
        }
        _ => Ok(digits),
    }
}

fn report(text: &str) -> Result<String, String> {
    let mut puzzle = Sudoku { cells: [0; 81], used: [0; 27] };
    for (cell, digit) in parse(text)?.into_iter().enumerate().filter(|(_, digit)| *digit > 0) {
        if puzzle.free(cell) >> digit & 1 == 0 {
            return Ok(format!(
                "no solution: the {digit} in {} repeats an earlier one\n",
                place(cell)
            ));
        }
        puzzle.make((cell, digit));
    }
    let mut solutions = backtrack(puzzle, 81);
    solutions.next();
    let Some(solved) = solutions.state() else { return Ok("no solution\n".into()) };
    let row = |row: &[usize]| row.iter().map(usize::to_string).collect::<Vec<_>>().join(" ") + "\n";
    let grid: String = solved.cells.chunks(9).map(row).collect();
    Ok(format!(
        "{}:\n{grid}",
        if solutions.next().is_some() { "several solutions, such as" } else { "one solution" }
    ))
}

fn main() -> ExitCode {
    let result = input::read(&Options::parse().file).and_then(|text| report(&text));
    u8::from(
        result.map(|text| print!("{text}")).inspect_err(|message| eprintln!("{message}")).is_err(),
    )
    .into()
}

#[test]
fn reads_a_grid_in_each_form_and_counts_its_solutions() {
    let line = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
    let rows = |row: fn(&str) -> String| {
        (0..9).map(|i| row(&line[9 * i..9 * i + 9]) + "\n").collect::<String>()
    };
    let solved = report(line).unwrap();
    assert!(solved.starts_with("one solution:\n5 3 4 6 7 8 9 1 2\n"));
    for form in [
        format!("Grid 01\n{}", rows(|row| row.replace('.', "0"))),
        rows(|row| format!("+---+---+---+\n|{}|{}|{}|", &row[..3], &row[3..6], &row[6..])),
        rows(|row| {
            row.chars().map(|sign| sign.to_string().replace('.', "")).collect::<Vec<_>>().join(",")
        }),
        rows(|row| row.replace('.', " - ")),
    ] {
        assert_eq!(report(&form).unwrap(), solved, "{form}");
    }
    assert!(report(&".".repeat(81)).unwrap().starts_with("several"));
    assert_eq!(report(&line.replacen('.', "1", 1)).unwrap(), "no solution\n");
    assert!(report(&line.replacen('.', "5", 1)).unwrap().contains("row 1, column 3"));
    assert_eq!(
        report(&line.replace("195", "1q5")).unwrap_err(),
        "cannot read `q` in row 2, column 5"
    );
    assert_eq!(
        report(&rows(|row| row.replace("195", "19"))).unwrap_err(),
        "row 2 has 8 cells, and needs 9"
    );
}
