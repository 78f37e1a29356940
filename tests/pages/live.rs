//! What the live page does: `scripts/web.sh && cargo test --test pages -- --ignored`.

use serde_json::json;

use super::viewer::Viewer;
use super::*;

const USHERS: &str = "pattern=he&pattern=she&text=ushers";

impl Viewer {
    fn value(&mut self, name: &str) -> Value {
        self.settled(&format!("all('[name={name}]').map((it) => it.value).join()"))
    }

    fn choose(&mut self, name: &str, value: &str) {
        let input = "dispatchEvent(new Event('input', { bubbles: true }))";
        self.settled(&format!(
            "Object.assign(one('[name={name}]'), {{ value: '{value}' }}).{input}"
        ));
    }

    /// The slide is the line of `trace` that it claims to be.
    #[track_caller]
    fn assert_agrees(&mut self, trace: &[Value]) {
        let index = self.after("");
        self.assert_shows(&trace[index]);
        assert_eq!(self.text("#count"), format!("{} / {}", index + 1, trace.len()));
    }

    fn upload(&mut self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.desk.path(name), bytes).unwrap();
        let field = self.browser.call("Runtime.evaluate", json!({ "expression": "one('#file')" }));
        let files =
            json!({ "files": [self.desk.path(name)], "objectId": field["result"]["objectId"] });
        self.browser.call("DOM.setFileInputFiles", files);
    }

    fn download(&mut self, kind: &str, name: &str) -> Vec<u8> {
        let folder = json!({ "behavior": "allow", "downloadPath": self.desk.path("") });
        self.browser.call("Browser.setDownloadBehavior", folder);
        self.click("#save");
        self.click(&format!("[data-save={kind}]"));
        assert_eq!(self.text("#menu .notice"), "");
        for _ in 0..3000 {
            match std::fs::read(self.desk.path(name)) {
                Ok(bytes) if !bytes.is_empty() => return bytes,
                _ => std::thread::sleep(std::time::Duration::from_millis(10)),
            }
        }
        panic!("{name} was not saved");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_typed_input_steps_as_the_trace_does_with_every_algorithm() {
    let mut viewer = Viewer::new();
    viewer.open_live("");
    viewer.fill(".chips input", "abab");
    viewer.browser.press("Enter b");
    viewer.fill("[name=text]", "aababab");
    viewer.browser.press("Escape");
    for method in viewer.desk.methods() {
        let flags: Vec<_> = method.split(' ').collect();
        viewer.choose("algo", flags[1]);
        viewer.choose("links", flags[3]);
        let joker = viewer.value("joker").as_str().unwrap().to_owned();
        let trace = viewer.desk.trace(&format!("-p abab -p b -t aababab -j {joker} {method}"));
        assert_eq!(viewer.after("[ [ [ [ [ [ [ [ [ ["), 0);
        for step in &trace {
            viewer.assert_shows(step);
            viewer.browser.press(".");
        }
        for keys in ["", "N", ", ,", "Home", "n", "g 4 Enter", "ArrowLeft", "]", "End"] {
            viewer.after(keys);
            viewer.assert_agrees(&trace);
        }
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn stored_links_keep_opening() {
    let mut viewer = Viewer::new();
    for line in include_str!("../data/links-v1.txt").lines().filter(|it| !it.starts_with('#')) {
        let [link, slide, flags] = line.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let trace = viewer.desk.trace(flags);
        viewer.open_live(link);
        assert_eq!(viewer.text("#alert p"), "", "{link}");
        assert_eq!((viewer.after("") + 1).to_string(), slide, "{link}");
        viewer.assert_agrees(&trace);
        assert_eq!(viewer.settled("one('#input').hidden"), link.contains("embed"));
        // The address that the page then writes opens the same.
        let next = viewer.after(".");
        viewer.wait_until(&format!("location.hash.endsWith('slide={}')", next + 1));
        let written = viewer.settled("location.hash.slice(1)");
        viewer.open_live(written.as_str().unwrap());
        viewer.assert_shows(&trace[next]);
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn a_mistake_keeps_the_picture_and_back_undoes_an_edit_but_no_step() {
    let mut viewer = Viewer::new();
    viewer.open_live(&format!("{USHERS}&slide=20"));
    let (first, sentence) = (viewer.desk.trace("-p he -p she -t ushers"), viewer.text(".sentence"));
    viewer.fill("[name=joker]", "ab");
    let refusal = viewer.desk.refusal("trace -p he -t ushers -j ab");
    assert!(!viewer.text("#mistake").is_empty() && refusal.contains(&viewer.text("#mistake")));
    assert_eq!(viewer.text(".sentence"), sentence);
    viewer.click("#language");
    assert!(viewer.text("#mistake").contains("символ") && viewer.text(".sentence") != sentence);
    assert_eq!(viewer.value("joker"), "ab");
    viewer.click("#language");

    viewer.open_live(&format!("{USHERS}&slide=20"));
    viewer.after(". .");
    viewer.fill("[name=text]", "s");
    viewer.after("h e Escape End , ,");
    viewer.assert_agrees(&viewer.desk.trace("-p he -p she -t she"));
    viewer.after("o");
    viewer.click(r##"#menu [href="#example=joker"]"##);
    viewer.wait_until("address.input === 'example=joker'");
    viewer.assert_agrees(&viewer.desk.trace("--example joker"));
    for text in ["she", "ushers"] {
        viewer.browser.evaluate("history.back()");
        viewer.wait_until(&format!("one('[name=text]').value === '{text}'"));
    }
    viewer.assert_shows(&first[21]);
    viewer.click("#random");
    let (text, patterns) = (viewer.value("text"), viewer.value("pattern"));
    let patterns = patterns.as_str().unwrap().trim_end_matches(',').replace(',', " -p ");
    assert_ne!(text, "ushers");
    viewer
        .assert_agrees(&viewer.desk.trace(&format!("-p {patterns} -t {}", text.as_str().unwrap())));
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn text_from_the_address_stays_text() {
    let mut viewer = Viewer::new();
    let encoded = |text: &str| text.bytes().map(|byte| format!("%{byte:02X}")).collect::<String>();
    let (all, patterns) = (encoded(&AWKWARD.concat()), AWKWARD.map(encoded).join("&pattern="));
    let has_only_ours = "document.scripts.length === 3 && !document.images.length";
    viewer.open_live(&format!("pattern={patterns}&text={all}"));
    assert_eq!(viewer.value("text"), AWKWARD.concat());
    let trace = viewer.desk.trace(&awkward_input());
    for _ in 0..4 {
        viewer.after("n w");
        viewer.assert_agrees(&trace);
        assert_eq!(viewer.settled(has_only_ours), true);
    }
    for key in ["example", "algo", "slide", "lesson", "joker", "lang"] {
        viewer.open_live(&format!("{key}={all}"));
        assert!(viewer.text("#alert p").starts_with("This link cannot be opened."), "{key}");
        assert_eq!(viewer.settled(has_only_ours), true);
    }
    let policy = viewer.settled("one('meta[http-equiv]').content");
    assert!(policy.as_str().unwrap().starts_with("default-src 'none'; script-src 'sha256-"));
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn files_open_and_are_saved_as_the_commands_write_them() {
    let mut viewer = Viewer::new();
    viewer.open_live("");
    viewer.upload("lesson-v1.toml", include_str!("../data/lesson-v1.toml"));
    viewer.wait_until("location.hash.startsWith('#lesson=')");
    viewer.assert_agrees(&viewer.desk.trace("lesson-v1.toml"));
    viewer.upload("empty.txt", "");
    viewer.wait_until("one('#alert p').textContent.includes('empty.txt')");
    viewer.upload("lab.txt", "NTAG\r\n3\r\nTAGT\r\nTAG\r\nT\r\n");
    viewer.wait_until("one('[name=text]').value === 'NTAG'");
    viewer.after("g 3 Enter");
    viewer.assert_agrees(&viewer.desk.trace("lab.txt"));

    for (kind, command) in [("slides", "slides lab.txt --at 3"), ("worksheet", "worksheet lab.txt")]
    {
        let saved = viewer.download(kind, &format!("{kind}.html"));
        assert!(saved == viewer.desk.page(command).as_bytes(), "{kind}");
    }
    let report = String::from_utf8(viewer.download("report", "report.html")).unwrap();
    assert_eq!(tables(&report), tables(&viewer.desk.page("report lab.txt")));
    assert!(report.contains("data:image/png;base64,iVBOR") && !report.contains("image/svg"));
    assert!(viewer.download("png", "step.png").starts_with(b"\x89PNG"));
    roxmltree::Document::parse(str::from_utf8(&viewer.download("svg", "step.svg")).unwrap())
        .unwrap();
    viewer.download("lesson", "lesson.toml");
    assert_eq!(viewer.desk.succeed("find lesson.toml"), "2 2\n2 3\n");
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn clicks_ask_why_and_answer_questions_and_rules_can_be_broken() {
    let mut viewer = Viewer::new();
    viewer.open_live("example=classic&at=4");
    let (trace, asked_at) = (viewer.desk.trace("--example classic"), viewer.after(""));
    viewer.click(r#"[data-state="5"]"#);
    assert!(viewer.text(".why h2").contains("5 (she)"));
    viewer.click("[data-lead]");
    let reason = viewer.after("");
    assert_eq!(trace[reason]["phase"], "links");
    assert!(viewer.text("[data-lead]").contains(trace[reason]["text"].as_str().unwrap()));
    assert_eq!(viewer.after("Backspace"), asked_at);
    viewer.click(r#"[data-why="match 1"]"#);
    assert!(viewer.text(".why h2").contains("she"));

    viewer.after("t");
    assert_eq!(viewer.after("x Enter"), asked_at);
    assert!(viewer.text(".notice").starts_with("No state"));
    viewer.fill(".question input", "he");
    assert_eq!(viewer.after("Enter"), asked_at + 1);
    assert!(viewer.text(".verdict").starts_with("✓ Right."));
    viewer.after(".");
    viewer.click(r#"[data-state="6"]"#);
    assert_eq!(viewer.text(".score b"), "1 / 2");

    viewer.after("Escape");
    viewer.after("f");
    viewer.click("[data-fault=no-output-links]");
    viewer.after("End");
    assert!(viewer.text(".status").contains("matches 2, not 3"));
    viewer.choose("view", "table");
    assert!(viewer.text(".figures").contains("go"));
    viewer.wait_until("location.hash.includes('fault=no-output-links&view=table')");

    viewer.open_live("pattern=A%24%24A%24&text=ACTANCA&joker=%24&at=7");
    viewer.click(r#"[data-why="counter 0 0"]"#);
    assert!(viewer.text(".why h2").contains("C[1]"));
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn the_course_leads_from_the_first_screen_through_a_lesson_to_the_next() {
    let mut viewer = Viewer::new();
    viewer.open_live("lang=en");
    viewer.click("#go-on");
    viewer.wait_until("maybe('.lesson')?.textContent.startsWith('Lesson 1/')");
    let asks = (0..20).any(|_| {
        viewer.after("Enter");
        !viewer.text(".question").is_empty()
    });
    assert!(asks);
    viewer.after("9 9 Enter");
    assert!(viewer.text(".verdict").contains("× No."));
    for _ in 0..6 {
        if viewer.text(".summary").is_empty() {
            viewer.after("Enter");
        }
    }
    assert!(
        viewer.text(".summary").contains("0 of 1 right") && viewer.text(".summary").contains("O(")
    );
    viewer.click("#try");
    viewer.after("x Escape");
    assert!(viewer.text(".note").contains("the task: Add a fourth pattern"));
    viewer.after("} }");
    viewer.wait_until("maybe('.lesson')?.textContent.startsWith('Lesson 2/')");

    viewer.open_live("pattern=aab&text=aaaab&algo=kmp&at=5");
    viewer.choose("beside", "naive");
    // Three alignments, with three comparisons each.
    assert!(viewer.text(".figures").contains("compared 9"));
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn the_largest_input_steps_and_neither_a_cancel_nor_a_trap_loses_what_was_typed() {
    let mut viewer = Viewer::new();
    let mut random = fastrand::Rng::with_seed(1);
    let text: String =
        (0..100_000).map(|_| random.choice(['A', 'C', 'G', 'T', 'N']).unwrap()).collect();
    let patterns: Vec<_> = (0..3000).map(|index| &text[index * 33..][..75]).collect();
    viewer.open_live("");
    viewer.upload("large.txt", format!("{text}\n3000\n{}\n", patterns.join("\n")));
    viewer.wait_until("one('.position').textContent === 'pos 0/100000'");
    viewer.after("n n");
    assert!(
        viewer.text(".sentence").contains("#2") && viewer.text(".position") == "pos 108/100000"
    );
    viewer.after("End");
    assert!(viewer.text(".status").ends_with("matches 3000"));

    // Each of the patterns gets a search of its own, so the end is far away.
    viewer.after("Home");
    viewer.choose("algo", "naive");
    let before = viewer.after("n");
    viewer.browser.press("End");
    viewer.wait_until("!one('#busy').hidden");
    viewer.browser.press("Escape");
    assert!(viewer.text("#alert p").starts_with("Cancelled"));
    assert_eq!(viewer.after("."), before + 1);

    viewer.open_live(USHERS);
    viewer.fill("[name=joker]", "ab");
    // The worker takes a request that it cannot read for a trap.
    viewer.settled("engine.worker.postMessage(null)");
    viewer.wait_until("engine.isFresh");
    assert!(viewer.text("#alert p").contains("started again"));
    assert_eq!(viewer.value("joker"), "ab");
    viewer.fill("[name=joker]", "h");
    viewer.after("Escape End");
    viewer.assert_agrees(&viewer.desk.trace("-p he -p she -t ushers -j h"));
    viewer.finish();
}
