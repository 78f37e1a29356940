//! A wrong fact in words: what the program has, what it should have, and why. And the same as JSON.

use serde_json::{Value, json};

use super::compare::ToldAutomaton;
use super::fact::{EdgeFlaw, FactKind, WrongCell, WrongFact};
use super::states::{Meaning, TheirState, TheirSymbol};
use crate::automaton::{StateId, Trie};
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::visible::excerpt;
use crate::message::{Arg, Message, msg};
use crate::problem::Symbol;
use crate::story::Wording;

const ROOT: StateId = StateId::ROOT;

impl ToldAutomaton {
    /// The program's name for `state`, if it has one.
    pub fn name_of(&self, state: StateId) -> Option<String> {
        self.names.name_of(state)
    }

    /// The shallowest state to which none of the program's edges leads.
    pub fn lacking_state(&self) -> Option<StateId> {
        self.names.are_own().then_some(())?;
        self.prepared.automaton.links.breadth_first().find(|&state| self.name_of(state).is_none())
    }

    pub fn sentence(&self, fact: &WrongFact) -> Message {
        let wrongly = |got: &TheirState| Arg::coloured(Role::Dropped, self.theirs(got));
        match fact {
            WrongFact::Edge { from, symbol, got, flaw } => msg!(
                match flaw {
                    EdgeFlaw::Extra if symbol.ours.is_none() => "told-edge-symbol",
                    EdgeFlaw::Extra => "told-edge-extra",
                    EdgeFlaw::Cycle => "told-edge-cycle",
                    EdgeFlaw::TwoParents => "told-edge-parents",
                    EdgeFlaw::Overwrites => "told-edge-overwrites",
                },
                state = self.both(*from),
                symbol = excerpt(&symbol.name),
                got = wrongly(got),
                name = excerpt(&got.name),
                string = self.quote_with(*from, symbol),
            ),
            WrongFact::Fail { state, got, right } => msg!(
                "told-fail",
                state = self.both(*state),
                got = wrongly(got),
                right = self.both(*right),
                why = self.why_not_link(*state, got, Some(*right), FactKind::Fail),
            ),
            WrongFact::Output { state, got, right } => msg!(
                match right {
                    None => "told-output-none",
                    Some(_) if got.is_root_or_none() => "told-output-missing",
                    Some(_) => "told-output",
                },
                state = self.both(*state),
                got = wrongly(got),
                right = self.both(right.unwrap_or(ROOT)),
                why = self.why_not_link(*state, got, *right, FactKind::Output),
            ),
            WrongFact::Go { state, symbol, got, right } => msg!(
                "told-go",
                state = self.both(*state),
                symbol = excerpt(&symbol.name),
                got = wrongly(got),
                right = self.both(*right),
                why = self.why_longest(self.quote_with(*state, symbol), *right),
            ),
            WrongFact::At { position, got, right: Some(right) } => msg!(
                "told-at",
                position = *position,
                got = wrongly(got),
                right = self.both(*right),
                why = self.why_longest(msg!("told-text-read"), *right),
            ),
            WrongFact::At { position, .. } => {
                let length = self.prepared.problem.text.len();
                msg!("told-at-past-end", position = position.to_string(), length = length)
            }
            WrongFact::Cell(cell) => self.cell_sentence(cell),
            WrongFact::UnknownState { kind, name } => msg!(
                if self.names.are_own() { "told-unknown" } else { "told-unknown-number" },
                keyword = kind.name(),
                name = excerpt(name),
            ),
        }
    }

    /// What is worth knowing beside the wrong facts: a cycle, and a state that the edges lack.
    pub fn remarks(&self) -> Vec<Message> {
        let cycle = self.state_on_cycle().map(|it| msg!("told-cycle", state = self.both(it)));
        let lacking =
            self.lacking_state().map(|state| msg!("told-lacks-state", string = self.quote(state)));
        cycle.into_iter().chain(lacking).collect()
    }

