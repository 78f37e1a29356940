//! Both tutorials are followed as a reader would, with their own commands and their own program.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};

use crate::{BINARY, text};

/// Only a failing test waits this long for the screen to change.
const PATIENCE: Duration = Duration::from_secs(60);
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const END: &str = "\x1b[F";

/// The reader's folder, and the blocks of the page that are still to come.
struct Reader<'a> {
    folder: &'a Path,
    blocks: std::vec::IntoIter<&'a str>,
}

impl<'a> Reader<'a> {
    #[track_caller]
    fn next(&mut self, language: &str) -> &'a str {
        let (found, block) = self.blocks.next().unwrap().split_once('\n').unwrap();
        assert_eq!(found, language, "{block}");
        block
    }

    /// What `$ cat NAME` shows in the next block. The manual's test runs the rest of that block.
    fn file(&mut self, name: &str) -> &'a str {
        let content = self.next("console").strip_prefix(&format!("$ cat {name}\n")).unwrap();
        content.split("$ ").next().unwrap()
    }

    fn save(&self, name: &str, content: &str) {
        fs::write(self.folder.join(name), content).unwrap();
    }

    /// The next command, as arguments for `sh`. A busy machine must not make `check` time out.
    fn command(&mut self) -> [String; 3] {
        let line = self.next("sh").replace("trieline check", "trieline check --timeout 300");
        let script = format!("exec {}", line.replace("trieline", "\"$0\""));
        ["-c".to_owned(), script, BINARY.to_owned()]
    }

    fn run(&mut self) -> String {
        let mut shell = Command::new("sh");
        shell.args(self.command()).current_dir(self.folder).stdin(Stdio::null());
        text(&shell.env("LC_ALL", "C").output().unwrap().stdout).to_owned()
    }

    fn open(&mut self) -> Stepper {
        let size = PtySize { rows: 24, cols: 80, ..PtySize::default() };
        let terminal = native_pty_system().openpty(size).unwrap();
        let mut shell = CommandBuilder::new("sh");
        shell.args(self.command());
        shell.cwd(self.folder);
        shell.env("LC_ALL", "C.UTF-8");
        shell.env("LANGUAGE", "en");
        shell.env("TERM", "xterm");
        shell.env_remove("TRIELINE_GLYPHS");
        let (mut source, (sender, output)) =
            (terminal.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut block = [0; 4096];
            while let Ok(count @ 1..) = source.read(&mut block) {
                let _ = sender.send(block[..count].to_vec());
            }
        });
        let mut stepper = Stepper {
            child: terminal.slave.spawn_command(shell).unwrap(),
            keys: terminal.master.take_writer().unwrap(),
            output,
            parser: vt100::Parser::default(),
        };
        drop(terminal.slave);
        stepper.shows("└──");
        stepper
    }
}

struct Stepper {
    child: Box<dyn Child + Send + Sync>,
    keys: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
}

impl Stepper {
    fn press(&mut self, keys: &str) -> &mut Stepper {
        self.keys.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn shows(&mut self, part: &str) -> &mut Stepper {
        loop {
            let rows = self.parser.screen().rows(0, 80);
            let screen: String = rows.map(|row| row.trim_end().to_owned() + "\n").collect();
            if screen.contains(part) {
                return self;
            }
            let Ok(bytes) = self.output.recv_timeout(PATIENCE) else {
                panic!("the tutorial has\n{part}\nand the screen has\n{screen}");
            };
            self.parser.process(&bytes);
        }
    }

    fn quit(&mut self) {
        self.press("q").child.wait().unwrap();
    }
}

/// `lost` is how the Text pane marks a lost match.
fn follow(page: &str, lost: &str) {
    let folder = tempfile::tempdir().unwrap();
    let blocks: Vec<_> = page.split("```").skip(1).step_by(2).collect();
    let mut reader = Reader { folder: folder.path(), blocks: blocks.into_iter() };

    // Parts 1 and 2: the first match, and the last note of the first lesson.
    let mut stepper = reader.open();
    stepper.press(&RIGHT.repeat(3)).shows(reader.next("text")).press(LEFT).shows(" 2/9 ");
    stepper.press(&"\r".repeat(5)).shows(reader.next("text")).quit();

    // Part 3: a fail link.
    reader.open().press(&RIGHT.repeat(5)).shows(reader.next("text")).quit();
    reader.next("console");

    // Parts 4 and 5: the program looks right, and is not.
    let program = reader.next("python");
    reader.save("lab.py", program);
    let input = reader.file("ushers.txt");
    reader.save("ushers.txt", input);
    assert_eq!(reader.run(), reader.next("text"));
    let report = reader.run();
    assert!(report.starts_with(reader.next("text")), "{report}");

    // Part 6: its log.
    let program = [program, reader.next("python")].concat();
    reader.save("lab.py", &program);
    let input = reader.file("input.txt");
    assert!(report.contains(input), "{report}");
    reader.save("input.txt", input);
    reader.run();
    assert_eq!(fs::read_to_string(folder.path().join("log.txt")).unwrap(), reader.file("log.txt"));

    // Parts 7 and 8: the wrong link, and its mend.
    reader.open().shows(reader.next("text")).press(END).shows(" 7/7 ").shows(lost).quit();
    let (wrong, right) = (reader.next("python"), reader.next("python"));
    reader.save("lab.py", &program.replace(wrong, right));
    let report = reader.run();
    // As the page says, the number of inputs depends on the computer's speed.
    let words = |lines: &str| lines.replace(|c: char| c.is_ascii_digit(), "");
    assert!(words(&report).contains(&words(reader.next("text"))), "{report}");
    assert_eq!(reader.blocks.next(), None);
}

#[test]
fn in_english() {
    follow(include_str!("../../../docs/tutorial.md"), "├╌╌lost╌╌┤");
}

#[test]
fn in_russian() {
    follow(include_str!("../../../docs/tutorial.ru.md"), "├потеряно┤");
}
