//! From an address to a stepper.
//!
//! An address names a lesson or none, and then says what is different from it. *Fields* are an
//! address in which every key of the input has its value, as the form shows them.

use anyhow::Result;

use super::address::{Address, Key, Mistake};
use crate::algorithms::{Algorithm, Hashing, LinkBuilding, Method};
use crate::input::{Input, Line, Options, RawOrigin, RawProblem, Source, TextFormat};
use crate::lesson::{self, AutomatonView, Opened, Script, course};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;

/// `docs/live-page.md` states the same limits.
const MOST_SYMBOLS: usize = 1_000_000;
const MOST_PATTERNS: usize = 20_000;

/// An address, with the lesson that it names.
pub struct Opening {
    lesson: Option<Opened>,
    /// The fields of that lesson, or those of an empty input.
    base: Address,
    pub fields: Address,
}

impl Opening {
    pub fn of(mut address: Address) -> Result<Opening, Message> {
        let (source, flags) = (Source::Field("link-lesson"), Options::default());
        if ![Key::Example, Key::Lesson, Key::Pattern, Key::Text].iter().any(|&key| address.has(key))
        {
            address.set(Key::Example, course::first(&flags)?.script.built_in.unwrap_or_default());
        }
        let lesson = match (address.all(Key::Example).first(), address.all(Key::Lesson).first()) {
            (Some(_), Some(_)) => return Err(msg!("link-two-lessons")),
            (Some(name), _) => Some(lesson::example(name, &flags)?),
            (_, Some(text)) => Some(lesson::read(Line::first(&source, text), &flags)?),
            _ => None,
        };
        // There is one second run, so an algorithm beside the first mends the lesson's broken rule.
        if address.get(Key::Beside).is_some() && !address.has(Key::Fault) {
            address.set(Key::Fault, "");
        }
        // Counts are sums over the fail tree, so that is their view unless another is named.
        let usual = counts(&address).then_some(AutomatonView::FailGraph);
        if let Some(view) = address.choice(Key::View).map_err(|it| it.1)?.or(usual) {
            address.set(Key::View, drawn_view(view).name());
        }
        let base = fields_of(lesson.as_ref());
        Ok(Opening { fields: base.clone().with(&address), base, lesson })
    }

    /// The shortest address that opens this.
    pub fn address(&self) -> Address {
        let mut address = self.fields.clone();
        address.set_all(Key::Pattern, self.patterns().1);
        let mut address = address.beyond(&self.base).without(&[Key::At, Key::Slide]);
        if counts(&address) {
            address.set_all(Key::View, self.fields.all(Key::View).to_vec());
        }
        address
    }

    /// An input of one's own is no longer the lesson, unless it is made for the lesson's task.
    pub fn edited(mut self, changes: &Address, is_for_task: bool) -> Opening {
        let keeps_lesson = is_for_task || self.has_own_input();
        let changes = changes.clone().beyond(&self.fields);
        self.fields = self.fields.with(&changes);
        if [Key::Pattern, Key::Text, Key::Alphabet].iter().any(|&key| changes.has(key)) {
            self.fields.set(Key::Format, "");
        }
        if changes.has(Key::Text) && !changes.get(Key::Text).is_some_and(|it| it.starts_with('>')) {
            self.fields.set(Key::TextFormat, TextFormat::Plain.name());
        }
        if changes.has(Key::Counting) {
            let view =
                if counts(&changes) { AutomatonView::FailGraph } else { AutomatonView::Graph };
            self.fields.set(Key::View, view.name());
        }
        if changes.get(Key::Beside).is_some() {
            self.fields.set(Key::Fault, "");
        }
        if self.has_own_input() && !keeps_lesson {
            self.fields = self.fields.without(&[Key::Example, Key::Lesson]);
            (self.lesson, self.base) = (None, fields_of(None));
        }
        self
    }

    fn has_own_input(&self) -> bool {
        self.patterns().1 != self.base.all(Key::Pattern)
            || self.fields.get(Key::Text) != self.base.get(Key::Text)
    }

    /// Where the lesson starts, or else at the start of the search.
    pub fn stepper(&self, watch: &mut dyn ProgressWatcher) -> Result<Stepper> {
        let (fields, input, method) = (&self.fields, self.input()?, self.method()?);
        let script = self.lesson.as_ref().map(|it| it.script.clone()).unwrap_or_default();
        let mut script = Script { fault: None, beside: None, ..script };
        if method.counts || fields.get(Key::View) != self.base.get(Key::View) {
            script.view = fields.choice(Key::View)?.unwrap_or_default();
        }
        let mut stepper = match self.lesson.as_ref().filter(|_| self.has_own_input()) {
            None => Stepper::open(Opened { input, script }, method, None, watch)
                .map_err(at(Key::Algo))?,
            Some(lesson) => {
                let (own, noted) = (Opened { input, script: Script::default() }, script.method);
                let mut own = Stepper::open(own, method, None, watch).map_err(at(Key::Algo))?;
                let lesson = Opened { input: lesson.input.clone(), script };
                own.inherit(&Stepper::open(lesson, noted, None, watch)?, watch)?;
                own
            }
        };
        let (start, beside) = (stepper.run().place, fields.choice(Key::Beside)?);
        if let Some(fault) = fields.choice(Key::Fault)? {
            stepper.break_rule(Some(fault), watch)?;
            stepper.seek(start, watch)?;
        } else if beside.is_some() {
            stepper.lay_beside(beside, watch).map_err(at(Key::Beside))?;
        }
        Ok(stepper)
    }

