//! A step as a question. The right answer is read off the step, and a wrong one is explained from
//! the definitions.

use super::Wording;
use crate::message::{Lang, Message, msg};
use crate::problem::Symbol;

/// What a student is asked before a step is shown.
pub struct Question<'a> {
    /// The score is kept by this. Its name is the message `topic-<topic>`.
    pub topic: &'static str,
    pub wording: Message,
    pub answer: usize,
    /// The answer is a state, so its string will do as well as its number.
    pub is_state: bool,
    /// What is wrong with another answer.
    pub correction: Box<dyn Fn(usize) -> Message + 'a>,
}

impl<'a> Question<'a> {
    pub fn new(
        topic: &'static str,
        wording: Message,
        answer: usize,
        correction: impl Fn(usize) -> Message + 'a,
    ) -> Self {
        Question { topic, wording, answer, is_state: false, correction: Box::new(correction) }
    }

    /// The ways to give a state by its string: `he`, `(he)`, `"he"`, and `2 (he)` as it is shown.
    /// State 0 is the root, and it also stands for "no link".
    pub fn state_spellings(words: Wording<'_>, state: usize, string: &[Symbol]) -> Vec<String> {
        let names = match string {
            [] => {
                let said = [msg!("root"), msg!("none")];
                let said =
                    said.iter().flat_map(|it| [Lang::En, Lang::Ru].map(|lang| it.text(lang)));
                said.chain(["-", "ε", ""].map(String::from)).collect()
            }
            _ => {
                let typed: Vec<_> =
                    string.iter().map(|&symbol| words.problem.name(symbol)).collect();
                let typed = typed.join(words.problem.alphabet.kind.separator());
                let mut names = vec![typed, words.spell(string, usize::MAX), words.quote(string)];
                names.dedup();
                names
            }
        };
        let forms = |name: String| {
            let numbered = [format!("{state} ({name})"), format!("{state}({name})")];
            [format!("({name})"), format!("\"{name}\""), name].into_iter().chain(numbered)
        };
        names.into_iter().flat_map(forms).filter(|spelling| !spelling.is_empty()).collect()
    }

    pub fn of_state(self) -> Self {
        Question { is_state: true, ..self }
    }
}
