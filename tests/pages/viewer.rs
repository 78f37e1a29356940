//! Somebody who looks at slides in a browser, whether they are a file or live.

use serde_json::json;

use super::chromium::{Chromium, SETTLE};
use super::*;

/// Goes through every slide and question, and returns the first thing that is cut off or covered.
pub const OUT_OF_SIGHT: &str = r##"(async () => {
    const hit = (box, x, y) => document.elementFromPoint(box.x + box.width * x, box.y + box.height * y);
    for (let number = 1; number <= player.outline.count; number++) for (const predicts of [false, true]) {
        await go(predicts ? { go: "step", predicts } : { go: "slide", number });
        const words = maybe("#slide .question") ?? one("#slide .sentence");
        const isSeen = (end) => words.contains(hit(words.getBoundingClientRect(), 0.5, end));
        if (![0.03, 0.97].every(isSeen)) return `the words of slide ${number}`;
        for (const window of all("#slide .window")) {
            const picture = window.firstChild;
            const [x, y] = picture.dataset.focus.split(",").map((it) => Math.min(Math.max(it, 0.05), 0.95));
            if (!window.contains(hit(picture.getBoundingClientRect(), x, y))) return `a picture of slide ${number}`;
        }
    }
    return "";
})()"##;

pub struct Viewer {
    pub desk: Desk,
    pub browser: Chromium,
}

impl Viewer {
    pub fn new() -> Viewer {
        Viewer { desk: Desk::new(), browser: Chromium::start() }
    }

    /// At the first slide. Returns the steps of that input.
    pub fn open(&mut self, input: &str) -> Vec<Value> {
        self.desk.page(&format!("slides {input}"));
        self.browser.open(&self.desk.path("page.html"), "#1");
        self.desk.trace(input)
    }

    /// Opens the live page afresh. `scripts/web.sh` has written it.
    pub fn open_live(&mut self, fragment: &str) {
        let page = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).with_file_name("web/index.html");
        assert!(page.is_file(), "Run scripts/web.sh first.");
        self.browser.open(&page, &format!("#{fragment}"));
        self.wait_until("!!player.frame");
    }

    /// Types over what a field holds.
    pub fn fill(&mut self, selector: &str, text: &str) {
        self.settled(&format!("{{ one('{selector}').focus(); one('{selector}').select() }}"));
        self.browser.call("Input.insertText", json!({ "text": text }));
    }

    /// The value of `expression`, once the page has done all that it was asked for.
    pub fn settled(&mut self, expression: &str) -> Value {
        self.browser.evaluate(&format!("{SETTLE}.then(() => {expression})"))
    }

    pub fn text(&mut self, selector: &str) -> String {
        let text =
            self.settled(&format!("document.querySelector('{selector}')?.textContent ?? ''"));
        text.as_str().unwrap().to_owned()
    }

    /// The index of the slide that `keys` lead to.
    pub fn after(&mut self, keys: &str) -> usize {
        self.browser.press(keys);
        self.text("#count").split(' ').next().unwrap().parse::<usize>().unwrap() - 1
    }

    /// The slides at which `key` stops, until it does nothing.
    pub fn stops(&mut self, key: &str) -> Vec<usize> {
        let mut stops = vec![self.after("")];
        while stops.len() < 2 || stops[stops.len() - 2] != stops[stops.len() - 1] {
            stops.push(self.after(key));
        }
        stops[1..stops.len() - 1].to_vec()
    }

    pub fn click(&mut self, selector: &str) {
        let click = "dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))";
        self.settled(&format!("document.querySelector('{selector}').{click}"));
    }

    /// With the mouse, which also moves the focus.
    pub fn click_at(&mut self, x: u32, y: u32) {
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
            self.browser.call("Input.dispatchMouseEvent", event);
        }
    }

    /// Goes to the first question that has `wording`, and returns the verdict on `typed`.
    pub fn verdict(&mut self, wording: &str, typed: &str) -> String {
        self.browser.open(&self.desk.path("page.html"), "#1");
        self.browser.press("t");
        while !self.text(".question").contains(wording) {
            assert!(!self.text(".question").is_empty(), "no question has {wording:?}");
            self.browser.press("Enter Enter");
        }
        self.browser.call("Input.insertText", json!({ "text": typed }));
        self.browser.press("Enter");
        self.text(".verdict")
    }

    pub fn wait_until(&mut self, condition: &str) {
        let poll = format!(
            "for (let i = 0; i < 12000 && !({condition}); i++) await new Promise(go => setTimeout(go, 10))"
        );
        assert_eq!(
            self.browser.evaluate(&format!("(async () => {{ {poll}; return {condition} }})()")),
            true
        );
    }

    #[track_caller]
    pub fn assert_shows(&mut self, step: &Value) {
        assert_eq!(self.text("#slide .sentence"), step["text"]);
        assert!(self.text("#slide .position").contains(&format!(" {}/", step["pos"])), "{step}");
    }

    pub fn finish(self) {
        assert_eq!(self.browser.incidents, Vec::<Value>::new());
    }
}
