//! All that is drawn and said at one step, not yet laid out.

use super::backdrop::{Backdrop, Marking};
use super::lettering::{Lettering, Medium};
use super::panel::{Panel, PanelKind};
use super::{table, tape};
use crate::figure::Moment;
use crate::message::{Lang, Message, Phrase, msg};
use crate::picture::paper::content::{Legend, LegendKey};
use crate::picture::paper::curve::Point;
use crate::picture::paper::pen::SvgPen;
use crate::timeline::{Run, Timeline};

/// So many of a round's steps are told before the latest.
const EARLIER_STEPS: usize = 4;

pub struct Scene {
    /// In reading order.
    pub panels: Vec<Panel>,
    pub legend: Option<Legend>,
    /// The round so far, in brief, and then the latest step.
    pub earlier: Vec<Vec<Phrase>>,
    pub sentence: Vec<Phrase>,
}

/// Draws one step after another, and keeps the automaton's layout between them.
pub struct Draughtsman {
    pub(super) lettering: Lettering,
    all_links: bool,
    backdrop: Option<Backdrop>,
}

impl Draughtsman {
    /// Without `all_links`, a link to the root is drawn only at the steps that follow it.
    pub fn new(lang: Lang, medium: Medium, all_links: bool) -> Draughtsman {
        Draughtsman { lettering: Lettering { lang, medium }, all_links, backdrop: None }
    }

    /// While it `is_asking` for the next step, whatever would answer that is hidden.
    pub fn scene(&mut self, timeline: &Timeline, is_asking: bool) -> Scene {
        let (run, lettering) = (timeline.now(), self.lettering);
        let moment = Moment { is_asking, ..timeline.moment() };
        let tables = run.machine.tables(moment).into_iter().enumerate();
        let tables = tables.map(|(index, it)| table::draw(&it, index, moment.words, lettering));
        let marking = run.diagram().ok().map(|diagram| Marking::of(run, diagram, moment));
        let automaton = marking.map(|marking| self.automaton(run, &marking));
        let legend = automaton.as_ref().and(self.backdrop.as_ref()).map(|it| it.legend(lettering));

        let tape = tape::draw(timeline, moment, lettering);
        let panels = [tape].into_iter().chain(tables).chain(automaton).collect();
        let earlier = earlier(timeline).iter().map(|step| lettering.phrases(step)).collect();
        Scene { panels, legend, earlier, sentence: lettering.phrases(&run.sentence().full()) }
    }

    /// The automaton of `run` with no marks, for somebody to draw the links on or to check them by.
    pub fn unmarked(&mut self, run: &Run, has_links: bool) -> Option<Panel> {
        let (diagram, route) = (run.diagram().ok()?, Vec::new());
        Some(self.automaton(run, &Marking { diagram, route, has_current: false, has_links }))
    }

    fn automaton(&mut self, run: &Run, marking: &Marking<'_>) -> Panel {
        let (lettering, all_links) = (self.lettering, self.all_links);
        self.backdrop.take_if(|backdrop| !backdrop.serves(run, marking));
        let new = || Backdrop::new(run, marking, lettering, all_links);
        self.backdrop.get_or_insert_with(new).draw(marking, lettering)
    }
}

impl Scene {
    pub fn kinds(&self) -> Vec<PanelKind> {
        self.panels.iter().map(|panel| panel.kind).collect()
    }

    /// Each key of the legend: the elements of its sample, around the height 0; its width; its meaning.
    pub fn keys(&self) -> impl Iterator<Item = (String, u32, &str)> {
        self.legend.iter().flat_map(|legend| &legend.keys).map(|(key, meaning)| {
            let mut pen = SvgPen::default();
            pen.sample(*key, Point::default());
            (pen.to_string(), if let LegendKey::Line(_) = key { 36 } else { 18 }, meaning.as_str())
        })
    }
}

fn earlier(timeline: &Timeline) -> Vec<Message> {
    let (run, route) = (timeline.now(), timeline.route());
    let before = route.len - 1;
    let omitted = if before > EARLIER_STEPS { before + 1 - EARLIER_STEPS } else { 0 };
    let told = route.steps().filter(|(index, _)| (omitted..before).contains(index));
    let gap = (omitted > 0).then(|| msg!("step-omitted", count = omitted));
    gap.into_iter().chain(told.map(|(_, step)| run.tell(step).brief())).collect()
}
