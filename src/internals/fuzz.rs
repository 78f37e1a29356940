//! What the targets in `.fuzz/` do with their bytes. Any panic is a fault.

use std::cell::LazyCell;
use std::io::{Seek, Write};

use tempfile::NamedTempFile;

use crate::algorithms::Method;
use crate::input::stream::{MatchCount, Stream};
use crate::input::{
    self, AnswerWriter, Input, Line, NamedEncoding, Needs, Options, Patterns, RawProblem, Request,
    Source,
};
use crate::lesson::{self, Lesson, Opened};
use crate::message::names::Named;
use crate::message::{Lang, Message};
use crate::scan::{self, Tuning};
use crate::support::watch::Unwatched;
use crate::timeline::Plan;
use crate::told::{ToldAutomaton, ToldLog};

thread_local! {
    static FILE: LazyCell<NamedTempFile> = LazyCell::new(|| NamedTempFile::new().expect("a file"));
}

/// One of the values of `T`, or none.
fn pick<T: Named>(byte: u8) -> Option<T> {
    T::all().get(usize::from(byte) % (T::all().len() + 1)).cloned()
}

/// The first byte chooses the options, and `head` and the rest become the file.
fn request(head: &[u8], data: &[u8]) -> Option<(u8, Request)> {
    let (&flags, rest) = data.split_first()?;
    let path = FILE.with(|temporary| {
        let mut file = temporary.as_file();
        file.rewind()?;
        file.write_all(&[head, rest].concat())?;
        file.set_len((head.len() + rest.len()) as u64).map(|()| temporary.path().to_owned())
    });
    let (ignore_case, alphabet) = (flags & 1 == 1, pick(flags >> 1));
    let options = Options { ignore_case, alphabet, ..Options::default() };
    Some((
        flags >> 3,
        Request { file: Some(path.expect("a file")), options, ..Request::with_files() },
    ))
}

fn tell(message: &Message) {
    for lang in [Lang::En, Lang::Ru] {
        assert!(!message.text(lang).contains(char::is_control));
    }
}

/// Prints the answer, and returns the number of matches.
fn answer(input: Result<Input, Message>) -> Option<u64> {
    let input = input.inspect_err(tell).ok()?;
    input.warnings.iter().for_each(tell);
    let (mut answer, mut count) = (AnswerWriter::new(input.format, std::io::sink()), 0);
    let printed = scan::matches(&input.problem, Method::default(), &mut Unwatched, |found| {
        count += 1;
        Ok(answer.push(&input.problem, found)?)
    });
    printed.expect("nothing can fail");
    Some(count)
}

/// A text is read in two ways, whole and as a stream of small blocks. Both must find the same, and
/// warn of the same.
fn search(request: Request, choice: u8) {
    let patterns = ["1", "Й", "a\n", "1?"].map(String::from);
    let count = if request.options.alphabet.is_some() { 1 } else { 2 + usize::from(choice % 3) };
    let options =
        Options { joker: Some("?".into()), whole_words: choice % 4 == 3, ..request.options };
    let request = Request { patterns: patterns[..count].to_vec(), options, ..request };
    let input = input::load(&request, Needs::PatternsAndText);
    let warnings = input.as_ref().map(|input| input.warnings.clone()).ok();
    let loaded = answer(input).zip(warnings);

    let request = Request { block_size: Some(1 + usize::from(choice)), ..request };
    let (patterns, mut count) =
        (Patterns::read(&request).expect("patterns"), MatchCount::default());
    let tuning = Tuning { threads: Some(1), ..Tuning::default() };
    let mut stream = Stream::new(&patterns, &request, tuning).expect("patterns");
    let warnings = stream.search(&request, &mut |_| {}, &mut count).ok();
    assert_eq!(loaded, warnings.map(|warnings| (count.0, [warnings, stream.warnings()].concat())));
}

pub fn formats(data: &[u8]) {
    if let Some((choice, request)) = request(b"", data) {
        answer(input::load(&Request { format: pick(choice), ..request }, Needs::PatternsAndText));
    }
}

pub fn sequences(data: &[u8]) {
    let Some((&kind, data)) = data.split_first() else { return };
    let heads: [&[u8]; 4] = [b"", b">", b"@", b"@r\nACGT\n+\n"];
    if let Some((choice, mut request)) = request(heads[usize::from(kind % 4)], data) {
        (request.text_format, request.options.mode) = (pick(kind >> 2), pick(kind >> 4));
        search(request, choice);
    }
}

pub fn lists(data: &[u8]) {
    if let Some((choice, mut request)) = request(b"", data) {
        request.pattern_files.extend(request.file.take());
        (request.text, request.skips_comments) = (Some("1 1".to_owned()), choice % 2 == 1);
        let small = Request { block_size: Some(1 + usize::from(choice / 2)), ..request.clone() };
        let [whole, cut] = [request, small].map(|request| {
            let input = input::load(&request, Needs::PatternsAndText);
            let read =
                input.as_ref().ok().map(|it| (RawProblem::of(&it.problem), it.warnings.clone()));
            (read, answer(input))
        });
        assert_eq!(whole, cut);
    }
}

pub fn decoding(data: &[u8]) {
    if let Some((choice, request)) = request(b"", data) {
        let names = ["utf-8", "utf-16", "utf-16be", "cp936", "windows-1251", "koi8-r", "cp866"];
        let encoding =
            names.get(usize::from(choice)).and_then(|name| NamedEncoding::called(name).ok());
        search(Request { encoding, ..request }, choice);
    }
}

/// What has opened must open again after it is saved.
pub fn lessons(data: &[u8]) {
    let read = |text: &str| lesson::read(Line::first(&Source::Pipe, text), &Options::default());
    let Ok(Opened { input, script }) = read(&String::from_utf8_lossy(data)).inspect_err(tell)
    else {
        return;
    };
    let lesson =
        Lesson { raw_problem: RawProblem::of(&input.problem), format: input.format, script };
    assert_eq!(read(&lesson.to_toml()).expect("a saved lesson").script, lesson.script);
    if let Ok(plan) = Plan::new(input.problem.clone(), lesson.script.method, &mut Unwatched) {
        let places = lesson.script.notes.iter().filter_map(|note| note.at.place(&plan));
        places.for_each(|place| assert!(place.head() <= plan.end_of(plan.last_phase_id())));
    }
    answer(Ok(input));
}

/// Any log is compared, put into words and searched with. What is kept of it reads the same again.
pub fn logs(data: &[u8]) {
    let Some((&choice, data)) = data.split_first() else { return };
    let (log, warnings) = ToldLog::read(&String::from_utf8_lossy(data));
    assert_eq!(ToldLog::read(log.text()), (log.clone(), Vec::new()));
    let patterns: [&[&str]; 3] = [&["aba", "ba", "b"], &["aabaa"], &["a?ab?"]];
    let request = Request {
        patterns: patterns[usize::from(choice) % 3].iter().map(|&it| it.to_owned()).collect(),
        text: Some("abaabaab".to_owned()),
        options: Options { joker: Some("?".into()), ..Options::default() },
        ..Request::default()
    };
    let problem = input::load(&request, Needs::PatternsAndText).expect("an input").problem;
    let plan = Plan::new(problem, Method::default(), &mut Unwatched).expect("a plan");
    let told = ToldAutomaton::compare(&log, &plan).expect("a trie");
    for fact in &told.wrong {
        tell(&told.sentence(fact));
        assert!(told.json(fact).is_object());
    }
    warnings.iter().chain(&told.remarks()).for_each(tell);
    assert!(told.search().matches(usize::MAX).is_some());
}