    /// How many facts are wrong. If none is, which line would tell more.
    pub fn summary(&self) -> Message {
        if !self.wrong.is_empty() {
            return msg!("told-summary", wrong = self.wrong.len(), facts = self.facts);
        }
        let (tells, problem) = (|kind| self.log.tells(kind), &self.prepared.problem);
        let is_of_arrays = self.log.algorithm().is_some();
        let wanted = [
            (FactKind::Fail, !is_of_arrays && !tells(FactKind::Go)),
            (FactKind::Output, !is_of_arrays && self.trie().pieces.len() > 1),
            (FactKind::At, !tells(FactKind::Z)),
            (FactKind::Counters, problem.has_jokers()),
        ];
        let next = match wanted.into_iter().find(|&(kind, is_wanted)| is_wanted && !tells(kind)) {
            Some((kind, _)) => msg!("told-next-line", form = kind.form()),
            None => msg!("told-next-printing"),
        };
        msg!("told-all-right", facts = self.facts, next = next)
    }

    /// A state is its string, and no link is `null`.
    pub fn json(&self, fact: &WrongFact) -> Value {
        let ours = |state: StateId| self.string(Meaning::Ours(state));
        let mut object = json!({ "fact": fact.kind().name() });
        let mut add = |key: &str, value: Value| object[key] = value;
        fact.state().into_iter().for_each(|state| add("state", ours(state).into()));
        if let WrongFact::Edge { symbol, .. } | WrongFact::Go { symbol, .. } = fact {
            add("symbol", symbol.name.as_str().into());
        }
        let (got, right) = match fact {
            WrongFact::Edge { from, symbol, got, .. } => {
                (got, symbol.ours.and_then(|symbol| self.trie().child(*from, symbol)))
            }
            WrongFact::Fail { got, right, .. } | WrongFact::Go { got, right, .. } => {
                (got, Some(*right))
            }
            WrongFact::Output { got, right, .. } => (got, *right),
            WrongFact::At { position, got, right } => {
                add("pos", (*position).into());
                (got, *right)
            }
            WrongFact::Cell(cell) => {
                self.state_of(cell).into_iter().for_each(|it| add("state", ours(it).into()));
                add("index", cell.index.into());
                add("got", cell.got.into());
                add("right", cell.right.into());
                return object;
            }
            WrongFact::UnknownState { name, .. } => {
                ["state", "got", "right"].into_iter().for_each(|key| add(key, Value::Null));
                add("unknown", name.as_str().into());
                return object;
            }
        };
        let is_none = fact.kind() == FactKind::Output && got.is_root_or_none();
        add("got", self.string(got.meaning).filter(|_| !is_none).into());
        add("right", right.and_then(ours).into());
        if got.meaning == Meaning::Unknown {
            add("unknown", got.name.as_str().into());
        }
        object
    }

    fn why_not_link(
        &self,
        state: StateId,
        got: &TheirState,
        right: Option<StateId>,
        kind: FactKind,
    ) -> Message {
        let trie = self.trie();
        let is_suffix = |other| trie.spelling(state).ends_with(trie.spelling(other));
        let is_fail = kind == FactKind::Fail;
        let id = match got.ours() {
            Some(got) if got == state && state != ROOT => "told-why-itself",
            Some(got) if !is_suffix(got) => "told-why-no-suffix",
            Some(got) if !is_fail && got != ROOT && !trie.is_terminal(got) => "told-why-no-ending",
            _ if right.is_none() => "told-why-no-output",
            _ if right == Some(ROOT) => "told-why-root",
            _ if is_fail => "told-why-suffix",
            _ => "told-why-ending",
        };
        let [string, got, right] =
            [Some(state), got.ours(), right].map(|it| self.quote(it.unwrap_or(ROOT)));
        msg!(id, string = string, got = got, right = right)
    }

