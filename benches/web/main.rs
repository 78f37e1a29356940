//! The live page in Chromium: `scripts/web.sh && cargo bench --bench web`.

#[cfg(unix)]
#[path = "../../tests/pages/chromium.rs"]
#[allow(dead_code)]
mod chromium;
#[cfg(unix)]
#[allow(dead_code)]
#[path = "../harness/mod.rs"]
mod harness;
#[cfg(unix)]
mod parts;

/// The browser is driven through pipes, which Windows lacks.
fn main() {
    #[cfg(unix)]
    parts::run();
}
