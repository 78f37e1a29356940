//! The slides in a browser: `cargo test --test pages -- --ignored`.

use base64::Engine;
use serde_json::json;

use super::viewer::{OUT_OF_SIGHT, Viewer};
use super::*;

fn indices(trace: &[Value], test: impl Fn(usize, &Value) -> bool) -> Vec<usize> {
    (0..trace.len()).filter(|&index| test(index, &trace[index])).collect()
}

#[test]
#[ignore = "needs Chromium"]
fn each_frame_has_the_position_and_the_sentence_of_the_trace() {
    let mut viewer = Viewer::new();
    let lessons = ["--example classic", "--example tour --lang ru", "--example numbers"];
    let methods =
        viewer.desk.methods().into_iter().map(|it| format!("-p abab -p b -t aababab {it}"));
    for input in
        strings(lessons).into_iter().chain(methods).chain([awkward_input(), "-p a --text=".into()])
    {
        let trace = viewer.open(&input);
        for step in &trace {
            viewer.assert_shows(step);
            viewer.browser.press(".");
        }
        assert_eq!(viewer.after(""), trace.len() - 1, "{input}");
        for step in trace.iter().rev().take(10) {
            viewer.assert_shows(step);
            viewer.browser.press(",");
        }
        assert_eq!(viewer.browser.evaluate("document.scripts.length + document.images.length"), 2);
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn keys_buttons_swipes_the_slider_and_the_address_all_move() {
    let mut viewer = Viewer::new();
    let trace = viewer.open("--example classic");
    let last = trace.len() - 1;
    let ends = indices(&trace, |at, step| {
        step["phase"] == "search" && (at == last || trace[at + 1]["pos"] != step["pos"])
    });
    let begins = indices(&trace, |_, step| step["event"].as_str().unwrap().starts_with("begin"));
    assert_eq!(viewer.stops("]"), [begins[1], begins[2], last]);
    assert_eq!(viewer.after("Home"), ends[0]);
    assert_eq!(viewer.stops("ArrowRight"), ends[1..]);
    assert_eq!(viewer.after("PageUp р"), ends[4]);
    viewer.browser.press("Home");
    assert_eq!(viewer.stops("n"), indices(&trace, |_, step| step["event"] == "match"));
    assert_eq!(viewer.stops("{").len(), 7);
    assert!(viewer.text("#slide .note").starts_with("A simple search"));
    assert_eq!(viewer.after("g 4 Enter"), ends[4]);
    assert!(viewer.text("#slide code[aria-current]").contains("report"));

    viewer.click(r#"[data-move=symbol] [data-way="1"]"#);
    viewer.wait_until(&format!("location.hash === '#{}'", ends[5] + 1));
    viewer.browser.open(&viewer.desk.path("page.html"), "#20");
    viewer.assert_shows(&trace[19]);
    viewer.browser.evaluate("{ const it = document.querySelector('#slider'); it.value = 60; it.dispatchEvent(new Event('input', { bubbles: true })) }");
    viewer.assert_shows(&trace[59]);
    viewer.browser.press("+ + + + p");
    viewer.wait_until(&format!("location.hash === '#{}'", trace.len()));

    viewer.browser.resize(390, 844);
    viewer.browser.call("Emulation.setTouchEmulationEnabled", json!({ "enabled": true }));
    viewer.browser.open(&viewer.desk.path("page.html"), "#20");
    for (kind, x) in
        [("Start", vec![300]), ("Move", vec![200]), ("Move", vec![100]), ("End", vec![])]
    {
        let points: Vec<_> = x.iter().map(|x| json!({ "x": x, "y": 20 })).collect();
        viewer.browser.call(
            "Input.dispatchTouchEvent",
            json!({ "type": format!("touch{kind}"), "touchPoints": points }),
        );
    }
    viewer.wait_until("location.hash === '#21'");
    assert_eq!(viewer.browser.evaluate("document.documentElement.scrollWidth"), 390);
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn predict_asks_before_it_reveals_and_judges_numbers_strings_and_clicks() {
    let mut viewer = Viewer::new();
    viewer.open("--example classic");
    let asked = viewer.after("g 4 Enter t");
    assert!(viewer.text(".question").contains("5 (she) and reads 'r'"));
    assert_eq!(
        viewer.browser.evaluate("document.querySelectorAll('#slide .window .fail').length"),
        0
    );
    assert_eq!(viewer.after("x Enter"), asked);
    assert!(viewer.text(".notice").starts_with("No state"));
    viewer.browser.evaluate("document.activeElement.select()");
    assert_eq!(viewer.after("h e Enter"), asked + 1);
    assert!(viewer.text(".verdict").starts_with("✓ Right."));

    viewer.browser.press(". 6 Enter");
    assert!(viewer.text(".verdict").contains("2 (he) does have an edge for 'r'"));
    viewer.browser.press("ArrowRight");
    viewer.click(r#"#slide [data-state="9"]"#);
    assert_eq!(viewer.text(".score b"), "2 / 3");
    viewer.browser.press("Escape Home ArrowRight ArrowRight ArrowRight ArrowRight");
    assert_eq!((viewer.after(""), viewer.text(".question")), (asked, String::new()));
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn predict_takes_every_spelling_of_the_right_answer() {
    let mut viewer = Viewer::new();
    viewer.open("--example classic");
    for typed in ["2", "he", "HE", " he ", "(he)", "2 (he)"] {
        assert!(viewer.verdict("fail link of 5 (she)", typed).starts_with('✓'), "{typed}");
    }
    for typed in ["1", "h", "3 (he)", "none"] {
        assert!(!viewer.verdict("fail link of 5 (she)", typed).starts_with('✓'), "{typed}");
    }
    // The suffix h of sh is no pattern.
    for typed in ["-", "none", "нет", "Нет", "0", "0 (root)"] {
        assert!(viewer.verdict("output link of 4 (sh)", typed).starts_with('✓'), "{typed}");
    }
    // The states are 0, 01, 1, 10, …, so the string 1 is state 3, and the string 0 is state 1.
    viewer.open("-p 01 -p 101 -p 1 -p 110 -t 0110");
    for (state, typed, mark) in [
        ("2 (01)", "1", '✓'),
        ("2 (01)", "3", '✓'),
        ("2 (01)", "0", '×'),
        ("4 (10)", "0", '✓'),
        ("4 (10)", "1", '✓'),
        ("5 (101)", "01", '✓'),
        ("5 (101)", "1", '×'),
    ] {
        let verdict = viewer.verdict(&format!("fail link of {state}"), typed);
        assert!(verdict.starts_with(mark), "{state}, {typed}: {verdict}");
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn predict_keeps_what_is_typed_after_a_stray_click_and_counts_a_question_once() {
    let mut viewer = Viewer::new();
    viewer.open("--example classic");
    viewer.browser.press("g 4 Enter t");
    viewer.click_at(600, 20);
    viewer.browser.press("h");
    viewer.browser.evaluate("document.activeElement.blur()");
    viewer.browser.press("e Enter");
    assert!(viewer.text(".verdict").starts_with('✓'));
    viewer.browser.press(", . 2 Enter");
    assert!(viewer.text(".verdict").starts_with('✓'));
    assert_eq!(viewer.text(".score b"), "1 / 1");
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn on_a_phone_every_slide_shows_its_sentence_and_the_focus_of_each_picture() {
    let mut viewer = Viewer::new();
    for lesson in ["classic", "joker --lang ru", "tour", "kmp-borders --lang ru", "good-suffix"] {
        viewer.open(&format!("--example {lesson}"));
        for (width, height) in [(390, 664), (750, 342), (667, 331)] {
            viewer.browser.resize(width, height);
            assert_eq!(viewer.browser.evaluate(OUT_OF_SIGHT), "", "{lesson} at {width}x{height}");
        }
    }
    let swipe = "getComputedStyle(document.documentElement).overscrollBehaviorX";
    assert_eq!(viewer.browser.evaluate(swipe), "none");
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn printing_gives_a_page_for_each_note_and_for_each_variant() {
    let mut viewer = Viewer::new();
    let methods = viewer.desk.methods().into_iter().chain(["-j ?".into(), "-j ? --key".into()]);
    let sheets = methods.map(|method| (format!("worksheet --variants 12 --lang ru {method}"), 12));
    let slides = [("slides --example classic".into(), 8), ("slides -p a -t aa".into(), 1)];
    for (line, pages) in sheets.chain(slides) {
        viewer.desk.page(&line);
        viewer.browser.open(&viewer.desk.path("page.html"), "");
        // As narrow as A4, and as short as Letter.
        let paper = json!({ "paperWidth": 8.27, "paperHeight": 11, "preferCSSPageSize": true });
        let printed = viewer.browser.call("Page.printToPDF", paper);
        let pdf =
            base64::prelude::BASE64_STANDARD.decode(printed["data"].as_str().unwrap()).unwrap();
        assert_eq!(
            captures(r"(/Type /Page)\s", &String::from_utf8_lossy(&pdf)).len(),
            pages,
            "{line}"
        );
    }
    viewer.finish();
}
