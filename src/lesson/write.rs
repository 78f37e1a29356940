//! A lesson as a file that a person can go on editing. Defaults are left out.

use toml::Value;

use super::{Anchor, Lesson, Prose, VERSION};
use crate::algorithms::Method;
use crate::figure::Breakpoint;
use crate::message::names::Named;
use crate::story::Phase;
use crate::told::ToldLog;

impl Lesson {
    pub fn to_toml(&self) -> String {
        let (Lesson { raw_problem, format, script }, mut out) = (self, Writer(String::new()));
        out.number("version", VERSION);
        out.prose("title.", &script.title);
        out.prose("summary.", &script.summary);
        out.prose("cost.", &script.cost);
        out.prose("task.", &script.task);

        out.heading("[input]");
        out.pair("patterns", raw_problem.patterns.clone());
        out.optional("joker", raw_problem.options.joker.clone());
        out.optional("except", raw_problem.options.except.clone());
        out.choice("alphabet", raw_problem.options.alphabet.unwrap_or_default());
        out.optional("ignore_case", raw_problem.options.ignore_case.then_some(true));
        out.optional("whole_words", raw_problem.options.whole_words.then_some(true));
        out.optional("fasta", raw_problem.is_fasta().then_some(true));
        out.optional("format", format.map(Named::name));
        out.pair("text", raw_problem.text.as_str());

        let Method { algorithm, links, counts, hashing } = script.method;
        out.heading("[options]");
        out.pair("algo", algorithm.name());
        out.choice("mode", raw_problem.options.mode.unwrap_or_default());
        out.choice("links", links);
        out.optional("counting", counts.then_some(true));
        if hashing != Method::default().hashing {
            out.number("base", hashing.base());
            out.number("modulus", hashing.modulus());
            out.choice("values", hashing.values());
        }
        out.optional("fault", script.fault.map(Named::name));
        out.optional("beside", script.beside.map(Named::name));
        out.optional("against", script.against.as_ref().map(ToldLog::text));
        out.choice("view", script.view);
        let hidden: Vec<_> = script.hidden.iter().map(|part| part.name()).collect();
        out.optional("hide", (!hidden.is_empty()).then_some(hidden));

        if let Some(start) = script.start {
            out.heading("[start]");
            out.anchor(start);
        }
        for &breakpoint in &script.breakpoints {
            out.heading("[[breakpoints]]");
            out.breakpoint(breakpoint);
        }
        for note in &script.notes {
            out.heading("[[notes]]");
            out.anchor(note.at);
            out.prose("", &note.prose);
            out.prose("tip.", &note.tip);
        }
        for question in &script.questions {
            out.heading("[[questions]]");
            out.anchor(question.at);
            out.prose("", &question.wording);
            out.pair("answer", question.answer.as_str());
            out.prose("why.", &question.why);
        }
        out.0
    }
}

struct Writer(String);

impl Writer {
    fn heading(&mut self, heading: &str) {
        self.0.extend(["\n", heading, "\n"]);
    }

    fn pair(&mut self, key: &str, value: impl Into<Value>) {
        self.0.extend([key, " = ", &value.into().to_string(), "\n"]);
    }

    fn optional(&mut self, key: &str, value: Option<impl Into<Value>>) {
        value.into_iter().for_each(|value| self.pair(key, value));
    }

    fn choice<T: Named + Default>(&mut self, key: &str, value: T) {
        self.optional(key, (value != T::default()).then(|| value.name()));
    }

    fn number(&mut self, key: &str, number: u64) {
        self.pair(
            key,
            i64::try_from(number).map_or_else(|_| number.to_string().into(), Value::Integer),
        );
    }

    fn prose(&mut self, prefix: &str, prose: &Prose) {
        for (lang, text) in [("en", &prose.en), ("ru", &prose.ru)] {
            self.optional(
                &format!("{prefix}{lang}"),
                Some(text.as_str()).filter(|text| !text.is_empty()),
            );
        }
    }

    fn anchor(&mut self, Anchor { phase, pattern, pos, step }: Anchor) {
        self.optional("phase", (phase != Phase::SEARCH).then_some(phase.0));
        self.optional("pattern", (pattern.index() > 0).then_some(pattern.number() as i64));
        self.pair("pos", pos as i64);
        self.optional("step", step.map(|step| step as i64));
    }

    fn breakpoint(&mut self, breakpoint: Breakpoint) {
        match breakpoint {
            Breakpoint::State(state) => self.pair("state", state as i64),
            Breakpoint::Position(pos) => self.pair("pos", pos as i64),
            Breakpoint::Match(pattern) => self.pair("match", pattern.number() as i64),
            Breakpoint::FailLink => self.pair("link", "fail"),
            Breakpoint::OutputLink => self.pair("link", "output"),
            Breakpoint::Cell(pattern, cell) => {
                self.pair("cell", cell as i64);
                self.pair("pattern", pattern.number() as i64);
            }
        }
    }
}
