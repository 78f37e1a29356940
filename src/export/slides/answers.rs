//! Every spelling of an answer that Predict understands. The script only looks the typed one up.

use std::collections::BTreeMap;

use maud::{Markup, html};

use crate::automaton::StateId;
use crate::figure::Diagram;
use crate::story::Question;

/// Past these limits, a wrong state can be given only by its number or by a click.
const MOST_STATES: usize = 1000;
const LONGEST_STRING: usize = 40;

/// Spellings, each with the number that it means.
#[derive(Default)]
pub struct Spellings(BTreeMap<String, usize>);

impl Spellings {
    /// Where two states share a spelling, a number wins over a string.
    pub fn of_states(diagram: Diagram<'_>) -> Spellings {
        let is_short = |&state: &StateId| diagram.depth(state) <= LONGEST_STRING;
        let mut all = Spellings::default();
        // The root comes last, because `none` or `-` may be the string of another state.
        let states: Vec<_> = diagram.states().filter(is_short).take(MOST_STATES).collect();
        for state in states.into_iter().rev() {
            all.add(state.index(), of_state(diagram, state.index()));
        }
        all.0.retain(|spelling, _| !is_number_below(spelling, diagram.len()));
        all
    }

    /// The spellings of the right answer. They are looked up first, so a right string is never
    /// taken for the number of another state.
    pub fn of_answer(question: &Question<'_>, diagram: Option<Diagram<'_>>) -> Spellings {
        let mut right = Spellings::default();
        right.add(question.answer, [question.answer.to_string()]);
        right
            .add(question.answer, diagram.into_iter().flat_map(|it| of_state(it, question.answer)));
        right
    }

    fn add(&mut self, meaning: usize, spellings: impl IntoIterator<Item = String>) {
        for spelling in spellings {
            self.0.entry(spelling).or_insert(meaning);
        }
    }

    /// Each is listed in lower case too. The script turns to those when no exact one fits.
    pub fn card(&self) -> Markup {
        html! {
            div {
                @for (spelling, meaning) in &self.0 {
                    @let lower = Some(spelling.to_lowercase()).filter(|lower| lower != spelling);
                    data value=(meaning) data-lower=[lower] { (spelling) }
                }
            }
        }
    }
}

fn of_state(diagram: Diagram<'_>, state: usize) -> Vec<String> {
    Question::state_spellings(diagram.words, state, diagram.spelling(StateId::new(state)))
}

/// `01` is no number here: it can only be a string.
fn is_number_below(spelling: &str, limit: usize) -> bool {
    spelling.parse().is_ok_and(|number: usize| number < limit && number.to_string() == spelling)
}
