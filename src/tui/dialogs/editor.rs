//! The editor: the input as a form, beside the automaton that it makes.

use anyhow::Result;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::field::{Content, Field};
use super::form::Form;
use crate::algorithms::{Ability, Algorithm, Hashing, LinkBuilding, Method};
use crate::input::{Format, Input, Options, RawOrigin, RawProblem, Source};
use crate::lesson::{AutomatonView, Opened, Script};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;
use crate::tui::canvas::Canvas;
use crate::tui::look::{Look, TITLE};
use crate::tui::panes::Pane;
use crate::tui::wrap::wrap;

/// In bytes. An input up to this size is rebuilt after every key.
const LARGEST_LIVE: usize = 4000;
/// A text area lays out all of its text, so a larger part is not put into one.
const LARGEST_SHOWN: usize = 200_000;

/// The fields, in order.
#[derive(Clone, Copy)]
enum Row {
    Text,
    Patterns,
    Joker,
    Except,
    Alphabet,
    Case,
    Words,
    Mode,
    Algorithm,
    Links,
    Base,
    Modulus,
    Values,
}

type Mistake = (Row, Message);

pub struct Editor {
    pub form: Form,
    original: RawProblem,
    format: Option<Format>,
    view: AutomatonView,
    /// What the lesson has asked the learner to try.
    task: Option<Message>,
    hashing: Hashing,
    counts: bool,
    /// The fields as they were at first, and at the last rebuild.
    first: Vec<(String, usize)>,
    built: Vec<(String, usize)>,
    preview: Option<Stepper>,
}

fn choice<T: Named>(label: Message, value: T) -> Field {
    choice_of(label, value, |it| Message::of_family("choice", it.name()))
}

fn choice_of<T: Named>(label: Message, value: T, title: fn(T) -> Message) -> Field {
    let names = T::all().iter().copied().map(title).collect();
    Field::choice(label, names, T::all().iter().position(|other| *other == value).unwrap_or(0))
}

fn area(label: Message, text: &str) -> Field {
    match text.len() > LARGEST_SHOWN {
        true => Field::area(label, "").or_showing(msg!("editor-too-long")),
        false => Field::area(label, text),
    }
}

impl Editor {
    pub fn new(stepper: &Stepper, watch: &mut dyn ProgressWatcher) -> Result<Editor> {
        let (original, method) = (RawProblem::of(stepper.problem()), stepper.plan().method);
        let options = &original.options;
        let symbol = |label, value: &Option<String>| {
            Field::line(label, value.as_deref().unwrap_or_default()).or_showing(msg!("none"))
        };
        let fields = vec![
            area(msg!("editor-text"), &original.text),
            area(msg!("editor-patterns"), &original.patterns.join("\n")),
            symbol(msg!("editor-joker"), &options.joker),
            symbol(msg!("editor-except"), &options.except),
            choice(msg!("editor-alphabet"), options.alphabet.unwrap_or_default()),
            Field::choice(
                msg!("editor-case"),
                vec![msg!("case-matters"), msg!("case-ignored")],
                options.ignore_case.into(),
            ),
            Field::choice(
                msg!("editor-words"),
                vec![msg!("words-anywhere"), msg!("words-whole")],
                options.whole_words.into(),
            ),
            choice(msg!("editor-mode"), options.mode.unwrap_or_default()),
            choice_of(msg!("editor-algorithm"), method.algorithm, Algorithm::title),
            choice(msg!("editor-links"), method.links),
            Field::line(msg!("editor-base"), &method.hashing.base().to_string()),
            Field::line(msg!("editor-modulus"), &method.hashing.modulus().to_string()),
            choice(msg!("editor-values"), method.hashing.values()),
        ];
        let form = Form::new(msg!("title-editor"), fields);
        let first = values(&form);
        let mut editor = Editor {
            built: Vec::new(),
            first,
            form,
            original,
            format: stepper.format,
            view: stepper.script.view,
            task: Some(&stepper.script.task)
                .filter(|task| !task.is_empty())
                .map(|task| msg!("task-to-try", task = task.message())),
            hashing: method.hashing,
            counts: method.counts,
            preview: None,
        };
        editor.refresh(watch)?;
        Ok(editor)
    }

