//! The traits that say what a family can do.

use crate::kernel::Tuned;
use crate::order::Tree;

/// The first parameter of a [`Generator`](crate::Generator): which items it lends, in which order.
///
/// Name it to write code for any family. The trait is sealed.
///
/// ```
/// use combinate::{Family, Generator, Source, Storage, integer_partitions, powerset};
///
/// fn longest<F: Family, P: Source, S: Storage>(items: Generator<F, P, S>) -> usize {
///     items.fold(0, |longest, item| longest.max(item.len()))
/// }
/// assert_eq!(longest(powerset(b"abc")), 3);
/// assert_eq!(longest(integer_partitions(5)), 5);
/// ```
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Family: Tuned {}

impl<F: Tuned> Family for F {}

/// A family in which the items that start alike come together, so that a search can prune them.
///
/// These are all but `colex_combinations`, the [`MinimalChange`] families, and the families of subsets other
/// than `lexicographic_subsets`.
///
/// ```compile_fail,E0277
/// combinate::gray_subsets(b"abc").skip_prefix(1);
/// ```
#[diagnostic::on_unimplemented(
    message = "this family cannot prune: its order is not lexicographic",
    note = "search `lexicographic_subsets` in place of another family of subsets, `combinations` in place of `revolving_door`, and `permutations` in place of `plain_changes`"
)]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Lexicographic: Family + Tree {}

/// A family whose items all have one length: all but the subset families and the partitions of an integer.
///
/// ```compile_fail,E0277
/// combinate::powerset(b"abc").fill(&mut [0; 12]);
/// ```
#[diagnostic::on_unimplemented(
    message = "the items of this family differ in length, so they do not make rows",
    note = "copy them with `for_each` instead"
)]
pub trait FixedWidth: Family {}

/// A family whose steps are one [`Change`](crate::Change) each: `gray_subsets`, `gray_product`,
/// `revolving_door` and `plain_changes`.
///
/// ```compile_fail,E0277
/// combinate::combinations(b"abc", 2).change();
/// ```
#[diagnostic::on_unimplemented(
    message = "a step of this family is not a single change",
    note = "the minimal-change families are `gray_subsets`, `gray_product`, `revolving_door` and `plain_changes`"
)]
pub trait MinimalChange: Family {}