    /// Those that are not empty, with their lines.
    fn patterns(&self) -> (Vec<usize>, Vec<String>) {
        let numbered = (1..).zip(self.fields.all(Key::Pattern).iter().cloned());
        numbered.filter(|(_, pattern)| !pattern.is_empty()).unzip()
    }

    /// Compiles ever more of the fields, so that a mistake is laid at the one that brings it in.
    fn input(&self) -> Result<Input, Mistake> {
        let (fields, (lines, patterns)) = (&self.fields, self.patterns());
        let sources = [Source::Field("editor-text"), Source::Field("editor-patterns-source")];
        let origin = RawOrigin { text: (&sources[0], 1), patterns: (&sources[1], &lines) };
        let compile = |raw: &RawProblem, key| raw.compile(&origin).map_err(|it| Mistake(key, it));
        let options = Options {
            joker: fields.get(Key::Joker).map(str::to_owned),
            except: None,
            ignore_case: fields.is_on(Key::IgnoreCase)?,
            whole_words: fields.is_on(Key::WholeWords)?,
            alphabet: fields.choice(Key::Alphabet)?,
            mode: fields.choice(Key::Mode)?,
        };
        let text_format = fields.choice(Key::TextFormat)?;
        let mut raw = RawProblem { options, ..RawProblem::default() };
        compile(&raw, Key::Joker)?;
        raw.options.except = fields.get(Key::Except).map(str::to_owned);
        compile(&raw, Key::Except)?;

        raw.patterns = patterns;
        if raw.patterns.is_empty() {
            return Err(Mistake(Key::Pattern, msg!("editor-no-pattern")));
        }
        let symbols = compile(&raw, Key::Pattern)?.problem.patterns.items().len();
        if raw.patterns.len() > MOST_PATTERNS || symbols > MOST_SYMBOLS {
            let refusal = msg!("web-too-many", patterns = MOST_PATTERNS, symbols = MOST_SYMBOLS);
            return Err(Mistake(Key::Pattern, refusal));
        }

        (raw.text, raw.text_format) = (fields.get(Key::Text).unwrap_or("").into(), text_format);
        let input = compile(&raw, Key::Text)?;
        check_length(&input).map_err(|refusal| Mistake(Key::Text, refusal))?;
        Ok(Input { format: fields.choice(Key::Format)?, ..input })
    }

    fn method(&self) -> Result<Method, Mistake> {
        let fields = &self.fields;
        let hashing =
            Hashing::default().with(fields.number(Key::Base)?, fields.number(Key::Modulus)?);
        let hashing = hashing.map_err(|refusal| Mistake(Key::Modulus, refusal))?;
        let algorithm: Algorithm = fields.choice(Key::Algo)?.unwrap_or_default();
        let links = fields.choice(Key::Links)?.unwrap_or_default();
        let counts = fields.is_on(Key::Counting)? && algorithm.0.counting.is_some();
        if counts && links == LinkBuilding::Lazy {
            return Err(Mistake(Key::Counting, msg!("counting-needs-links")));
        }
        Ok(Method {
            algorithm,
            links,
            counts,
            hashing: hashing.valuing(fields.choice(Key::Values)?),
        })
    }
}

pub fn check_length(input: &Input) -> Result<(), Message> {
    match input.problem.text.len() {
        ..=MOST_SYMBOLS => Ok(()),
        length => Err(msg!("web-too-long", length = length, limit = MOST_SYMBOLS)),
    }
}

/// Lays a refusal at the field `key`.
fn at(key: Key) -> impl Fn(anyhow::Error) -> anyhow::Error {
    move |error| error.downcast().map_or_else(|other| other, |refusal| Mistake(key, refusal).into())
}

/// A page lists no tree as rows: it draws the graph of that tree.
pub fn drawn_view(view: AutomatonView) -> AutomatonView {
    match view {
        AutomatonView::Tree => AutomatonView::Graph,
        AutomatonView::FailTree => AutomatonView::FailGraph,
        other => other,
    }
}

fn counts(address: &Address) -> bool {
    address.is_on(Key::Counting).unwrap_or(false)
}

/// Of an input with its script, or of no input.
pub fn fields_of(opened: Option<&Opened>) -> Address {
    let raw = opened.map(|it| RawProblem::of(&it.input.problem)).unwrap_or_default();
    let script = opened.map(|it| it.script.clone()).unwrap_or_default();
    let (options, Method { algorithm, links, counts, hashing }) = (raw.options, script.method);
    let mut fields = Address::default();
    fields.set_all(Key::Pattern, raw.patterns);
    fields.set(Key::Text, raw.text);
    fields.set(Key::Joker, options.joker.unwrap_or_default());
    fields.set(Key::Except, options.except.unwrap_or_default());
    fields.set(Key::IgnoreCase, u8::from(options.ignore_case));
    fields.set(Key::WholeWords, u8::from(options.whole_words));
    fields.set(Key::Alphabet, options.alphabet.unwrap_or_default().name());
    fields.set(Key::Format, opened.and_then(|it| it.input.format).map_or("", Named::name));
    fields.set(Key::TextFormat, raw.text_format.unwrap_or_default().name());
    fields.set(Key::Mode, options.mode.unwrap_or_default().name());
    fields.set(Key::Algo, algorithm.name());
    fields.set(Key::Links, links.name());
    fields.set(Key::Counting, u8::from(counts));
    fields.set(Key::Base, hashing.base());
    fields.set(Key::Modulus, hashing.modulus());
    fields.set(Key::Values, hashing.values().name());
    fields.set(Key::Beside, script.beside.map_or("", Named::name));
    fields.set(Key::Fault, script.fault.map_or("", Named::name));
    fields.set(Key::View, drawn_view(script.view).name());
    fields
}
