//! The families, a file each: its constructor, its order and its docs.

/// The first of its arguments.
#[cfg(feature = "alloc")]
macro_rules! first {
    ($first:expr $(, $other:expr)*) => {
        $first
    };
}

/// Defines a family's function, its type, `new_in` and `reset_with`.
///
/// `check` may refuse the arguments. `plan` takes the size of the pool, and returns a [`Plan`](crate::generator::Plan).
/// `width` names the argument that is the width, if one is. `prepare` writes the scratch words that never change.
macro_rules! family {
    (
        $(#[$doc:meta])*
        fn $name:ident[$($generics:tt)*]($($arg:ident: $ty:ty),*) -> $alias:ident[$($param:tt),*];
        order: $order:ty,
        source: $source:ty = $pool:expr,
        $(check: $check:expr,)?
        plan: $plan:expr,
        $(width: $width:ident,)?
        $(prepare: $prepare:expr,)?
    ) => {
        $(#[$doc])*
        ///
        #[doc = concat!("The result is a [`", stringify!($alias), "`], with every operation of [`Generator`](crate::Generator).")]
        ///
        /// # Panics
        ///
        #[doc = concat!("Where [`", stringify!($alias), "::new_in`](", stringify!($alias), "#method.new_in) returns an error, with its message:")]
        /// chiefly if an item could be longer than 2^24 elements.
        #[cfg(feature = "alloc")]
        #[track_caller]
        #[inline(always)]
        pub fn $name<$($generics)*>($($arg: $ty),*) -> $alias<$($param),*> {
            $(crate::error::or_panic($check);)?
            let parts = $alias::parts_or_panic($pool, $plan);
            let built = $alias::assemble(first!($($width,)? parts.width), parts);
            $(let mut built = built;
            built.prepare($prepare);)?
            built
        }

        #[doc = concat!("The [`Generator`](crate::Generator) of `", stringify!($name), "`.")]
        ///
        #[cfg_attr(feature = "alloc", doc = concat!("[`", stringify!($name), "`] describes the items. "))]
        /// The operations are listed under [`Generator`](crate::Generator).
        pub type $alias<$($param,)* S = crate::storage::Growable> = crate::generator::Generator<$order, $source, S>;

        #[doc = concat!("# Building [`", stringify!($alias), "`]")]
        impl<$($generics)* S: crate::storage::Storage> $alias<$($param,)* S> {
            /// Builds the generator in the given storage. It never panics, unless it sorts the pool and
            /// the comparison panics or is no total order.
            ///
            /// # Errors
            ///
            /// If the longest item does not fit the storage, if a range has more than `usize::MAX`
            /// elements, or if the allocator refuses.
            #[inline(always)]
            pub fn new_in($($arg: $ty,)* storage: S) -> Result<Self, crate::error::Error> {
                let _only_names_the_type = storage;
                $($check?;)?
                Self::build($pool, $plan)$(.map(|mut built| {
                    built.prepare($prepare);
                    built
                }))?
            }

            /// Restarts on new arguments, in the same buffers. Any range or shard is dropped.
            ///
            /// # Errors
            ///
            /// Those of `new_in`. The generator is then as it was.
            #[inline]
            pub fn reset_with(&mut self, $($arg: $ty),*) -> Result<(), crate::error::Error> {
                $($check?;)?
                self.rebuild($pool, $plan)$(.map(|()| self.prepare($prepare)))?
            }
        }
    };
}

/// Defines the constructors of a `distinct_*` family that take a comparison.
macro_rules! by_comparison {
    ($(#[$doc:meta])* fn $name:ident($size:ident: $ty:ty) -> $alias:ident; plan: $plan:expr,) => {
        $(#[$doc])*
        ///
        /// Elements that compare as equal count as one value. If `compare` is no total order, the items
        /// are unspecified, but the walk ends.
        ///
        /// # Panics
        ///
        /// If the pool has more than 2^24 elements. It may also panic if `compare` is no total order.
        #[cfg(feature = "alloc")]
        #[track_caller]
        pub fn $name<P: Pool>(
            pool: P,
            $size: $ty,
            compare: impl FnMut(&P::Element, &P::Element) -> core::cmp::Ordering,
        ) -> $alias<P> {
            crate::error::or_panic($alias::new_by_in(pool, $size, compare, crate::storage::Growable))
        }

        #[doc = concat!("# Building [`", stringify!($alias), "`] with a comparison")]
        ///
        /// These may panic if `compare` is no total order.
        impl<P: Pool, S: crate::storage::Storage> $alias<P, S> {
            /// As `new_in`, with the values in the order of `compare`.
            ///
            /// # Errors
            ///
            /// Those of `new_in`.
            pub fn new_by_in(
                pool: P,
                $size: $ty,
                compare: impl FnMut(&P::Element, &P::Element) -> core::cmp::Ordering,
                storage: S,
            ) -> Result<Self, Error> {
                let _only_names_the_type = storage;
                let mut built = Self::build(pool, |n| $plan(n, $size))?;
                built.prepare(|_, state| crate::order::classes::sort(state, compare));
                Ok(built)
            }

            /// As `reset_with`, with the values in the order of `compare`.
            ///
            /// # Errors
            ///
            /// Those of `new_in`. The generator is then as it was.
            pub fn reset_with_by(
                &mut self,
                pool: P,
                $size: $ty,
                compare: impl FnMut(&P::Element, &P::Element) -> core::cmp::Ordering,
            ) -> Result<(), Error> {
                self.rebuild(pool, |n| $plan(n, $size))?;
                self.prepare(|_, state| crate::order::classes::sort(state, compare));
                Ok(())
            }
        }
    };
}

/// Makes `Default` the generator over an empty pool, with these further arguments.
macro_rules! default_is_empty {
    ($alias:ident $(: $bound:ident)? $(, $arg:expr)*) => {
        /// The generator over an empty pool, ready for `reset_with`.
        impl<P: crate::pool::Emptiable$(<Element: $bound>)?, S: crate::storage::Storage> Default for $alias<P, S> {
            fn default() -> Self {
                crate::error::or_panic(Self::new_in(P::default(), $($arg,)* S::default()))
            }
        }
    };
}

/// Writes [`Tuned::fold`](crate::kernel::Tuned::fold), in the storage `$storage`, from its body.
macro_rules! fold {
    (|$($rest:tt)*) => {
        fold!(#[cfg_attr(not(debug_assertions), inline(always))] |$($rest)*);
    };
    (#[$inline:meta] |$storage:ident, $walk:ident, $acc:ident, $visit:ident| $body:expr) => {
        #[$inline]
        fn fold<$storage: Storage, V: View, A, E>(
            $walk: &mut Walk<'_, Self, V>,
            $acc: A,
            $visit: &mut impl Visit<V::Element, A, E>,
        ) -> Result<A, E> {
            $body
        }
    };
}

/// Writes [`Tuned::fill`](crate::kernel::Tuned::fill) for an order whose rows can be copied.
macro_rules! fill_by_row_copy {
    () => {
        #[inline]
        fn fill<V: View>(
            &mut self,
            state: &mut StateMut<'_, V>,
            rows: &mut [V::Element],
        ) -> Option<usize> {
            row_copy::fill(self, state, rows)
        }
    };
}

pub(crate) mod bounded_compositions;
pub(crate) mod bounded_partitions;
pub(crate) mod bounded_set_partitions;
mod by_size;
pub(crate) mod colex_combinations;
pub(crate) mod combinations;
pub(crate) mod combinations_with_replacement;
pub(crate) mod compositions;
pub(crate) mod derangements;
pub(crate) mod distinct_combinations;
pub(crate) mod distinct_permutations;
pub(crate) mod distinct_subsets;
pub(crate) mod dyck_words;
pub(crate) mod gray_product;
pub(crate) mod gray_subsets;
pub(crate) mod groups;
pub(crate) mod integer_partitions;
pub(crate) mod lexicographic_subsets;
pub(crate) mod motzkin_words;
pub(crate) mod permutations;
pub(crate) mod permutations_with_replacement;
pub(crate) mod permuted_subsets;
pub(crate) mod plain_changes;
pub(crate) mod powerset;
pub(crate) mod product;
#[cfg(feature = "alloc")]
pub(crate) mod product_of;
pub(crate) mod revolving_door;
pub(crate) mod set_partitions;
pub(crate) mod strict_partitions;
pub(crate) mod subsequences;
pub(crate) mod subsets;
pub(crate) mod weak_compositions;

/// What every family's file needs.
mod prelude {
    pub(super) use core::ops::{Range, RangeInclusive};

    pub(super) use crate::count::{Capped, Count};
    pub(super) use crate::error::Error;
    pub(super) use crate::generator::{FixedWidth, Lexicographic, MinimalChange, Plan};
    pub(super) use crate::kernel::{Tuned, Visit, Walk};
    pub(super) use crate::order::{
        Change, Counted, Dir, Matching, Node, Order, Query, Ranks, State, StateMut, Steps, Tree,
        check,
    };
    pub(super) use crate::pool::{Numbers, Pool, View};
    pub(super) use crate::storage::Storage;
    #[cfg(feature = "rand")]
    pub(super) use crate::{order::draw_by_counts, random::Random};
}
