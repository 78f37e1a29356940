//! All that is drawn and said at one step, not yet laid out.

use kurbo::Point;

use super::automaton::{AutomatonLayout, Marking};
use super::panel::{Panel, PanelKind};
use super::typesetter::{ImageFormat, Typesetter};
use super::{table, tape};
use crate::figure::Stroke;
use crate::lesson::Part;
use crate::message::{Lang, Message, Phrase, msg};
use crate::picture::paper::content::{Legend, LegendKey};
use crate::picture::paper::pen::SvgPen;
use crate::stepper::StepFigure;
use crate::timeline::{Run, Timeline};

/// So many of a round's steps are told before the latest.
const EARLIER_STEPS: usize = 4;

/// The panels and the sentence of one step, not yet laid out.
pub struct Scene {
    /// In reading order.
    pub panels: Vec<Panel>,
    pub legend: Option<Legend>,
    /// The round so far, in brief, and then the latest step.
    pub earlier: Vec<Vec<Phrase>>,
    pub sentence: Vec<Phrase>,
}

/// Draws one step after another, and keeps the automaton's layout between them.
pub struct SceneRenderer {
    pub(super) typesetter: Typesetter,
    all_links: bool,
    layout: Option<AutomatonLayout>,
}

impl SceneRenderer {
    /// Without `all_links`, a link to the root is drawn only at the steps that follow it.
    pub fn new(lang: Lang, medium: ImageFormat, all_links: bool) -> SceneRenderer {
        SceneRenderer { typesetter: Typesetter { lang, medium }, all_links, layout: None }
    }

    pub fn scene(&mut self, figure: StepFigure<'_>) -> Scene {
        let (run, typesetter) = (figure.run, self.typesetter);
        let tables = figure.tables().into_iter().enumerate();
        let tables = tables.map(|(index, it)| table::draw(&it, index, figure.words(), typesetter));
        // A trie has no table of its own here: its graph stands for both.
        let has_graph = figure.shows(Part::Graph)
            || figure.is_graph()
            || (figure.stepper.trie().is_some() && figure.shows(Part::Table));
        let diagram = figure.diagram().filter(|_| has_graph);
        let marking = diagram.map(|diagram| Marking::of(figure, diagram));
        let automaton = marking.map(|marking| self.automaton(run, &marking));
        let mut legend =
            automaton.as_ref().and(self.layout.as_ref()).map(|it| it.legend(typesetter));
        if let Some(legend) = legend.as_mut().filter(|_| !figure.shows(Part::OutputLinks)) {
            legend.keys.retain(|(key, _)| *key != LegendKey::Line(Stroke::Output));
        }

        let panels = [tape::draw(figure, typesetter)].into_iter().chain(tables).chain(automaton);
        let earlier = earlier(&figure.stepper.timeline);
        Scene {
            panels: panels.collect(),
            legend,
            earlier: earlier.iter().map(|step| typesetter.phrases(step)).collect(),
            sentence: typesetter.phrases(&run.sentence().full()),
        }
    }

    /// The automaton of `run` with no marks, for somebody to draw the links on or to check them by.
    pub fn unmarked(&mut self, run: &Run, has_links: bool) -> Option<Panel> {
        let (diagram, route) = (run.diagram().ok()?, Vec::new());
        Some(self.automaton(
            run,
            &Marking { diagram, route, has_current: false, has_links, figure: None },
        ))
    }

    fn automaton(&mut self, run: &Run, marking: &Marking<'_>) -> Panel {
        let (typesetter, all_links) = (self.typesetter, self.all_links);
        self.layout.take_if(|layout| !layout.serves(run, marking));
        let new = || AutomatonLayout::new(run, marking, typesetter, all_links);
        self.layout.get_or_insert_with(new).draw(marking, typesetter)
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
            pen.sample(*key, Point::ORIGIN);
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
