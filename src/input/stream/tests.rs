//! The stream against the loader, with blocks so small that everything is cut somewhere.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, Read, Write};

use encoding_rs::{KOI8_R, UTF_8, WINDOWS_1251};
use flate2::Compression;
use flate2::write::GzEncoder;
use proptest::prelude::*;
use proptest::sample::select;
use unicode_normalization::UnicodeNormalization;

use super::*;
use crate::algorithms::Method;
use crate::input::reader::{OpenedSource, Opener};
use crate::input::{self, NamedEncoding, Needs, Options, RawProblem, TextFormat};
use crate::problem::{AlphabetKind, Mode};
use crate::support::watch::Unwatched;
use crate::testing::{Case, seeded};

/// How much the reader looks at before it decides anything.
const SAMPLE: usize = 1 << 16;

/// The record's name, the start within the record, and the pattern.
type Found = (Option<String>, usize, usize);
type Outcome = Result<(Vec<Found>, Vec<Message>), Message>;

#[derive(Default)]
struct Collected {
    all: Vec<Found>,
    has_several_records: bool,
}

impl Listener for Collected {
    fn found(&mut self, record: Option<&Record>, matches: MatchesAt<'_>) -> Result<()> {
        let start = matches.start - record.map_or(0, |record| record.start);
        for found in matches.matches(&mut Vec::new()) {
            self.all.push((
                record.map(|record| record.name.clone()),
                start,
                found.pattern.number(),
            ));
        }
        Ok(())
    }

    fn second_record(&mut self) -> Result<()> {
        self.has_several_records = true;
        Ok(())
    }
}

impl Collected {
    fn into_matches(mut self) -> Vec<Found> {
        self.all.iter_mut().filter(|_| !self.has_several_records).for_each(|found| found.0 = None);
        self.all
    }
}

fn loaded(request: &Request) -> Outcome {
    let input = input::load(request, Needs::PatternsAndText)?;
    let (problem, mut all) = (&input.problem, Collected::default());
    all.has_several_records = problem.text.records.len() > 1;
    scan::places_by_textbook(problem, Method::default(), &mut Unwatched, |matches| {
        all.found(problem.text.record_at(matches.start), matches)
    })
    .unwrap();
    Ok((all.into_matches(), input.warnings))
}

fn streamed(request: &Request, block: usize, threads: usize) -> Outcome {
    let tuning = Tuning {
        threads: Some(threads),
        solo_blocks: 0,
        shortcut_from: block % 2 * 1000,
        shortcut_bias: 100,
        ..Tuning::default()
    };
    let (request, mut all) =
        (&Request { block_size: Some(block), ..request.clone() }, Collected::default());
    let patterns = Patterns::read(request)?;
    let mut stream = Stream::new(&patterns, request, tuning)?;
    let outcome = stream.search(request, &mut |_| {}, &mut all);
    let warnings = outcome.map_err(|error| error.downcast::<Message>().unwrap())?;
    Ok((all.into_matches(), [warnings, stream.warnings()].concat()))
}

/// Streamed in blocks of this size, and loaded. Loading in such blocks must change nothing.
fn both(bytes: &[u8], request: Request, block: usize, threads: usize) -> (Outcome, Outcome) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    let request = Request { file: Some(file.path().to_owned()), ..request };
    let [whole, cut] = [None, Some(block)].map(|block_size| {
        let input = input::load(&Request { block_size, ..request.clone() }, Needs::PatternsAndText);
        input.map(|input| (RawProblem::of(&input.problem), input.warnings))
    });
    assert_eq!(whole, cut);
    (streamed(&request, block, threads), loaded(&request))
}

fn asking(patterns: &[&str]) -> Request {
    Request { patterns: patterns.iter().map(|&p| p.to_owned()).collect(), ..Request::with_files() }
}

