//! Messages and lessons are embedded by the folder, so a new file must start a new build.

fn main() {
    println!("cargo::rerun-if-changed=assets");
}
