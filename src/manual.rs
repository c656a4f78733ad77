//! The manual, which is also in the `docs` folder of the package. Start with [`families`].

/// Makes a module of each page. A page ends with links to the files of other pages. Those given here come
/// first, and so they win.
macro_rules! pages {
    ($($(#[$attribute:meta])* $page:ident)*) => {$(
        #[doc = "[Benchmarks]: crate::manual::benchmarks"]
        #[doc = "[Embedded use]: crate::manual::embedded"]
        #[doc = "[Families]: crate::manual::families"]
        #[doc = "[Limits]: crate::manual::limits"]
        #[doc = "[Performance]: crate::manual::performance"]
        #[doc = "[Porting]: crate::manual::porting"]
        #[doc = "[Ranks and parallel runs]: crate::manual::ranks"]
        #[doc = "[Searching]: crate::manual::searching"]
        #[doc = ""]
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        $(#[$attribute])*
        pub mod $page {}
    )*};
}

pages! {
    benchmarks
    embedded
    families
    limits
    performance
    porting
    #[cfg(any(not(doctest), all(feature = "rand", feature = "rayon")))]
    #[cfg_attr(docsrs, doc(auto_cfg = false))]
    ranks
    #[cfg(any(not(doctest), all(feature = "memo", feature = "rand")))]
    #[cfg_attr(docsrs, doc(auto_cfg = false))]
    searching
}

/// These pages are not part of the reference, but their examples are tested.
#[cfg(doctest)]
mod others {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/architecture.md")]
    mod architecture {}
}
