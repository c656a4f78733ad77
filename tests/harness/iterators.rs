//! Every public std iterator, but for those of the families and listings, which their own cases try, and
//! every method of a chain.

use arbitrary::{Arbitrary, Result, Unstructured};
use combinate::sequence::*;
use combinate::*;

use super::chains::check_orders;
use super::moves::{Move, Tried, tried};
use super::{Choices, Links};

/// The sizes of three pools, and the calls to make on each iterator over them.
#[derive(Clone, Debug)]
pub struct Iteration {
    pub sizes: [usize; 3],
    pub moves: Vec<Move>,
    pub links: Links,
}

impl<'a> Arbitrary<'a> for Iteration {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        let sizes = [9, 9, 4].map(|bound| input.below(bound));
        Ok(Self {
            sizes,
            links: Links::pick(input),
            moves: (0..input.below(14)).map(|_| Move::pick(input)).collect(),
        })
    }
}

impl Iteration {
    pub fn check(&self) {
        let Self { sizes: [a, b, c], ref moves, ref links } = *self;
        macro_rules! check {
            ($calls:ident: $($iterator:expr),+ $(,)?) => {$(tried($iterator).$calls().check(moves);)+};
        }
        let pool = Vec::from_iter(0..a);
        let flat = powerset(0..c).to_flat().unwrap();
        let stop = a as f64;
        check!(double_ended:
            array_combinations::<0, _>(0..a),
            array_combinations::<2, _>(&pool),
            array_combinations::<3, _>(0..a),
            array_combinations_with_replacement::<2, _>(0..a),
            array_combinations_with_replacement::<3, _>(0..c),
            array_permutations::<2, _>(0..a),
            array_product([0..a, 0..b]),
            array_product([0..a, 0..b, 0..c]),
            tuple_product((&pool, 0..b as u8)),
            tuple_product((&pool, 0..b as u8, 0..c)),
            array_permutations_with_replacement::<2, _>(0..a),
            (0..a).combinate().array_combinations::<2>(),
            (0..c).combinate().array_permutations::<3>(),
            (0..a).combinate().combinations(c),
            (0..a).combinate().cartesian_product(0..b),
            combinations(0..a, c).into_vecs(),
            flat.iter(),
            OwnedItem::from(&pool[..]).into_iter(),
            masks::combinations::<u8>(a, c).unwrap(),
            masks::submasks((a * 31 + b) as u8),
            int_range(-3, a as i64 * 9, c as i64 + 1).unwrap(),
            float_range(0.0, stop, 0.3).unwrap(),
            linspace(0.0..=stop, b),
            logspace(0.0..stop, b),
            geomspace(0.5..=stop + 1.0, b).unwrap(),
        );
        check!(cloned:
            (0..a).combinate().tuple_combinations::<(_,)>(),
            (0..a).combinate().tuple_combinations::<(_, _)>(),
            (0..a).combinate().tuple_combinations::<(_, _, _)>(),
            combinations(0..a, c).map(<[_]>::to_vec),
            combinations(0..a, 2).filter_map(|pair| pair[1].checked_sub(b)),
            combinations(0..a, c).skip(b).into_iter(),
            masks::members((a * 31 + b) as u8),
            counter(200 + a as u8, b as u8 + 1),
            cycle(&pool).take(b * 9),
            subsequence_iters(&pool).last().unwrap(),
        );
        #[cfg(feature = "rand")]
        {
            let rng = &mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(b as u64);
            check!(cloned: combinations(0..a, c).shuffled(rng).unwrap().into_iter());
            let shuffled = combinations(0..a, c).shuffled(rng).unwrap();
            check_orders(links, || shuffled.clone());
        }
        // Some of these have over a thousand items, so that a search for one gets as far as a kernel.
        check_orders(links, || combinations(0..a + b, c + 1).skip(0));
        check_orders(links, || cheapest_subsets(&pool, .., |&value| value).skip(c));
        let show = |inner| format!("{:?}", Vec::from_iter(inner));
        Tried::showing(subsequence_iters(&pool), show).cloned().check(moves);
        let sums = (0..a).map(|last| (last * (last + 1) / 2).to_string());
        tried(accumulate(0..a)).check_against(sums.collect(), moves);
    }
}
