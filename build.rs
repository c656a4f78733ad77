//! Names the one platform that has code of its own: `cfg(bare_metal)`.
//!
//! A desktop can test that code too, with `RUSTFLAGS="--cfg bare_metal"`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(bare_metal)");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none") {
        println!("cargo::rustc-cfg=bare_metal");
    }
}
