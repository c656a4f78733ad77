//! A largest clique of a random graph of `n` vertices. A greedy colouring of the candidates bounds each branch.

use combinate::{Board, Branch, Moves, backtrack};

type Set = [u64; 3];

struct Graph {
    neighbours: Vec<Set>,
    /// The vertices that are next to all of the clique.
    candidates: Set,
    /// For each size of the clique and each colour, the candidates that have that colour or a later one.
    tried: Vec<[Set; 64]>,
    size: usize,
}

impl Graph {
    fn new(n: usize) -> Self {
        let mut graph = Self {
            neighbours: vec![[0; 3]; n],
            candidates: [0; 3],
            tried: vec![[[0; 3]; 64]; 64],
            size: 0,
        };
        (0..n).for_each(|vertex| graph.candidates[vertex / 64] |= 1 << (vertex % 64));
        super::edges(n, 70).for_each(|(a, b)| graph.neighbours[a][b / 64] |= 1 << (b % 64));
        graph
    }

    #[inline(always)]
    fn next_to(&self, vertex: u8, set: Set) -> Set {
        std::array::from_fn(|word| set[word] & self.neighbours[usize::from(vertex)][word])
    }
}

/// Calls `visit` with each vertex of `set` and its colour, by rising colour. `begin` gets each colour, with the vertices that have none yet.
#[inline(always)]
fn colour(
    neighbours: &[Set],
    mut set: Set,
    mut begin: impl FnMut(u8, Set),
    mut visit: impl FnMut(u8, u8),
) {
    let mut colour = 0;
    while set != [0; 3] {
        colour += 1;
        begin(colour, set);
        let mut free = set;
        for word in 0..3 {
            while free[word] != 0 {
                let bit = free[word].trailing_zeros();
                let vertex = 64 * word + bit as usize;
                set[word] ^= 1 << bit;
                free[word] ^= 1 << bit;
                (word..3).for_each(|word| free[word] &= !neighbours[vertex][word]);
                visit(vertex as u8, colour);
            }
        }
    }
}

impl Board for Graph {
    /// A vertex and its colour. Earlier branches have tried the candidates of later colours.
    type Move = (u8, u8);
    type Undo = Set;

    fn moves(&mut self, moves: &mut impl Moves<(u8, u8)>) {
        let tried = &mut self.tried[self.size];
        let begin = |colour, set| tried[usize::from(colour)] = set;
        colour(&self.neighbours, self.candidates, begin, |vertex, colour| {
            moves.push((vertex, colour))
        });
        moves.reverse();
    }

    fn make(&mut self, (vertex, colour): (u8, u8)) -> Set {
        let tried = self.tried[self.size][usize::from(colour)];
        let left =
            self.next_to(vertex, std::array::from_fn(|word| self.candidates[word] ^ tried[word]));
        self.size += 1;
        std::mem::replace(&mut self.candidates, left)
    }

    fn undo(&mut self, _: (u8, u8), candidates: Set) {
        self.size -= 1;
        self.candidates = candidates;
    }

    fn is_goal(&self) -> bool {
        self.candidates == [0; 3]
    }
}

pub fn ours(n: usize) -> u64 {
    let search = backtrack(Graph::new(n), n).maximize_by_move(
        |_, clique| clique.len(),
        |_, clique, (_, colour), best| {
            if best.rules_out(clique.len() + usize::from(colour)) {
                Branch::SkipRest
            } else {
                Branch::Enter(())
            }
        },
    );
    search.best().map_or(0, |(size, _)| size as u64)
}

/// It lists only the vertices whose colour could beat the best, as San Segundo's BBMC does.
pub fn by_hand(n: usize) -> u64 {
    fn visit(graph: &Graph, mut candidates: Set, size: u8, best: &mut u8) {
        *best = size.max(*best);
        let (mut order, mut len) = ([(0, 0); 192], 0);
        colour(
            &graph.neighbours,
            candidates,
            |_, _| (),
            |vertex, colour| {
                if size + colour > *best {
                    order[len] = (vertex, colour);
                    len += 1;
                }
            },
        );
        for &(vertex, colour) in order[..len].iter().rev() {
            if size + colour <= *best {
                break;
            }
            visit(graph, graph.next_to(vertex, candidates), size + 1, best);
            candidates[usize::from(vertex) / 64] ^= 1 << (vertex % 64);
        }
    }
    let (graph, mut best) = (Graph::new(n), 0);
    visit(&graph, graph.candidates, 0, &mut best);
    best.into()
}
