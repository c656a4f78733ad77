//! The fewest colours for a random graph of `n` vertices, by Brélaz's DSATUR.

use combinate::{Board, Branch, Moves, backtrack, masks};

struct Graph {
    neighbours: [u64; 64],
    /// The vertices that are next to each colour, and how many colours each vertex is next to.
    beside: [u64; 64],
    saturation: [u8; 64],
    blank: u64,
    colours: u8,
}

impl Graph {
    fn new(n: usize) -> Self {
        let neighbours = std::array::from_fn(|_| 0);
        let mut graph = Self {
            neighbours,
            beside: [0; 64],
            saturation: [0; 64],
            blank: !0 >> (64 - n),
            colours: 0,
        };
        for (a, b) in super::edges(n, 50) {
            graph.neighbours[a] |= 1 << b;
        }
        graph
    }

    /// The blank vertex that is next to the most colours, and of those, to the most blank vertices.
    #[inline(always)]
    fn tightest(&self) -> Option<usize> {
        let (mut best, mut most) = (None, (0, 0));
        for vertex in masks::members(self.blank) {
            if self.saturation[vertex] >= most.0 {
                let rank = (
                    self.saturation[vertex],
                    1 + (self.neighbours[vertex] & self.blank).count_ones(),
                );
                if rank > most {
                    (best, most) = (Some(vertex), rank);
                }
            }
        }
        best
    }

    #[inline(always)]
    fn allows(&self, vertex: usize, colour: u8) -> bool {
        self.beside[usize::from(colour) % 64] >> vertex & 1 == 0
    }
}

impl Board for Graph {
    type Move = (u8, u8);
    /// The vertices that were not yet next to the colour, and the number of colours.
    type Undo = (u64, u8);

    fn moves(&mut self, moves: &mut impl Moves<(u8, u8)>) {
        let Some(vertex) = self.tightest() else { return };
        moves.extend(
            (0..self.colours + 1)
                .filter(|&colour| self.allows(vertex, colour))
                .map(|colour| (vertex as u8, colour)),
        );
    }

    #[inline]
    fn make(&mut self, (vertex, colour): (u8, u8)) -> (u64, u8) {
        self.blank ^= 1 << vertex;
        let beside = &mut self.beside[usize::from(colour) % 64];
        let new = self.neighbours[usize::from(vertex) % 64] & self.blank & !*beside;
        *beside ^= new;
        masks::members(new).for_each(|other| self.saturation[other] += 1);
        let colours = self.colours;
        self.colours = colours.max(colour + 1);
        (new, colours)
    }

    #[inline]
    fn undo(&mut self, (vertex, colour): (u8, u8), (new, colours): (u64, u8)) {
        masks::members(new).for_each(|other| self.saturation[other] -= 1);
        self.beside[usize::from(colour) % 64] ^= new;
        self.blank ^= 1 << vertex;
        self.colours = colours;
    }

    fn is_goal(&self) -> bool {
        self.blank == 0
    }
}

pub fn ours(n: usize) -> u64 {
    let search = backtrack(Graph::new(n), n).minimize_by_move(
        |graph, _| graph.colours,
        |graph, _, (_, colour), best| {
            if best.rules_out(graph.colours.max(colour + 1)) {
                Branch::SkipRest
            } else {
                Branch::Enter(())
            }
        },
    );
    search.best().map_or(0, |(colours, _)| colours.into())
}

pub fn by_hand(n: usize) -> u64 {
    fn visit(graph: &mut Graph, best: &mut u8) {
        let Some(vertex) = graph.tightest() else { return *best = graph.colours };
        let mut colour = 0;
        while colour <= graph.colours && graph.colours.max(colour + 1) < *best {
            if graph.allows(vertex, colour) {
                let undo = graph.make((vertex as u8, colour));
                visit(graph, best);
                graph.undo((vertex as u8, colour), undo);
            }
            colour += 1;
        }
    }
    let mut best = u8::MAX;
    visit(&mut Graph::new(n), &mut best);
    best.into()
}
