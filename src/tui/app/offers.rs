//! What the footer and the help offer: the actions that would do something, and the words for them.

use super::App;
use crate::algorithms::{Ability, Chapter};
use crate::lesson::AutomatonView;
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::platform;
use crate::timeline::Move;
use crate::tui::dialogs::{Choice, Dialog};
use crate::tui::keys::{Action, Context};
use crate::tui::panes::Pane;
use crate::tui::quiz::Quiz;

/// With more than these, the footer always says how to look one up.
const MANY_PATTERNS: usize = 12;

impl App {
    /// Whether the footer may offer `action`.
    pub fn can(&self, action: Action) -> bool {
        match (action, self.dialogs.last()) {
            (Action::Enter, Some(Dialog::Menu(menu))) => menu.choice().is_some(),
            (Action::Up | Action::Down, Some(Dialog::Menu(menu))) => {
                menu.has_choices() || self.drawn.scroll_limit > 0
            }
            (Action::NextPane | Action::PreviousPane, Some(Dialog::Form(form, _))) => {
                form.fields.len() > 1
            }
            (Action::Suspend, _) => platform::signals::CAN_SUSPEND,
            (Action::Graph, _) => self.stepper.plan().method.declaration().graph.is_some(),
            (Action::Pan(_, 0), _) if self.transitions().is_some() => true,
            (Action::AllLinks | Action::Pan(..), _) => self.has_graph_in_sight(),
            (Action::ShowFault, Some(Dialog::Menu(menu))) => {
                matches!(menu.choice(), Some(Choice::Break(Some(_))))
            }
            (Action::ShowFault, _) => self
                .stepper
                .fault()
                .and(self.stepper.second_run.as_ref())
                .is_some_and(|it| !it.differs()),
            (Action::Go(Move::Match | Move::MatchBack), _) => {
                !self.stepper.plan().method.can(Ability::Counts)
            }
            (Action::Case(_), _) => self.stepper.cases.len() > 1,
            (Action::UndoEdit, _) => self.other_version.is_some(),
            (Action::Return, _) => !self.trail.is_empty(),
            (Action::NextNote, _) if self.stepper.example().is_some() => true,
            (Action::NextNote | Action::PreviousNote, _) => !self.stepper.notes().is_empty(),
            (Action::Continue | Action::ContinueBack, _) => {
                !self.stepper.script.breakpoints.is_empty()
            }
            _ => true,
        }
    }

    /// The first screen and the courses keep the footer to these rows of the table of keys, and to
    /// those that lead back from somewhere.
    pub fn beginner_keys(&self) -> Option<[&'static str; 6]> {
        match self.chapter().filter(|_| self.context() == Context::Stepper)? {
            Chapter::Start => Some(["symbol", "enter", "edit", "examples", "help", "quit"]),
            Chapter::Further => None,
            _ => Some(["symbol", "step", "enter", "examples", "help", "quit"]),
        }
    }

    /// The help also has the keys that work once there is a breakpoint, a question or a graph.
    pub(super) fn can_come_to(&self, action: Action) -> bool {
        match action {
            Action::Continue | Action::Return | Action::UndoEdit | Action::ShowFault => true,
            Action::AllLinks | Action::Pan(..) => self.can(Action::Graph),
            _ => self.can(action),
        }
    }

    /// The footer's word for an action that means something special just now.
    pub fn hint(&self, action: Action) -> Option<Message> {
        let run = self.stepper.run();
        let is_prepared = run.is_search() && run.position() == 0 && run.plan.phases().len() > 1;
        match action {
            Action::Go(Move::RoundBack) if is_prepared && self.beginner_keys().is_none() => {
                Some(msg!("hint-construction"))
            }
            Action::Play | Action::Faster | Action::Slower => self.player.hint(action),
            Action::Break if self.stepper.fault().is_some() => Some(msg!("hint-mend")),
            Action::Graph
                if self.stepper.script.view != AutomatonView::Tree
                    && self.stepper.trie().is_some() =>
            {
                Some(Message::of_family("view", self.next_view().name()))
            }
            Action::Enter if self.context() == Context::Stepper && self.enter_goes_on() => {
                Some(self.next_in_lesson())
            }
            Action::WholeCode if self.is_zoomed && self.focus == Pane::Code => {
                Some(msg!("hint-unzoom"))
            }
            Action::Zoom if self.is_zoomed && self.focus != Pane::Code => Some(msg!("hint-unzoom")),
            _ if self.context() == Context::Cursor => None,
            Action::Why if self.selection.is_some() || self.pattern_in_question().is_some() => {
                Some(msg!("hint-why"))
            }
            Action::Go(Move::Match) if self.followed.is_some() => Some(msg!("hint-next-of-it")),
            Action::Close if self.followed.is_some() && self.dialogs.is_empty() => {
                Some(msg!("hint-all-patterns"))
            }
            Action::LookUp
                if self.followed.is_none()
                    && self.stepper.problem().patterns.len() > MANY_PATTERNS =>
            {
                Some(msg!("hint-look-up"))
            }
            Action::Down
                if self.focus == Pane::Text
                    && self.drawn.prose.is_some()
                    && self.context() == Context::Stepper =>
            {
                Some(msg!("hint-cursor"))
            }
            Action::Breakpoint if self.breakpoint_at_selection().is_some() => {
                Some(msg!("hint-stop-here"))
            }
            Action::Enter if self.quiz.as_ref().is_some_and(|quiz| !quiz.is_asking()) => {
                let is_of_lesson = self.quiz.as_ref().is_some_and(Quiz::is_of_lesson);
                Some(if is_of_lesson { msg!("hint-go-on") } else { msg!("hint-next-question") })
            }
            _ => None,
        }
    }
}