    fn why_longest(&self, string: impl Into<Arg>, right: StateId) -> Message {
        let id = if right == ROOT { "told-why-none-in-trie" } else { "told-why-longest" };
        msg!(id, string = string.into(), right = self.quote(right))
    }

    fn cell_sentence(&self, cell: &WrongCell) -> Message {
        let WrongCell { kind, ref string, end, .. } = *cell;
        let length = (cell.right + cell.shortfall).max(0) as usize;
        let agreeing = self.spell(&string[..length.min(string.len())]);
        let why = match kind {
            FactKind::Counters => match cell.ours {
                Some(start) => msg!("told-why-votes", start = start + 1, votes = length),
                None => msg!("told-from-one"),
            },
            FactKind::Z if length == 0 => msg!("told-why-z-none"),
            FactKind::Z => msg!("told-why-z", string = agreeing),
            _ if cell.is_strong => msg!("told-prefix-strong"),
            _ => {
                // A separator is no symbol, and cannot be quoted.
                let prefix = &string[..end];
                let after = prefix.iter().rposition(|&it| it == Symbol::JOKER).map(|at| at + 1);
                let id = match (after, length) {
                    (None, 0) => "told-why-no-border",
                    (None, _) => "told-why-border",
                    (Some(_), 0) => "told-why-no-prefix",
                    (Some(_), _) => "told-why-prefix",
                };
                msg!(id, string = self.spell(&prefix[after.unwrap_or(0)..]), border = agreeing)
            }
        };
        msg!(
            "told-cell",
            array = if kind == FactKind::Prefix { "π" } else { kind.name() },
            index = cell.index.to_string(),
            got = Arg::coloured(Role::Dropped, cell.got.to_string()),
            right = cell.right.to_string(),
            why = why,
        )
    }

    fn trie(&self) -> &Trie {
        &self.prepared.automaton.trie
    }

    fn spell(&self, symbols: &[Symbol]) -> String {
        Wording { problem: &self.prepared.problem, trie: Some(self.trie()) }.quote(symbols)
    }

    fn quote(&self, state: StateId) -> String {
        self.spell(self.trie().spelling(state))
    }

    fn quote_with(&self, state: StateId, symbol: &TheirSymbol) -> String {
        let spelling = self.trie().spelling(state);
        match symbol.ours {
            Some(symbol) => self.spell(&[spelling, &[symbol]].concat()),
            None if spelling.is_empty() => excerpt(&symbol.name),
            None => [self.spell(spelling), excerpt(&symbol.name)]
                .join(self.prepared.problem.alphabet.kind.separator()),
        }
    }

    fn string(&self, meaning: Meaning) -> Option<String> {
        let problem = &self.prepared.problem;
        Some(
            self.names.path(meaning, problem, self.trie())?.join(problem.alphabet.kind.separator()),
        )
    }

    /// A state of ours by both its names: the program's, and its string.
    fn both(&self, state: StateId) -> Message {
        match self.name_of(state) {
            Some(name) => self.theirs(&TheirState { name, meaning: Meaning::Ours(state) }),
            None => msg!("told-state-lacking", string = self.quote(state)),
        }
    }

    fn theirs(&self, state: &TheirState) -> Message {
        let name = excerpt(&state.name);
        let name = if state.is_mistakable() { format!("‹{name}›") } else { name };
        match state.meaning {
            Meaning::Ours(ROOT) => msg!("told-state-root", name = name),
            Meaning::Ours(ours) if self.quote(ours) == name => Message::verbatim(name),
            Meaning::Ours(ours) => msg!("numbered", number = name, name = self.quote(ours)),
            Meaning::Extra(_) => {
                let string = excerpt(&self.string(state.meaning).unwrap_or_default());
                msg!("numbered", number = name, name = string)
            }
            Meaning::NoState => msg!("told-state-none", name = name),
            Meaning::Unknown => msg!("told-state-unknown", name = name),
        }
    }
}
