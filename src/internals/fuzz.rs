//! What the targets in `.fuzz/` do with their bytes. Any panic is a fault.

use std::cell::LazyCell;
use std::io::{Seek, Write};

use clap::ValueEnum;
use tempfile::NamedTempFile;

use crate::algorithms::Method;
use crate::input::stream::Stream;
use crate::input::{self, AnswerWriter, Input, Line, Needs, Options, Request, Sheet, Source};
use crate::lesson::{self, Lesson, Opened};
use crate::message::{Lang, Message};
use crate::scan::{self, Tuning};
use crate::support::watch::Unwatched;
use crate::timeline::Plan;

thread_local! {
    static FILE: LazyCell<NamedTempFile> = LazyCell::new(|| NamedTempFile::new().expect("a file"));
}

/// One of the values of `T`, or none.
fn pick<T: ValueEnum>(byte: u8) -> Option<T> {
    T::value_variants().get(usize::from(byte) % (T::value_variants().len() + 1)).cloned()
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
    Some((flags >> 3, Request { file: Some(path.expect("a file")), options, ..Request::default() }))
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

/// A text is read in two ways, whole and as a stream, and both must find the same.
fn search(request: Request) {
    let patterns = ["1", "1?", "Й"].map(String::from);
    let count = if request.options.alphabet.is_some() { 1 } else { patterns.len() };
    let options = Options { joker: Some("?".into()), ..request.options };
    let request = Request { patterns: patterns[..count].to_vec(), options, ..request };
    let loaded = answer(input::load(&request, Needs::PatternsAndText));
    let stream = Stream::open(&request, Tuning { threads: Some(1), ..Tuning::default() });
    let streamed = stream.ok().flatten().and_then(|mut stream| stream.count(&mut |_, _| {}).ok());
    assert_eq!(loaded, streamed);
}

pub fn formats(data: &[u8]) {
    if let Some((choice, request)) = request(b"", data) {
        answer(input::load(&Request { format: pick(choice), ..request }, Needs::PatternsAndText));
    }
}

pub fn fasta(data: &[u8]) {
    if let Some((choice, mut request)) = request(b">", data) {
        request.options.mode = pick(choice);
        search(request);
    }
}

pub fn decoding(data: &[u8]) {
    if let Some((choice, request)) = request(b"", data) {
        let names = ["utf-8", "utf-16le", "utf-16be", "windows-1251", "koi8-r", "cp866"];
        let encoding =
            names.get(usize::from(choice)).and_then(|name| input::encoding_named(name).ok());
        search(Request { encoding, ..request });
    }
}

/// What has opened must open again after it is saved.
pub fn lessons(data: &[u8]) {
    let read = |text: &str| lesson::read(Line::first(&Source::Pipe, text), &Options::default());
    let Ok(Opened { input, script }) = read(&String::from_utf8_lossy(data)).inspect_err(tell)
    else {
        return;
    };
    let lesson = Lesson { sheet: Sheet::of(&input.problem), format: input.format, script };
    assert_eq!(read(&lesson.to_toml()).expect("a saved lesson").script, lesson.script);
    if let Ok(plan) = Plan::new(input.problem.clone(), lesson.script.method, &mut Unwatched) {
        let places = lesson.script.notes.iter().filter_map(|note| note.at.place(&plan));
        places.for_each(|place| assert!(place.head() <= plan.end_of(plan.last_stage())));
    }
    answer(Ok(input));
}
