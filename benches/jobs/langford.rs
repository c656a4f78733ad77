//! Counting the Langford sequences of `n` pairs, as an exact cover, by Knuth's dancing links.

use combinate::{Board, Moves, backtrack};

/// The columns are the pairs and the places. Each row is three nodes, and the rows start at a multiple of four.
#[derive(Clone)]
pub struct Links {
    /// The columns on each side of a column. Column 0 is the head of that list.
    sides: Vec<[usize; 2]>,
    sizes: Vec<u32>,
    nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
struct Node {
    up: u32,
    down: u32,
    column: u32,
}

impl Links {
    pub fn new(n: usize) -> Self {
        let len = 3 * n + 1;
        let sides = (0..len).map(|column| [(column + len - 1) % len, (column + 1) % len]).collect();
        let heads = (0..len.next_multiple_of(4) as u32).map(|column| Node {
            up: column,
            down: column,
            column,
        });
        let mut links = Self { sides, sizes: vec![0; len], nodes: heads.collect() };
        for (pair, place) in
            (1..=n).flat_map(|pair| (1..2 * n - pair).map(move |place| (pair, place)))
        {
            for column in [pair, n + place, n + place + pair + 1] {
                let (node, up) = (links.nodes.len() as u32, links.nodes[column].up);
                links.nodes.push(Node { up, down: column as u32, column: column as u32 });
                (links.nodes[up as usize].down, links.nodes[column].up) = (node, node);
                links.sizes[column] += 1;
            }
            links.nodes.push(links.nodes[0]);
        }
        links
    }

    /// The other two nodes of a row.
    #[inline(always)]
    fn others(node: usize) -> [usize; 2] {
        let [first, second] = [[1, 2], [2, 0], [0, 1], [0, 0]][node % 4];
        [node / 4 * 4 + first, node / 4 * 4 + second]
    }

    fn cover(&mut self, column: usize) {
        let [left, right] = self.sides[column];
        (self.sides[left][1], self.sides[right][0]) = (right, left);
        let mut row = self.nodes[column].down as usize;
        while row != column {
            for node in Self::others(row) {
                let Node { up, down, column } = self.nodes[node];
                (self.nodes[up as usize].down, self.nodes[down as usize].up) = (down, up);
                self.sizes[column as usize] -= 1;
            }
            row = self.nodes[row].down as usize;
        }
    }

    fn uncover(&mut self, column: usize) {
        let mut row = self.nodes[column].up as usize;
        while row != column {
            for node in Self::others(row) {
                let Node { up, down, column } = self.nodes[node];
                (self.nodes[up as usize].down, self.nodes[down as usize].up) =
                    (node as u32, node as u32);
                self.sizes[column as usize] += 1;
            }
            row = self.nodes[row].up as usize;
        }
        let [left, right] = self.sides[column];
        (self.sides[left][1], self.sides[right][0]) = (column, column);
    }

    #[inline(always)]
    fn column(&self, node: usize) -> usize {
        self.nodes[node].column as usize
    }

    /// The column with the fewest rows, or 0 if none is left.
    #[inline(always)]
    fn shortest(&self) -> usize {
        let (mut best, mut fewest, mut column) = (0, u32::MAX, self.sides[0][1]);
        while column != 0 && fewest > 0 {
            if self.sizes[column] < fewest {
                (best, fewest) = (column, self.sizes[column]);
            }
            column = self.sides[column][1];
        }
        best
    }
}

impl Board for Links {
    type Move = usize;
    type Undo = ();

    fn moves(&mut self, moves: &mut impl Moves<usize>) {
        let column = self.shortest();
        let mut row = self.nodes[column].down as usize;
        while row != column {
            moves.push(row);
            row = self.nodes[row].down as usize;
        }
    }

    fn make(&mut self, row: usize) {
        let [second, third] = Self::others(row);
        [row, second, third].into_iter().for_each(|node| self.cover(self.column(node)));
    }

    fn undo(&mut self, row: usize, (): ()) {
        let [second, third] = Self::others(row);
        [third, second, row].into_iter().for_each(|node| self.uncover(self.column(node)));
    }

    fn is_goal(&self) -> bool {
        self.sides[0][1] == 0
    }
}

pub fn ours(n: usize) -> u64 {
    backtrack(Links::new(n), n).fold(0, |count, _| count + 1)
}

/// It covers the chosen column once for all its rows.
pub fn by_hand(n: usize) -> u64 {
    fn count(links: &mut Links) -> u64 {
        let column = links.shortest();
        if column == 0 || links.sizes[column] == 0 {
            return u64::from(column == 0);
        }
        links.cover(column);
        let (mut solutions, mut row) = (0, links.nodes[column].down as usize);
        while row != column {
            let others = Links::others(row).map(|node| links.column(node));
            others.into_iter().for_each(|other| links.cover(other));
            solutions += count(links);
            others.into_iter().rev().for_each(|other| links.uncover(other));
            row = links.nodes[row].down as usize;
        }
        links.uncover(column);
        solutions
    }
    count(&mut Links::new(n))
}
