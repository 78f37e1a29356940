//! What the panes ask about a plan on every frame, worked out once.

use std::cell::OnceCell;
use std::rc::Rc;

use unicode_width::UnicodeWidthStr;

use super::survey::Survey;
use crate::message::Lang;
use crate::picture::GraphLayout;
use crate::problem::Symbol;
use crate::stepper::StepFigure;
use crate::timeline::Plan;

/// What is known of the sizes of one plan.
pub struct Measures {
    plan: Rc<Plan>,
    /// For each kind of tree. `None` for an algorithm with no automaton.
    graphs: [OnceCell<Option<GraphLayout>>; 2],
    /// In each language.
    surveys: [OnceCell<Survey>; 2],
    pub longest_pattern: usize,
    /// Whether every symbol is shown in one column.
    pub has_narrow_symbols: bool,
}

impl Measures {
    pub fn new(plan: &Rc<Plan>) -> Measures {
        let (problem, words) = (&plan.problem, plan.words());
        let mut symbols =
            problem.alphabet.symbols().chain(problem.joker.as_ref().map(|_| Symbol::JOKER));
        Measures {
            plan: plan.clone(),
            graphs: Default::default(),
            surveys: Default::default(),
            longest_pattern: problem.longest_pattern(),
            has_narrow_symbols: problem.text.spellings.is_none()
                && symbols.all(|symbol| words.name(symbol).width() == 1),
        }
    }

    pub fn are_of(&self, plan: &Rc<Plan>) -> bool {
        Rc::ptr_eq(&self.plan, plan)
    }

    /// Where the states of the drawn graph go. `figure` is of this plan.
    pub fn graph(&self, figure: StepFigure<'_>) -> Option<&GraphLayout> {
        let kind = figure.tree_kind();
        self.graphs[kind as usize].get_or_init(|| GraphLayout::of(figure.run, kind).ok()).as_ref()
    }

    pub fn survey(&self, lang: Lang) -> &Survey {
        self.surveys[lang as usize].get_or_init(|| Survey::of(&self.plan, lang))
    }
}
