//! The page's size, the time to its first picture, and the cost of a step.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

use crate::chromium::Chromium;
use crate::harness::{part, row};

const TURNS: usize = 9;
/// Runs before a page's own script, and notes when its first picture has been laid out.
const STOPWATCH: &str =
    "globalThis.firstPicture = new Promise((done) => new MutationObserver(() => {
    if (document.querySelector('.window svg *')?.getBoundingClientRect()) done(performance.now());
}).observe(document, { childList: true, subtree: true }))";
/// The mean time of twelve small steps, from the request to the laid-out frame.
const STEPS: &str = "(async (number) => {
    await go({ go: 'position', number });
    const start = performance.now();
    for (let step = 0; step < 12; step++) await go({ go: 'step', way: 1 });
    return (performance.now() - start) / 12;
})";
const COUNTED: &str = "(async () => {
    while (!player.outline?.isComplete) await new Promise((done) => setTimeout(done, 20));
})()";

pub fn run() {
    let page = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).with_file_name("web/index.html");
    let Ok(bytes) = std::fs::read(&page) else { return println!("Run scripts/web.sh first.") };
    part("size", "the live page, gzipped; the goal is under 1.5 MB", || {
        let mut packer = GzEncoder::new(Vec::new(), Compression::default());
        packer.write_all(&bytes).unwrap();
        let packed = packer.finish().unwrap().len();
        println!("  {:.2} MB, of {:.2} MB", packed as f64 / 1e6, bytes.len() as f64 / 1e6);
    });
    part("first", "the time to the first picture; the goal is 5×", || first_picture(&page));
    part("step", "a step on the courses' largest input; the goal is 2×", || step(&page));
}

/// The median of each contender's milliseconds. They take turns.
fn medians(mut measure: impl FnMut(usize, usize) -> f64) -> [Duration; 2] {
    let turns: Vec<_> = (0..TURNS).map(|turn| [0, 1].map(|which| measure(which, turn))).collect();
    [0, 1].map(|which| {
        let mut times: Vec<_> = turns.iter().map(|turn| turn[which]).collect();
        times.sort_by(f64::total_cmp);
        Duration::from_secs_f64(times[TURNS / 2] / 1000.0)
    })
}

fn first_picture(page: &Path) {
    let folder = tempfile::tempdir().unwrap();
    let slides = folder.path().join("slides.html");
    let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
    command.args(["slides", "--example", "classic", "--lang", "en", "-o"]).arg(&slides);
    assert!(command.status().unwrap().success());
    let (mut browser, mut sentences) = (Chromium::start(), Vec::new());
    browser.call("Page.addScriptToEvaluateOnNewDocument", json!({ "source": STOPWATCH }));
    let pages = [(page, "#example=classic&lang=en&slide=66"), (&slides, "#66")];
    let [live, ready] = medians(|which, _| {
        browser.open(pages[which].0, pages[which].1);
        let time = browser.evaluate("firstPicture").as_f64().unwrap();
        sentences.push(browser.evaluate("one('.sentence').textContent"));
        time
    });
    assert!(sentences.iter().all(|sentence| *sentence == sentences[0]), "the pages differ");
    row("classic", ("live", live), ("static slides", ready));
}

fn step(page: &Path) {
    let mut random = fastrand::Rng::with_seed(1);
    let mut dna =
        |length| String::from_iter((0..length).map(|_| b"ACGTN"[random.usize(..5)] as char));
    let text = dna(100_000);
    let unrelated: Vec<_> = (0..3000).map(|_| dna(75)).collect();
    let cut: Vec<_> = (0..3000).map(|index| text[index * 33..][..75].to_owned()).collect();
    for (work, patterns) in [("random patterns", unrelated), ("patterns cut from the text", cut)] {
        let largest = format!("#text={text}&pattern={}", patterns.join("&pattern="));
        let mut browsers = [&largest, "#example=classic"].map(|link| {
            let mut browser = Chromium::start();
            browser.open(page, link);
            browser.evaluate(COUNTED);
            browser
        });
        let [large, small] = medians(|which, turn| {
            let position = [10_000 * turn + 500, 0][which];
            browsers[which].evaluate(&format!("{STEPS}({position})")).as_f64().unwrap()
        });
        row(&format!("3,000 {work}"), ("largest", large), ("classic", small));
    }
}
