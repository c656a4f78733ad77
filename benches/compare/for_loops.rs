//! A `for` loop against `next`, which copies nothing, in every family.

use combinate::{Family, Generator, Growable, Source};

use crate::add_up;
use crate::common::consumers::{Mix, Word};
use crate::common::race::Race;
use crate::common::walks::by_next;

fn race<F: Family, P: Source<Element: Word>>(
    name: &str,
    make: impl Fn() -> Generator<F, P, Growable> + Copy + 'static,
) -> Race {
    Race::new(format!("{name}, `for`"), make().total().expect("the space can be walked"))
        .with("ours", move || {
            add_up!(Mix, |visit| for item in make() {
                visit(&item);
            })
        })
        .with("`next`", move || by_next::<Mix, _, _, _>(make()))
}

pub fn races() -> Vec<Race> {
    crate::yardstick::every_family!(race)
}