    /// The last input that was free of mistakes, searched to its end. `None` for a large one.
    pub fn preview(&self) -> Option<&Stepper> {
        self.preview.as_ref()
    }

    pub fn is_changed(&self) -> bool {
        values(&self.form) != self.first
    }

    pub fn refresh(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let now = values(&self.form);
        if std::mem::replace(&mut self.built, now) == self.built {
            return Ok(());
        }
        self.form.error = None;
        let algorithm = self.chosen::<Algorithm>(Row::Algorithm).0;
        let hashes = algorithm.can(Ability::Hashing);
        for (row, applies) in [
            (Row::Links, algorithm.lazy.is_some()),
            (Row::Base, hashes),
            (Row::Modulus, hashes),
            (Row::Values, hashes),
        ] {
            self.form.fields[row as usize].is_hidden = !applies;
        }
        let (raw_problem, _) = self.raw_problem();
        if raw_problem.text.len() + raw_problem.patterns.iter().map(String::len).sum::<usize>()
            <= LARGEST_LIVE
        {
            match self.stepper(watch)? {
                Ok(mut stepper) => {
                    stepper.go(Move::End, watch)?;
                    self.preview = Some(stepper);
                }
                Err((row, message)) => self.form.error = Some((row as usize, message)),
            }
        } else {
            self.preview = None;
        }
        Ok(())
    }

