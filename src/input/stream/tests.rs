//! The stream against the loader, with blocks so small that everything is cut somewhere.

use std::io::Write;

use encoding_rs::{KOI8_R, UTF_8, WINDOWS_1251};
use flate2::Compression;
use flate2::write::GzEncoder;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::algorithms::Method;
use crate::input::{self, Needs, Options, decode};
use crate::problem::{AlphabetKind, Mode};
use crate::support::watch::Unwatched;
use crate::testing::seeded;

/// The record's name, the start within the record, and the pattern.
type Found = (Option<String>, usize, usize);
type Outcome = Result<(Vec<Found>, Vec<Message>), Message>;

fn found(record: Option<&Record>, found: Occurrence) -> Found {
    let start = found.start - record.map_or(0, |record| record.start);
    (record.map(|record| record.name.clone()), start, found.pattern.number())
}

fn loaded(request: &Request) -> Outcome {
    let input = input::load(request, Needs::PatternsAndText)?;
    let (problem, mut all, mut room) = (&input.problem, Vec::new(), Vec::new());
    scan::places_by_textbook(problem, Method::default(), &mut Unwatched, |place| {
        all.extend(place.matches(&mut room).map(|m| found(problem.text.record_at(m.start), m)));
        Ok(())
    })
    .unwrap();
    Ok((all, input.warnings))
}

fn streamed(request: &Request, block: usize, threads: usize) -> Outcome {
    let tuning = Tuning { block, threads: Some(threads), solo: 0, ..Tuning::default() };
    let open = || Stream::open(request, tuning).map(Option::unwrap);
    let (mut stream, mut all) = (open()?, Vec::new());
    let outcome = stream.matches(&mut |_, _| {}, |record, m| {
        all.push(found(record, m));
        Ok(())
    });
    outcome.map_err(|error| error.downcast::<Message>().unwrap())?;
    assert_eq!(open()?.count(&mut |_, _| {}).unwrap(), all.len() as u64);
    Ok((all, stream.warnings()))
}

fn both(bytes: &[u8], request: Request, block: usize, threads: usize) -> (Outcome, Outcome) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    let request = Request { file: Some(file.path().to_owned()), ..request };
    (streamed(&request, block, threads), loaded(&request))
}

fn asking(patterns: &[&str]) -> Request {
    Request { patterns: patterns.iter().map(|&p| p.to_owned()).collect(), ..Request::default() }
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

/// A text and patterns of `symbol`s, with every kind of line end, plain or as FASTA.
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
    let options = (joker, except, any::<bool>(), prop::option::of(select(modes))).prop_map(
        move |(joker, except, ignore_case, mode)| {
            let joker = joker.map(str::to_owned);
            Options { joker, except, ignore_case, alphabet: Some(kind), mode }
        },
    );
    let request = (patterns, options);
    let request =
        request.prop_map(|(patterns, options)| Request { patterns, options, ..asking(&[]) });
    (prop_oneof![plain, fasta], request)
}

fn any_request() -> impl Strategy<Value = (String, Request)> {
    prop_oneof![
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

    #[test]
    fn so_it_does_for_a_damaged_file(
        text in "[aя\n]{0,40}",
        saved in ways_to_save(),
        damage in (any::<prop::sample::Index>(), select(vec![0u8, 0x98, 0xd8, 0xff])),
        encoding in prop::option::weighted(0.3, select(vec![UTF_8, WINDOWS_1251])),
        block in 1..8usize,
    ) {
        let mut bytes = save(&text, saved);
        bytes.insert(damage.0.index(bytes.len() + 1), damage.1);
        let (streamed, loaded) = both(&bytes, Request { encoding, ..asking(&["aя"]) }, block, 1);
        prop_assert_eq!(streamed, loaded);
    }
}

#[test]
fn an_encoding_is_guessed_however_late_it_shows() {
    let text = "z\n".repeat(decode::SAMPLE) + "привет, мир";
    let bytes = save(&text, Saved::Legacy(WINDOWS_1251));
    let (streamed, loaded) = both(&bytes, asking(&["мир"]), 1000, 2);
    assert_eq!(streamed, loaded);
    let (matches, warnings) = streamed.unwrap();
    assert_eq!((matches, warnings.len()), (vec![(None, 2 * decode::SAMPLE + 8, 1)], 1));
}

#[test]
fn a_late_fault_is_named_by_its_line() {
    for fault in [0, 0xff] {
        let bytes = ["я\n".repeat(decode::SAMPLE).as_bytes(), &[fault]].concat();
        let (streamed, loaded) = both(&bytes, asking(&["ю"]), 1000, 2);
        assert_eq!(streamed, loaded);
        let said = streamed.unwrap_err().to_string();
        assert!(said.contains(&format!("line {}:", decode::SAMPLE + 1)), "{said}");
    }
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
