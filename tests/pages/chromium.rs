//! A headless Chromium with one tab, driven by the DevTools protocol over a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

/// Chrome comes first. Recent Ubuntu lets it have a sandbox, and denies one to an unpacked Chromium.
const NAMES: [&str; 3] = ["google-chrome", "chromium", "chromium-browser"];
const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --remote-debugging-pipe";
/// The file in the profile's folder that gets the browser's standard error.
const ERRORS: &str = "errors.log";

/// A promise that holds once a page with slides has done all that it was asked for.
pub const SETTLE: &str = "new Promise((done) => inTurn(done))";

pub struct Chromium {
    process: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    calls: u64,
    /// Whatever the page has written to the console, thrown, or asked for beside its own file.
    pub incidents: Vec<Value>,
    profile: TempDir,
}

impl Chromium {
    pub fn start() -> Chromium {
        let path = std::env::var_os("PATH").unwrap_or_default();
        let mut programs =
            NAMES.iter().flat_map(|name| std::env::split_paths(&path).map(move |it| it.join(name)));
        let program = programs.find(|program| program.is_file()).expect("Chromium is on PATH");
        let profile = tempfile::tempdir().unwrap();
        let is_root = profile.path().metadata().unwrap().uid() == 0;
        // It reads from descriptor 3 and writes to 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >/dev/null"#])
            .arg(program)
            .args(FLAGS.split_whitespace())
            .args(is_root.then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", profile.path().display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(std::fs::File::create(profile.path().join(ERRORS)).unwrap())
            .spawn()
            .unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        let mut browser =
            Chromium { process, replies, session: None, calls: 0, incidents: Vec::new(), profile };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached = browser
            .call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.resize(1280, 720);
        browser
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.send(method, params);
        let id = self.calls;
        let reply = self.receive(|message| message["id"] == id);
        assert!(reply["error"].is_null(), "{method}: {reply}");
        reply["result"].clone()
    }

    pub fn resize(&mut self, width: u32, height: u32) {
        let screen = json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < height });
        self.call("Emulation.setDeviceMetricsOverride", screen);
    }

    /// Loads it afresh, also where only the fragment is new.
    pub fn open(&mut self, file: &Path, fragment: &str) {
        for url in ["about:blank".to_owned(), format!("file://{}{fragment}", file.display())] {
            self.send("Page.navigate", json!({ "url": url }));
            self.receive(|message| message["method"] == "Page.loadEventFired");
        }
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let params =
            json!({ "expression": expression, "returnByValue": true, "awaitPromise": true });
        let outcome = self.call("Runtime.evaluate", params);
        assert!(outcome["exceptionDetails"].is_null(), "{expression}: {outcome}");
        outcome["result"]["value"].clone()
    }

    /// `keys` are the names that a keyboard event has for them, between spaces.
    pub fn press(&mut self, keys: &str) {
        for key in keys.split_whitespace() {
            let text = match key {
                "Enter" => "\r",
                _ if key.chars().count() == 1 => key,
                _ => "",
            };
            self.call(
                "Input.dispatchKeyEvent",
                json!({ "type": "keyDown", "key": key, "text": text }),
            );
        }
    }

    fn send(&mut self, method: &str, params: Value) {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": params });
        self.session.iter().for_each(|session| message["sessionId"] = session.clone());
        let _ = self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes());
    }

    fn receive(&mut self, is_awaited: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            let errors = || std::fs::read_to_string(self.profile.path().join(ERRORS)).unwrap();
            assert_eq!(bytes.pop(), Some(0), "The browser has quit. It said:\n{}", errors());
            let message: Value = serde_json::from_slice(&bytes).unwrap();
            if is_awaited(&message) {
                return message;
            }
            match message["method"].as_str().unwrap_or_default() {
                "Network.requestWillBeSent" if message["params"]["type"] == "Document" => {}
                // These are the page's own bytes.
                "Network.requestWillBeSent"
                    if message["params"]["request"]["url"].as_str().is_some_and(|url| {
                        url.starts_with("blob:") || url.starts_with("data:")
                    }) => {}
                "Network.requestWillBeSent"
                | "Runtime.consoleAPICalled"
                | "Runtime.exceptionThrown"
                | "Log.entryAdded"
                | "Page.javascriptDialogOpening" => self.incidents.push(message),
                _ => {}
            }
        }
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        self.session = None;
        self.send("Browser.close", json!({}));
        let _ = self.process.wait();
    }
}