    /// `None` where there is a mistake, which then has the focus.
    pub fn build(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Option<Stepper>> {
        Ok(self
            .stepper(watch)?
            .map_err(|(row, message)| self.form.complain(row as usize, message))
            .ok())
    }

    pub fn randomise(&mut self, stepper: &Stepper, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let random = RawProblem::random_like(
            self.preview().unwrap_or(stepper).problem(),
            &mut fastrand::Rng::new(),
        );
        let fields = [(Row::Text, random.text), (Row::Patterns, random.patterns.join("\n"))];
        self.form.replace(fields.map(|(row, text)| (row as usize, Content::area(&text))).into());
        self.refresh(watch)
    }

    /// Draws the form, and returns where the panes go beside it.
    pub fn draw(&self, look: Look, canvas: &mut Canvas<'_>) -> Vec<(Pane, Rect)> {
        let whole = canvas.area;
        let width = if whole.width < 70 { whole.width } else { (whole.width / 2 + 2).min(64) };
        let mut frame = canvas.at(Rect { width, ..whole });
        frame.render(look.border());
        frame.line(1, 0, &Line::styled(format!(" {} ", look.text(&self.form.title)), TITLE));
        let inside = (frame.width().saturating_sub(3), frame.height().saturating_sub(2));
        let task =
            self.task.iter().flat_map(|task| wrap(&look.line(task), inside.0.saturating_sub(1)));
        let task: Vec<_> = task.take(inside.1 / 4).collect();
        frame.part(2, 1, inside.0, task.len()).lines(0, &task);
        let top = task.len() + usize::from(!task.is_empty());
        self.form.draw(look, &mut frame.part(1, 1 + top, inside.0, inside.1.saturating_sub(top)));
        if width == whole.width || whole.height < 10 {
            return Vec::new();
        }
        let side = Rect { x: whole.x + width - 1, width: whole.width - width + 1, ..whole };
        // An input that is too large to search as it is typed has no matches to show.
        if self.preview.is_none() {
            return vec![(Pane::Table, side)];
        }
        let matches = (side.height / 4).max(4);
        vec![
            (Pane::Table, Rect { height: side.height - matches + 1, ..side }),
            (Pane::Matches, Rect { y: side.bottom() - matches, height: matches, ..side }),
        ]
    }

    fn field(&self, row: Row) -> &Field {
        &self.form.fields[row as usize]
    }

    fn chosen<T: Named>(&self, row: Row) -> T {
        T::all()[self.field(row).chosen()]
    }

    /// With the line of each pattern. A part that has not been touched stays as it was.
    fn raw_problem(&self) -> (RawProblem, Vec<usize>) {
        let changed = |row: Row| {
            Some(self.field(row).text()).filter(|text| *text != self.first[row as usize].0)
        };
        let symbol = |row: Row| Some(self.field(row).text()).filter(|text| !text.is_empty());
        let (lines, patterns) = match changed(Row::Patterns) {
            Some(list) => (1..)
                .zip(list.split('\n').map(str::to_owned))
                .filter(|line| !line.1.is_empty())
                .unzip(),
            None => (1..).zip(self.original.patterns.iter().cloned()).unzip(),
        };
        let text = changed(Row::Text).unwrap_or_else(|| self.original.text.clone());
        let options = Options {
            joker: symbol(Row::Joker),
            except: symbol(Row::Except),
            ignore_case: self.field(Row::Case).chosen() == 1,
            whole_words: self.field(Row::Words).chosen() == 1,
            alphabet: Some(self.chosen(Row::Alphabet)),
            mode: Some(self.chosen(Row::Mode)),
        };
        let text_format = self.original.text_format.filter(|_| text == self.original.text);
        (RawProblem { text, text_format, patterns, options }, lines)
    }

    /// Compiles ever more of the sheet, so that a mistake is laid at the field that brings it in.
    fn input(&self) -> Result<Input, Mistake> {
        let (raw_problem, lines) = self.raw_problem();
        let (text, patterns) =
            (Source::Field("editor-text"), Source::Field("editor-patterns-source"));
        let origin = RawOrigin { text: (&text, 1), patterns: (&patterns, &lines) };
        let with = |options| RawProblem { options, ..RawProblem::default() }.compile(&origin);
        with(Options { except: None, ..raw_problem.options.clone() })
            .map_err(|_| (Row::Joker, msg!("editor-bad-joker")))?;
        with(raw_problem.options.clone()).map_err(|_| (Row::Except, msg!("editor-bad-except")))?;
        if raw_problem.patterns.is_empty() {
            return Err((Row::Patterns, msg!("editor-no-pattern")));
        }
        raw_problem.compile(&origin).map_err(|error| {
            match (RawProblem { text: String::new(), ..raw_problem }).compile(&origin) {
                Ok(_) => (Row::Text, error),
                Err(error) => (Row::Patterns, error),
            }
        })
    }

    fn method(&self) -> Result<Method, Mistake> {
        let number = |row: Row| self.field(row).text().trim().parse::<u64>().ok();
        let method = Method {
            algorithm: self.chosen(Row::Algorithm),
            links: self.chosen(Row::Links),
            counts: self.counts && self.chosen::<LinkBuilding>(Row::Links) == LinkBuilding::Bfs,
            hashing: self.hashing,
        };
        if self.field(Row::Base).is_hidden {
            return Ok(method);
        }
        let base = number(Row::Base).ok_or((Row::Base, msg!("editor-bad-base")))?;
        let hashing =
            number(Row::Modulus).and_then(|k| self.hashing.with(Some(base), Some(k)).ok());
        let hashing = hashing.ok_or((Row::Modulus, msg!("editor-bad-modulus")))?;
        Ok(Method { hashing: hashing.valuing(Some(self.chosen(Row::Values))), ..method })
    }

    fn stepper(&self, watch: &mut dyn ProgressWatcher) -> Result<Result<Stepper, Mistake>> {
        let (input, method) = match self.input().and_then(|input| Ok((input, self.method()?))) {
            Ok(both) => both,
            Err(mistake) => return Ok(Err(mistake)),
        };
        // The judge's format holds only while the input has that format's shape.
        let keeps_shape = input.problem.patterns.len() == self.original.patterns.len()
            && Some(input.problem.alphabet.kind) == self.original.options.alphabet;
        let input = Input { format: self.format.filter(|_| keeps_shape), ..input };
        let script = Script { method, view: self.view, ..Script::default() };
        match Stepper::open(Opened { input, script }, method, None, watch) {
            Ok(stepper) => Ok(Ok(stepper)),
            Err(error) => Ok(Err((Row::Algorithm, error.downcast::<Message>()?))),
        }
    }
}

fn values(form: &Form) -> Vec<(String, usize)> {
    form.fields.iter().map(|field| (field.text(), field.chosen())).collect()
}
