//! Counting the solutions of hard Sudokus, with the cell of the fewest digits first. The size is the number of puzzles.

use combinate::{Board, Moves, backtrack, masks};

/// Arto Inkala's puzzles of 2012 and 2006, and the Easter Monster.
const PUZZLES: [&[u8; 81]; 3] = [
    b"8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..",
    b"1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..",
    b"1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1",
];

struct Grid {
    /// The digits in each row, column and box.
    used: [u16; 32],
    empty: u128,
    units: [[u8; 4]; 128],
}

impl Grid {
    fn new(puzzle: &[u8; 81]) -> Self {
        let units = std::array::from_fn(|cell| {
            let [row, column] = [cell as u8 / 9, cell as u8 % 9];
            [row, 9 + column, 18 + row / 3 * 3 + column / 3, 0]
        });
        let mut grid = Self { used: [0; 32], empty: (1 << 81) - 1, units };
        for (cell, digit) in (0..).zip(puzzle).filter(|(_, digit)| **digit != b'.') {
            grid.toggle(cell, digit - b'1');
        }
        std::hint::black_box(grid)
    }

    #[inline(always)]
    fn units(&self, cell: u8) -> [usize; 3] {
        let [row, column, block, _] =
            self.units[usize::from(cell) % 128].map(|unit| usize::from(unit) % 32);
        [row, column, block]
    }

    #[inline(always)]
    fn toggle(&mut self, cell: u8, digit: u8) {
        self.units(cell).into_iter().for_each(|unit| self.used[unit] ^= 1 << digit);
        self.empty ^= 1 << cell;
    }

    /// The empty cell with the fewest digits, and those. A full grid has none.
    #[inline(always)]
    fn tightest(&self) -> (u8, u16) {
        let (mut best, mut fewest) = ((0, 0), 10);
        for cell in masks::members(self.empty) {
            let free = self
                .units(cell as u8)
                .into_iter()
                .fold(0x1ff, |free, unit| free & !self.used[unit]);
            if free.count_ones() < fewest {
                (best, fewest) = ((cell as u8, free), free.count_ones());
                if fewest <= 1 {
                    break;
                }
            }
        }
        best
    }
}

impl Board for Grid {
    type Move = (u8, u8);
    type Undo = ();

    fn moves(&mut self, moves: &mut impl Moves<(u8, u8)>) {
        let (cell, free) = self.tightest();
        moves.extend(masks::members(free).map(|digit| (cell, digit as u8)));
    }

    fn make(&mut self, (cell, digit): (u8, u8)) {
        self.toggle(cell, digit);
    }

    fn undo(&mut self, (cell, digit): (u8, u8), (): ()) {
        self.toggle(cell, digit);
    }

    fn is_goal(&self) -> bool {
        self.empty == 0
    }
}

pub fn ours(puzzles: usize) -> u64 {
    PUZZLES[..puzzles]
        .iter()
        .map(|puzzle| backtrack(Grid::new(puzzle), 81).fold(0, |count, _| count + 1))
        .sum()
}

pub fn by_hand(puzzles: usize) -> u64 {
    fn count(grid: &mut Grid) -> u64 {
        let mut solutions = u64::from(grid.empty == 0);
        let (cell, free) = grid.tightest();
        for digit in masks::members(free) {
            grid.toggle(cell, digit as u8);
            solutions += count(grid);
            grid.toggle(cell, digit as u8);
        }
        solutions
    }
    PUZZLES[..puzzles].iter().map(|puzzle| count(&mut Grid::new(puzzle))).sum()
}
