//! Lessons: an input with its options, breakpoints and notes, as TOML. See `docs/lessons.md`.

pub mod course;
mod fields;
mod read;
mod write;

pub use course::{example, examples};
pub use read::read;

use crate::algorithms::{Algorithm, Method};
use crate::faults::Fault;
use crate::figure::Breakpoint;
use crate::input::{self, Format, Input, Needs, RawProblem, Request};
use crate::message::{Arg, Lang, Message};
use crate::problem::{AlphabetKind, Mode, PatternId, Problem};
use crate::story::Phase;
use crate::timeline::{Place, Plan};
use crate::told::{FactKind, ToldLog};

/// The latest format. Every earlier one must keep opening.
const VERSION: u64 = 1;

/// Everything in a lesson but its input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    pub title: Prose,
    pub summary: Prose,
    /// The running time of what it teaches, and something for the learner to try. It ends with both.
    pub cost: Prose,
    pub task: Prose,
    /// The name of a built-in lesson. It is not stored.
    pub built_in: Option<&'static str>,
    /// The run that the notes were written for, whatever the flags have made of it. An input that
    /// is no lesson has no `rules`.
    pub method: Method,
    pub rules: Option<Rules>,
    /// The rule that is broken when the lesson opens.
    pub fault: Option<Fault>,
    /// The algorithm that runs beside the first, unless a rule is broken.
    pub beside: Option<Algorithm>,
    /// What a program has told of its own automaton. It is shown unless one of those two is.
    pub against: Option<ToldLog>,
    pub view: AutomatonView,
    pub hidden: Vec<Part>,
    pub start: Option<Anchor>,
    pub breakpoints: Vec<Breakpoint>,
    pub notes: Vec<Note>,
    pub questions: Vec<LessonQuestion>,
}

/// A part of a step's figure that a lesson can do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Part {
    /// The trie, or another algorithm's table.
    Table,
    Graph,
    State,
    Matches,
    Code,
    /// Their column in the trie.
    OutputLinks,
}

/// What an author asks after the last note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonQuestion {
    /// The step that is shown meanwhile.
    pub at: Anchor,
    pub wording: Prose,
    /// A number, the string of a state, or any other word.
    pub answer: String,
    /// It is told once the question is answered.
    pub why: Prose,
}

/// All that decides what matches, beside the text and the patterns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    pub mode: Mode,
    pub whole_words: bool,
    pub alphabet: AlphabetKind,
    pub ignores_case: bool,
    pub joker: Option<String>,
    pub except: Option<String>,
}

/// How the stepper shows an automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum AutomatonView {
    /// Or the algorithm's own table, where it has no trie.
    #[default]
    Tree,
    Graph,
    /// All the transitions of a trie.
    Table,
    /// Each state under the target of its fail link: as rows, and drawn.
    FailTree,
    FailGraph,
}

/// All that a lesson file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub raw_problem: RawProblem,
    /// The course format in which `find` answers.
    pub format: Option<Format>,
    pub script: Script,
}

/// A lesson that has been read, or any other input with an empty script.
#[derive(Clone, Debug)]
pub struct Opened {
    pub input: Input,
    pub script: Script,
}

/// An author's words, in either language or both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose {
    pub en: String,
    pub ru: String,
}

/// What an author says at one step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub at: Anchor,
    pub prose: Prose,
    /// What to try in the stepper. Slides lack its keys, and leave this out.
    pub tip: Prose,
}

/// A place in the run, as an author names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Anchor {
    /// [`Phase::SEARCH`] stands for any algorithm's search.
    pub phase: Phase,
    /// Whose pass it is, where each pattern has its own.
    pub pattern: PatternId,
    /// The position in the text or, before the search, the round of the phase.
    pub pos: usize,
    /// From 1. Without it, the last step at `pos`.
    pub step: Option<usize>,
}

