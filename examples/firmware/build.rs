//! Gives the program `logs` the linker script of defmt.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-arg-bin=logs=-Tdefmt.x");
}