#[derive(Clone, Copy, Debug)]
enum Saved {
    Utf8,
    Marked,
    Utf16 { is_marked: bool },
    Legacy(&'static encoding_rs::Encoding),
    Gzipped,
}

fn save(text: &str, saved: Saved) -> Vec<u8> {
    match saved {
        Saved::Utf8 => text.into(),
        Saved::Marked => format!("\u{feff}\u{feff}{text}").into(),
        Saved::Utf16 { is_marked } => {
            let units = is_marked.then_some(0xfeff).into_iter().chain(text.encode_utf16());
            units.flat_map(u16::to_le_bytes).collect()
        }
        Saved::Legacy(encoding) => encoding.encode(text).0.into(),
        Saved::Gzipped => {
            let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
            packer.write_all(text.as_bytes()).unwrap();
            packer.finish().unwrap()
        }
    }
}

fn ways_to_save() -> impl Strategy<Value = Saved> {
    let others = vec![
        Saved::Marked,
        Saved::Utf16 { is_marked: true },
        Saved::Utf16 { is_marked: false },
        Saved::Legacy(WINDOWS_1251),
        Saved::Legacy(KOI8_R),
        Saved::Gzipped,
    ];
    prop_oneof![Just(Saved::Utf8), select(others)]
}

/// A text and patterns of `symbol`s, with every kind of line end, plain, FASTA or FASTQ.
fn requests(symbol: &'static str, kind: AlphabetKind) -> impl Strategy<Value = (String, Request)> {
    let regex = |source: String| proptest::string::string_regex(&source).unwrap();
    let (gap, end) = (kind.separator(), "(\n|\n|\r\n|\r)");
    let line = format!("(({symbol}){gap}){{0,9}}");
    let title = "[>>;][ \t]?[rя>]{0,3}( [xа]{0,3})?";
    let plain = regex(format!("({line}{end}){{0,5}}{line}"));
    let fasta =
        regex(format!("{end}{{0,3}}>r?{end}(({line}|{line}|{title}){end}){{0,8}}({line}|{title})"));
    let patterns = prop::collection::vec(regex(format!("(({symbol}|\\?){gap}){{1,3}}")), 1..5);
    let modes = vec![Mode::Overlapping, Mode::Earliest, Mode::LeftmostFirst, Mode::LeftmostLongest];
    let joker = prop::option::weighted(0.8, select(vec!["?", "?", "?", "a"]));
    let except = prop::option::weighted(0.2, regex(symbol.to_owned()));
    let options =
        (joker, except, any::<bool>(), prop::bool::weighted(0.3), prop::option::of(select(modes)))
            .prop_map(move |(joker, except, ignore_case, whole_words, mode)| {
                let joker = joker.map(str::to_owned);
                Options { joker, except, ignore_case, whole_words, alphabet: Some(kind), mode }
            });
    let request = (patterns, options);
    let request =
        request.prop_map(|(patterns, options)| Request { patterns, options, ..asking(&[]) });
    let read =
        (regex(format!("@r?( x)?{end}")), regex(format!("({line}\n){{1,2}}")), "[@+I]", 0..30usize);
    let read = read.prop_map(|(title, bases, quality, flaw)| {
        let length =
            bases.split_whitespace().flat_map(|run| run.nfc()).count() + usize::from(flaw == 0);
        format!("{title}{bases}+\n{}\n", quality.repeat(length))
    });
    let fastq = prop::collection::vec(read, 1..5).prop_map(|reads| reads.concat());
    let text = prop_oneof![
        2 => (plain, Just(TextFormat::Plain)),
        2 => (fasta, Just(TextFormat::Fasta)),
        1 => (fastq, Just(TextFormat::Fastq)),
    ];
    (text, any::<bool>(), request).prop_map(|((text, format), is_named, request)| {
        (text, Request { text_format: is_named.then_some(format), ..request })
    })
}

fn any_request() -> impl Strategy<Value = (String, Request)> {
    prop_oneof![
        requests("[ACTUNc]", AlphabetKind::Chars),
        requests("[ab]", AlphabetKind::Chars),
        requests("[aaAbB >;\u{b}]", AlphabetKind::Chars),
        requests("[acgасяЯ ]", AlphabetKind::Chars),
        requests("[aaoооОя\u{483}-]", AlphabetKind::Chars),
        requests(
            "[eéийkK\u{212a}\u{301}\u{306}\u{323}\u{1100}\u{1161}\u{2000}😀]",
            AlphabetKind::Chars
        ),
        requests("0?[127]|[127]|4294967295", AlphabetKind::Numbers),
        requests("[0-9]{1,2}|[12]|[12]|[0-9x]{9,10}", AlphabetKind::Numbers),
        requests("[aA]b?|[яЯ]|и\u{306}|й|cоd|\u{301}", AlphabetKind::Words),
    ]
}

/// Characters of every length, marks, line ends, and bytes that are no UTF-8.
const PIECES: &[&[u8]] = &[
    b"a",
    b"aa",
    b"e",
    b"\r\n",
    b"\r\n",
    b"\n",
    b"\r",
    b"\xff",
    b"\x8f",
    b"\xd1",
    b"\xe4\xb8",
    "я".as_bytes(),
    "яя".as_bytes(),
    "Я".as_bytes(),
    "中".as_bytes(),
    "😀".as_bytes(),
    "é".as_bytes(),
    "\u{301}".as_bytes(),
    "\u{212a}".as_bytes(),
    "\u{fffd}".as_bytes(),
];

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn the_stream_gives_what_the_loader_does(
        (text, request) in any_request(),
        saved in ways_to_save(),
        block in prop_oneof![1..8usize, 8..200usize],
        threads in 1..3usize,
    ) {
        let (streamed, loaded) = both(&save(&text, saved), request, block, threads);
        prop_assert_eq!(streamed, loaded);
    }