/// Whatever the user named: a lesson, or any other input.
pub fn open(request: &Request, needs: Needs) -> Result<Opened, Message> {
    let mut script = Script::default();
    let input = input::load_with(request, needs, |file| {
        let opened =
            file.map_or_else(|| course::first(&request.options), |it| read(it, &request.options))?;
        script = opened.script;
        Ok(opened.input)
    })?;
    Ok(Opened { input, script })
}

impl Lesson {
    pub fn of(problem: &Problem, method: Method) -> Lesson {
        let script = Script { method, rules: Some(Rules::of(problem)), ..Script::default() };
        Lesson { raw_problem: RawProblem::of(problem), format: None, script }
    }
}

impl Rules {
    pub fn of(problem: &Problem) -> Rules {
        Rules {
            mode: problem.mode,
            whole_words: problem.whole_words,
            alphabet: problem.alphabet.kind,
            ignores_case: problem.alphabet.ignores_case,
            joker: problem.joker.clone(),
            except: problem.except.as_ref().map(|except| except.name.clone()),
        }
    }
}

impl Script {
    /// Shows a program's own automaton, in a view that has its facts, from its first wrong one.
    pub fn lay_against(&mut self, log: ToldLog) {
        if log.tells(FactKind::Go) && !log.tells(FactKind::Fail) {
            self.view = AutomatonView::Table;
        }
        (self.against, self.fault, self.beside) = (Some(log), None, None);
        (self.start, self.hidden) = (None, Vec::new());
    }

    /// Whether `plan` is the run that this was written for. Of any other, a note may be untrue.
    pub fn speaks_of(&self, plan: &Plan) -> bool {
        self.method == plan.method && self.rules == Some(Rules::of(&plan.problem))
    }
}

impl Note {
    pub fn new(at: Anchor, prose: Prose) -> Note {
        Note { at, prose, tip: Prose::default() }
    }

    pub fn with_tip(&self, lang: Lang) -> String {
        [&self.prose, &self.tip].map(|part| part.get(lang).trim()).join(" ").trim().to_owned()
    }
}

impl Prose {
    /// A message of ours, in both languages.
    pub fn of(message: &Message) -> Prose {
        Prose { en: message.text(Lang::En), ru: message.text(Lang::Ru) }
    }

    /// In whichever language it is shown.
    pub fn message(&self) -> Message {
        Message::verbatim(Arg::Either(self.get(Lang::En).into(), self.get(Lang::Ru).into()))
    }

    /// What is written in `lang`, which may be nothing.
    pub fn own(&self, lang: Lang) -> &str {
        match lang {
            Lang::En => &self.en,
            Lang::Ru => &self.ru,
        }
    }

    /// In `lang`, or else in the other language.
    pub fn get(&self, lang: Lang) -> &str {
        self.own(if self.own(lang).is_empty() { lang.other() } else { lang })
    }

    pub fn set(&mut self, lang: Lang, text: String) {
        match lang {
            Lang::En => self.en = text,
            Lang::Ru => self.ru = text,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.get(Lang::En).is_empty()
    }
}

impl Anchor {
    pub fn of(plan: &Plan, place: Place) -> Anchor {
        let phase_id = place.phase_id;
        Anchor {
            phase: plan.public_phase(phase_id),
            pattern: plan.pattern(phase_id),
            pos: place.position,
            step: place.step.checked_add(1).filter(|_| place.position > 0),
        }
    }

    /// `None` where this plan has no such phase, pattern or position.
    pub fn place(self, plan: &Plan) -> Option<Place> {
        let phase_id = plan.phase_id(self.pattern, self.phase);
        let phase_id = phase_id.filter(|&phase_id| self.pos <= plan.end_of(phase_id).position)?;
        let step = self.step.map_or(usize::MAX, |step| step.saturating_sub(1));
        Some(Place { phase_id, position: self.pos, step: if self.pos == 0 { 0 } else { step } })
    }
}

#[cfg(test)]
mod tests;
