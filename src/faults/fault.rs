//! The faults by name, and where each applies.

use crate::algorithms::{Ability, Method, Rule, StateLayout};
use crate::input::{Options, RawProblem};
use crate::message::Message;
use crate::message::names::Named;
use crate::problem::{AlphabetKind, Mode, Problem};
use crate::timeline::Plan;

/// A common fault of solutions, by the name that users know.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Fault {
    NoOutputLinks,
    OneOutputLink,
    OneFailHop,
    RestartAfterMatch,
    LostDuplicates,
    LostPieces,
    Overhang,
    EarlyGiveUp,
    OutputsFromTerminalOnly,
    RestartEachLine,
    FirstMatchOnly,
    LastPosition,
    LinksOutOfOrder,
    LongestOverlapOnly,
    // From here on, the search itself is right.
    ZeroBased,
    EndPosition,
    Unsorted,
    RepeatedLines,
    OffByOne,
    WrongLineStart,
    NotLeastShift,
    ReversedShift,
    UnequalLengths,
}

impl Fault {
    /// The broken rule, in a few words.
    pub fn rule(self) -> Message {
        Message::of_family("fault-rule", self.name())
    }

    /// Why that gives a wrong answer.
    pub fn explanation(self) -> Message {
        Message::of_family("fault-why", self.name())
    }

    pub fn mend(self) -> Message {
        Message::of_family("fault-mend", self.name())
    }

    /// Whether the right matches are found, and only printed wrongly. None is then lost or false.
    pub fn is_of_printing(self) -> bool {
        self >= Fault::ZeroBased
    }

    /// Why `plan` has no such rule to break, or `None` where the fault applies to it.
    pub fn obstacle(self, plan: &Plan) -> Option<Message> {
        use Fault::*;
        let problem = &plan.problem;
        let id = match self {
            RestartAfterMatch if problem.mode == Mode::Earliest => Some("fault-needs-overlaps"),
            LostPieces | Overhang if !problem.has_jokers() => Some("fault-needs-jokers"),
            RestartEachLine | WrongLineStart if problem.text.line_starts.len() < 2 => {
                Some("fault-needs-lines")
            }
            NotLeastShift | ReversedShift | LongestOverlapOnly if !is_of_shifts(problem) => {
                Some("fault-needs-shift")
            }
            _ => None,
        };
        self.missing_rule(plan.method).or(id).map(Message::new)
    }

    /// A small input on which this fault changes what `method` answers. `None` where the method
    /// has no such rule to break.
    pub fn example(self, method: Method) -> Option<RawProblem> {
        use Fault::*;
        let is_row = method.declaration().graph == Some(StateLayout::Row);
        let (text, patterns): (_, &[_]) = match self {
            _ if self.missing_rule(method).is_some() => return None,
            NoOutputLinks | RepeatedLines => ("ab", &["ab", "b"]),
            OneOutputLink => ("abc", &["abc", "bc", "c"]),
            OutputsFromTerminalOnly => ("ab", &["abc", "b"]),
            OneFailHop if is_row => ("aacab", &["aab"]),
            OneFailHop => ("aab", &["aac", "b"]),
            EarlyGiveUp if is_row => ("abaabaa", &["abaa"]),
            EarlyGiveUp => ("aab", &["aab", "b"]),
            RestartAfterMatch | NotLeastShift => ("aaa", &["aa"]),
            LinksOutOfOrder => ("abcd", &["abcd", "bc", "cd"]),
            LongestOverlapOnly => ("abaaaba", &["aaba"]),
            LostDuplicates => ("a", &["a", "a"]),
            LostPieces => ("aba", &["a?a"]),
            Overhang => ("a", &["a?"]),
            RestartEachLine | WrongLineStart => ("1\n2", &["1 2"]),
            FirstMatchOnly => ("aa", &["a"]),
            LastPosition | ZeroBased | OffByOne | UnequalLengths => ("a", &["a"]),
            EndPosition => ("ab", &["ab"]),
            Unsorted => ("abc", &["b", "abc"]),
            ReversedShift => ("abcab", &["bca"]),
        };
        let options = Options {
            joker: patterns[0].contains('?').then(|| "?".to_owned()),
            alphabet: text.contains('\n').then_some(AlphabetKind::Numbers),
            ..Options::default()
        };
        let patterns = patterns.iter().map(|&pattern| pattern.to_owned()).collect();
        Some(RawProblem { text: text.to_owned(), patterns, options, ..RawProblem::default() })
    }

    /// The id of the message that says so.
    fn missing_rule(self, method: Method) -> Option<&'static str> {
        use Fault::*;
        let lacks = |rule| !method.declaration().rules.contains(&rule);
        match self {
            _ if method.can(Ability::Counts) => Some("fault-needs-matches"),
            OneFailHop | EarlyGiveUp => lacks(Rule::FailLoop).then_some("fault-needs-loop"),
            LinksOutOfOrder if lacks(Rule::ReportEveryEnding) => Some("fault-needs-trie"),
            LinksOutOfOrder => lacks(Rule::FailLoop).then_some("fault-needs-loop"),
            NoOutputLinks
            | OneOutputLink
            | OutputsFromTerminalOnly
            | LostDuplicates
            | LostPieces
            | Overhang
            | RepeatedLines => lacks(Rule::ReportEveryEnding).then_some("fault-needs-trie"),
            OffByOne | UnequalLengths => Some("fault-needs-program"),
            _ => None,
        }
    }
}

/// Whether the text is a string as long as the one pattern, twice over but for its last symbol.
pub fn is_of_shifts(problem: &Problem) -> bool {
    let (text, length) = (&problem.text.symbols, problem.longest_pattern());
    problem.patterns.len() == 1 && text.len() + 1 == 2 * length && text.starts_with(&text[length..])
}
