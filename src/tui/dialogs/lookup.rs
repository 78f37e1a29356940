//! Looking a pattern or a state up by its string or its number, as it is typed.

use ratatui::text::{Line, Span};
use unicode_normalization::UnicodeNormalization;

use super::field::Field;
use super::form::Form;
use super::window;
use crate::automaton::StateId;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg, visible};
use crate::problem::{Names, PatternId, Symbol};
use crate::stepper::Stepper;
use crate::stepper::names;
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, Look, PLAIN};
use crate::why::plain;

const SIZE: (usize, usize) = (68, 14);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LookupResult {
    Pattern(PatternId),
    State(StateId),
    /// What is typed leaves the trie at this state, which has no edge for this symbol.
    DeadEnd(StateId, String),
    /// Ask where what is typed nearly occurs.
    Why,
}

pub struct LookupDialog {
    pub form: Form,
    /// Each pattern as it is compared: whatever the case, and the script of a look-alike.
    plain_patterns: Names,
    entries: Vec<LookupResult>,
    pub cursor: usize,
}

impl LookupDialog {
    pub fn new(stepper: &Stepper) -> LookupDialog {
        let (problem, mut plain_patterns) = (stepper.problem(), Names::default());
        let plain_name = |symbol| problem.name(symbol).chars().map(plain).collect::<String>();
        let symbols = problem.alphabet.symbols().chain([Symbol::JOKER]);
        let plain_names: Vec<_> = symbols.map(plain_name).collect();
        for id in problem.pattern_ids() {
            let name = |symbol: &Symbol| &*plain_names[symbol.index().min(problem.alphabet.len())];
            let names: Vec<_> = problem.pattern(id).iter().map(name).collect();
            plain_patterns.push(&names.join(problem.alphabet.kind.separator()));
        }
        let field = Field::line(msg!("lookup-field"), "").or_showing(msg!("lookup-placeholder"));
        let form = Form::new(msg!("title-lookup"), vec![field]);
        let mut lookup = LookupDialog { form, plain_patterns, entries: Vec::new(), cursor: 0 };
        lookup.refresh(stepper);
        lookup
    }

    pub fn typed(&self) -> String {
        self.form.fields[0].text()
    }

    pub fn entry(&self) -> Option<&LookupResult> {
        self.entries.get(self.cursor)
    }

    pub fn shift(&mut self, by: isize) {
        self.cursor =
            self.cursor.saturating_add_signed(by).min(self.entries.len().saturating_sub(1));
    }

    pub fn refresh(&mut self, stepper: &Stepper) {
        let (typed, problem, trie) = (self.typed(), stepper.problem(), stepper.plan().words().trie);
        let numbered =
            names::number(&typed).filter(|&number| trie.is_some_and(|it| number < it.len()));
        let mut entries =
            Vec::from_iter(numbered.map(|number| LookupResult::State(StateId::new(number))));
        entries.extend(names::pattern_number(problem, &typed).map(LookupResult::Pattern));
        let by_number = entries.len();
        match names::descend(stepper, &typed) {
            _ if trie.is_none() || typed.is_empty() => {}
            (state, None) => entries.push(LookupResult::State(state)),
            (StateId::ROOT, _) if by_number > 0 => {}
            (state, Some(symbol)) => entries.push(LookupResult::DeadEnd(state, symbol)),
        }

        let sought: String = names::unquoted(&typed).nfc().map(plain).collect();
        let exact = stepper.plan().words().parse(names::unquoted(&typed));
        let is_exact = |id| exact.as_deref() == Some(problem.pattern(id));
        let ranked = |id: PatternId| {
            let pattern = self.plain_patterns.get(id.index());
            let offset = if is_exact(id) { 0 } else { pattern.find(&sought)? };
            Some((!is_exact(id), offset > 0, if typed.is_empty() { 0 } else { pattern.len() }, id))
        };
        let mut patterns: Vec<_> = problem.pattern_ids().filter_map(ranked).collect();
        patterns.sort_unstable();
        self.cursor = if by_number == 0 && !patterns.is_empty() { entries.len() } else { 0 };
        let is_listed = patterns.first().is_some_and(|&(.., id)| is_exact(id));
        entries.extend(patterns.into_iter().map(|(.., id)| LookupResult::Pattern(id)));
        entries.extend((!is_listed && !typed.trim().is_empty()).then_some(LookupResult::Why));
        self.entries = entries;
    }

    /// What it is, and what is known of it.
    fn describe(
        &self,
        entry: &LookupResult,
        stepper: &Stepper,
        width: usize,
    ) -> (Message, Option<Message>) {
        let words = stepper.plan().words();
        match entry {
            &LookupResult::Pattern(id) => {
                let name =
                    words.spell_within(words.problem.pattern(id), width.saturating_sub(32).max(8));
                let count = stepper.totals.as_ref().map(|totals| totals.count(id));
                let told = |count| {
                    let role = if count > 0 { Role::Match } else { Role::Dropped };
                    Message::verbatim(Arg::coloured(role, msg!("lookup-count", count = count)))
                };
                (msg!("numbered-pattern", number = id.number(), name = name), count.map(told))
            }
            &LookupResult::State(state) => {
                (msg!("stop-state", state = words.state_name(state)), None)
            }
            LookupResult::DeadEnd(state, symbol) => {
                let symbol = Arg::coloured(Role::Dropped, format!("'{}'", visible::symbol(symbol)));
                (msg!("lookup-dead-end", state = words.state_name(*state), symbol = symbol), None)
            }
            LookupResult::Why => (msg!("lookup-why", word = visible::excerpt(&self.typed())), None),
        }
    }

    pub fn draw(&self, look: Look, stepper: &Stepper, screen: &mut Canvas<'_>) {
        window(&self.form.title, SIZE, look, screen, |canvas| {
            let (width, height) = (canvas.width(), canvas.height().saturating_sub(2));
            self.form.fields[0].draw(true, look, &mut canvas.part(2, 0, usize::MAX, 1));
            canvas.put(0, 0, "/", look.strong(Role::Current));
            canvas.put(0, 1, &"─".repeat(width), look.muted());
            let total = self.entries.len();
            let marked = total.min(self.cursor + 1);
            let place = look.text(&msg!("header-round", round = marked, rounds = total));
            let place = Line::from(Span::styled(format!(" {place}"), look.muted()));
            canvas.line(width.saturating_sub(place.width()), 1, &place);

            let top = first_shown(total, height, self.cursor);
            for (y, index) in (2..).zip((top..total).take(height)) {
                let (name, known) = self.describe(&self.entries[index], stepper, width);
                let (mark, style) = if index == self.cursor { ("▶", BOLD) } else { ("", PLAIN) };
                canvas.put(0, y, mark, look.strong(Role::Current));
                let end = canvas.line(2, y, &look.line(&name).style(style));
                if let Some(known) = known.map(|known| look.line(&known)) {
                    canvas.line(width.saturating_sub(known.width()).max(end + 1), y, &known);
                }
                canvas.part(0, y, usize::MAX, 1).target(Target::Item(index));
            }
        });
    }
}
