//! From an address to a stepper.
//!
//! An address names a lesson or none, and then says what is different from it. *Fields* are an
//! address in which every key of the input has its value, as the form shows them.

use anyhow::Result;

use super::address::{Address, Key, Mistake};
use crate::algorithms::{Hashing, Method};
use crate::input::{Input, Line, Options, RawOrigin, RawProblem, Source, TextFormat};
use crate::lesson::{self, AutomatonView, Opened, Script};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;

/// What a page with no input in its address opens.
const FIRST_EXAMPLE: &str = "tour";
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
        if ![Key::Example, Key::Lesson, Key::Pattern, Key::Text].iter().any(|&key| address.has(key))
        {
            address.set(Key::Example, FIRST_EXAMPLE);
        }
        let (source, flags) = (Source::Field("link-lesson"), Options::default());
        let lesson = match (address.all(Key::Example).first(), address.all(Key::Lesson).first()) {
            (Some(_), Some(_)) => return Err(msg!("link-two-lessons")),
            (Some(name), _) => Some(lesson::example(name, &flags)?),
            (_, Some(text)) => Some(lesson::read(Line::first(&source, text), &flags)?),
            _ => None,
        };
        let base = fields_of(lesson.as_ref());
        Ok(Opening { fields: base.clone().with(&address), base, lesson })
    }

    /// The shortest address that opens this.
    pub fn address(&self) -> Address {
        let mut address = self.fields.clone();
        address.set_all(Key::Pattern, self.patterns().1);
        address.beyond(&self.base).without(&[Key::At, Key::Slide])
    }

    /// An input of one's own is no longer the lesson, unless the lesson asks for one.
    pub fn edited(mut self, changes: &Address) -> Opening {
        let changes = changes.clone().beyond(&self.fields);
        self.fields = self.fields.with(&changes);
        if [Key::Pattern, Key::Text, Key::Alphabet].iter().any(|&key| changes.has(key)) {
            self.fields.set(Key::Format, "");
        }
        if changes.has(Key::Text) && !changes.get(Key::Text).is_some_and(|it| it.starts_with('>')) {
            self.fields.set(Key::TextFormat, TextFormat::Plain.name());
        }
        if self.has_own_input() && !self.has_task() {
            self.fields = self.fields.without(&[Key::Example, Key::Lesson]);
            (self.lesson, self.base) = (None, fields_of(None));
        }
        self
    }

    fn has_task(&self) -> bool {
        false
    }

    fn has_own_input(&self) -> bool {
        self.patterns().1 != self.base.all(Key::Pattern)
            || self.fields.get(Key::Text) != self.base.get(Key::Text)
    }

    /// Where the lesson starts, or else at the start of the search.
    pub fn stepper(&self, watch: &mut dyn ProgressWatcher) -> Result<Stepper> {
        let (input, method) = (self.input()?, self.method()?);
        let mut script = self.lesson.as_ref().map_or_else(Script::default, |it| it.script.clone());
        script.fault = self.fields.choice(Key::Fault)?;
        if self.fields.get(Key::View) != self.base.get(Key::View) {
            script.view = self.fields.choice(Key::View)?.unwrap_or_default();
        }
        let Some(lesson) = self.lesson.clone().filter(|_| self.has_own_input()) else {
            return Stepper::open(Opened { input, script }, method, None, watch).map_err(of_method);
        };
        let (fault, view, noted) = (script.fault, script.view, lesson.script.method);
        let opened = Opened { input, script: Script { fault, ..Script::default() } };
        let mut stepper = Stepper::open(opened, method, None, watch).map_err(of_method)?;
        stepper.inherit(&Stepper::open(lesson, noted, None, watch)?);
        (stepper.script.fault, stepper.script.view) = (fault, view);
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
        Ok(Method {
            algorithm: fields.choice(Key::Algo)?.unwrap_or_default(),
            links: fields.choice(Key::Links)?.unwrap_or_default(),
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

/// An input that has compiled can be refused only by the algorithm.
fn of_method(error: anyhow::Error) -> anyhow::Error {
    error.downcast().map_or_else(|other| other, |refusal| Mistake(Key::Algo, refusal).into())
}

/// Of an input with its script, or of no input.
pub fn fields_of(opened: Option<&Opened>) -> Address {
    let raw = opened.map(|it| RawProblem::of(&it.input.problem)).unwrap_or_default();
    let script = opened.map(|it| it.script.clone()).unwrap_or_default();
    let (options, Method { algorithm, links, hashing }) = (raw.options, script.method);
    // The pictures have no tree: they always draw the graph.
    let view = if script.view == AutomatonView::Tree { AutomatonView::Graph } else { script.view };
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
    fields.set(Key::Base, hashing.base());
    fields.set(Key::Modulus, hashing.modulus());
    fields.set(Key::Values, hashing.values().name());
    fields.set(Key::Fault, script.fault.map_or("", Named::name));
    fields.set(Key::View, view.name());
    fields
}