    /// The sample that the reader cleans at once is passed first, so that the threads do the rest.
    #[test]
    fn bytes_give_what_brute_force_finds_in_the_characters(
        pieces in prop::collection::vec(select(PIECES), 0..150),
        patterns in prop::collection::vec("[aaяя中😀é\u{fffd}]{1,3}|[aяЯk]{1,2}|[aя\n]{2}|[я中?]{1,3}", 1..7),
        mode in select(vec![Mode::Overlapping, Mode::Earliest, Mode::LeftmostFirst, Mode::LeftmostLongest]),
        (ignore_case, whole_words) in (prop::bool::weighted(0.3), prop::bool::weighted(0.3)),
        (block, threads) in (prop_oneof![1..12usize, 12..300usize], 1..4usize),
        is_after_sample in prop::bool::weighted(0.25),
    ) {
        let skipped = if is_after_sample { SAMPLE / 4 } else { 0 };
        let bytes = [b"-", &pieces.concat()[..], b"-"].concat();
        let chunks = bytes.utf8_chunks().map(|chunk| chunk.valid().to_owned() + &"#".repeat(chunk.invalid().len()));
        let text = chunks.collect::<String>().replace("\r\n", "\n");
        let text = if text.contains('\n') { text } else { text.replace('\r', "\n") };
        // A mark after a sign is a part of that sign. No pattern has one, so any sign will stand for it.
        let mut is_in_word = false;
        let text: String = text.nfc().map(|c| {
            is_in_word = if c == '\u{301}' { is_in_word } else { c.is_alphanumeric() };
            if c == '\u{301}' && !is_in_word { '#' } else { c }
        }).collect();
        let fold = |text: &String| if ignore_case { text.to_lowercase() } else { text.clone() };
        let case = Case { text: fold(&text), patterns: patterns.iter().map(fold).collect(), mode, except: None, whole_words };
        let expected = case.brute_force().into_iter().map(|(start, pattern)| (None, start - 1, pattern));

        // The sample tells whether the file's lines end in LF.
        let first_line = if skipped > 0 && bytes.contains(&b'\n') { "\n" } else { "" };
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(&[first_line.as_bytes(), "𝄞".repeat(skipped).as_bytes(), &bytes].concat()).unwrap();
        let options = Options { joker: Some("?".into()), ignore_case, whole_words, mode: Some(mode), ..Options::default() };
        let encoding = Some(NamedEncoding::Exactly(UTF_8));
        let request = Request { file: Some(file.path().to_owned()), patterns, encoding, options, ..Request::with_files() };
        // Jokers would match in what is skipped too.
        prop_assume!(skipped == 0 || !request.patterns.iter().any(|pattern| pattern.starts_with('?')));
        let found = streamed(&request, block, threads).unwrap().0;
        let found = found.into_iter().map(|(record, start, pattern)| (record, start - skipped - first_line.len(), pattern));
        prop_assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }

    #[test]
    fn the_stream_gives_what_the_loader_does_for_a_damaged_file(
        text in "[aя\n]{0,40}",
        saved in ways_to_save(),
        damage in (any::<prop::sample::Index>(), select(vec![0u8, 0x98, 0xd8, 0xff])),
        encoding in prop::option::weighted(0.3, select(vec![UTF_8, WINDOWS_1251])),
        block in 1..8usize,
    ) {
        let mut bytes = save(&text, saved);
        bytes.insert(damage.0.index(bytes.len() + 1), damage.1);
        let encoding = encoding.map(NamedEncoding::Exactly);
        let (streamed, loaded) = both(&bytes, Request { encoding, ..asking(&["aя"]) }, block, 1);
        prop_assert_eq!(streamed, loaded);
    }
}

#[test]
fn an_encoding_is_guessed_however_late_it_shows() {
    let text = "z\n".repeat(SAMPLE) + "привет, мир";
    let bytes = save(&text, Saved::Legacy(WINDOWS_1251));
    let (streamed, loaded) = both(&bytes, asking(&["мир"]), 1000, 2);
    assert_eq!(streamed, loaded);
    let (matches, warnings) = streamed.unwrap();
    assert_eq!((matches, warnings.len()), (vec![(None, 2 * SAMPLE + 8, 1)], 1));
}

#[test]
fn a_late_zero_or_stray_byte_is_named_by_its_line() {
    for byte in [0, 0xff] {
        let bytes = ["я\n".repeat(SAMPLE).as_bytes(), &[byte]].concat();
        let (streamed, loaded) = both(&bytes, asking(&["ю"]), 1000, 2);
        assert_eq!((&streamed, streamed.is_ok()), (&loaded, byte > 0));
        let said =
            streamed.map_or_else(|fault| fault, |(_, warnings)| warnings[0].clone()).to_string();
        assert!(said.contains(&format!("line {}:", SAMPLE + 1)), "{said}");
    }
}

#[test]
fn an_early_stray_byte_does_not_hide_utf8_that_comes_much_later() {
    let bytes = [b"\xff", "z\n".repeat(3 * SAMPLE).as_bytes(), "привет, мир".as_bytes()].concat();
    let (streamed, _) = both(&bytes, asking(&["мир"]), 1000, 2);
    assert_eq!(streamed.unwrap().0, [(None, 1 + 6 * SAMPLE + 8, 1)]);
}

#[test]
fn patterns_may_have_more_letters_than_a_byte_can_number() {
    for count in 120..135 {
        let letters: String = (0x4e00..0x4e00 + count).filter_map(char::from_u32).collect();
        let text = format!("я{letters}a{letters}");
        let (streamed, _) = both(text.as_bytes(), asking(&[&letters]), 7, 1);
        assert_eq!(streamed.unwrap().0, [(None, 1, 1), (None, count as usize + 2, 1)]);
    }
}

thread_local! {
    /// What the writer of the next pipe writes. It pauses after each piece.
    static WRITES: RefCell<VecDeque<Vec<u8>>> = RefCell::default();
}

struct SlowPipe(VecDeque<Vec<u8>>);

impl Read for SlowPipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(piece) = self.0.front_mut() else { return Ok(0) };
        if piece.is_empty() {
            self.0.pop_front();
            return Err(io::ErrorKind::WouldBlock.into());
        }
        let count = piece.as_slice().read(buffer)?;
        piece.drain(..count);
        Ok(count)
    }
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn pauses_in_a_pipe_change_no_match(
        (text, request) in any_request(),
        saved in select(vec![Saved::Utf8, Saved::Marked, Saved::Utf16 { is_marked: true }, Saved::Gzipped]),
        (piece, block, threads) in (1..12usize, 1..40usize, 1..3usize),
    ) {
        let bytes = save(&text, saved);
        let request = Request { text_format: request.text_format.or(Some(TextFormat::Plain)), ..request };
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &bytes).unwrap();
        let at_once = loaded(&Request { file: Some(file.path().to_owned()), ..request.clone() });
        WRITES.set(bytes.chunks(piece).map(Vec::from).collect());
        let open_pipe: Opener = |_| {
            Ok(OpenedSource { bytes: Box::new(SlowPipe(WRITES.take())), length: None, reports_pauses: true })
        };
        let request = Request { file: Some("-".into()), live_opener: Some(open_pipe), ..request };
        let matches = |outcome: Outcome| outcome.ok().map(|(matches, _)| matches);
        prop_assert_eq!(matches(streamed(&request, block, threads)), matches(at_once));
    }
}
