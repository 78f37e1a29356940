//! The automaton of a step. It is laid out as it will be when finished, so that it stands still
//! while it grows and while its marks move.

use kurbo::{Point, Rect, Vec2};

use super::panel::{Panel, PanelKind};
use super::typesetter::{ImageFormat, Typesetter};
use crate::automaton::StateId;
use crate::figure::{Diagram, Link, States, Stroke, TrieView};
use crate::lesson::Part;
use crate::message::msg;
use crate::message::role::Role;
use crate::picture::paper::content::{Arrow, Legend, LegendKey, Picture, PictureOptions, Routing};
use crate::picture::paper::drawing::{DrawnLine, Plot};
use crate::picture::paper::pen::{Escaped, StateLook, SvgPen};
use crate::picture::paper::style::{Label, PAPER, TextAnchor, class, colour};
use crate::picture::paper::{extent, svg};
use crate::problem::PatternId;
use crate::stepper::StepFigure;
use crate::timeline::Run;

/// Of an automaton that is larger or deeper, only the neighbourhood of the step is drawn.
const MOST_STATES: usize = 150;
const DEEPEST: usize = 24;
/// Of a route through such an automaton, so many of the last links are kept in sight.
const LINKS_IN_SIGHT: usize = 4;
/// A state's string is given in full up to this length.
const LONGEST_TITLE: usize = 200;

/// Where the states and the arrows of the finished automaton lie.
pub struct AutomatonLayout {
    pattern: PatternId,
    /// How many states the finished automaton has.
    states: usize,
    picture: Picture,
    radius: f64,
    centres: Vec<Point>,
    captions: Vec<Label>,
    lines: Vec<DrawnLine>,
    bounds: Rect,
}

/// What a step makes of the automaton.
pub struct Marking<'a> {
    pub diagram: Diagram<'a>,
    /// The edges and links that this round has taken, in order.
    pub route: Vec<Link>,
    pub has_current: bool,
    /// Whether the links off the route are drawn.
    pub has_links: bool,
    /// Where the counts, and the marks of a second run, come from.
    pub figure: Option<StepFigure<'a>>,
}

impl<'a> Marking<'a> {
    pub fn of(figure: StepFigure<'a>, diagram: Diagram<'a>) -> Marking<'a> {
        let (run, context) = (figure.run, figure.context);
        // The links that a preparation or a lookup goes through are no route: only the latest shows.
        let route = match run.is_search() && !run.machine.effect().is_lookup {
            true => {
                context.route.iter().filter(|it| !it.is_lookup).filter_map(|it| it.link).collect()
            }
            false => Vec::from_iter(diagram.followed),
        };
        Marking {
            diagram,
            route,
            has_current: true,
            has_links: !figure.hides_links(),
            figure: Some(figure),
        }
    }

    /// The states that must be drawn, the current one first.
    fn wanted(&self) -> Vec<StateId> {
        let ends = self.route.iter().rev().take(LINKS_IN_SIGHT).flat_map(|it| [it.from, it.to]);
        [self.diagram.current()].into_iter().chain(ends).collect()
    }
}

impl AutomatonLayout {
    pub fn new(
        run: &Run,
        marking: &Marking<'_>,
        typesetter: Typesetter,
        all_links: bool,
    ) -> AutomatonLayout {
        let (plan, pattern) = (&run.plan, run.pattern());
        let search = plan.method.declaration().search(&*plan.matcher, pattern);
        let whole =
            plan.automaton().map(|it| TrieView::finished(&it.trie, &it.links, StateId::ROOT));
        let source = whole.map(States::Trie).or(search.states()).unwrap_or(marking.diagram.source);
        let finished = Diagram { source, ..marking.diagram }.hung_as(marking.diagram.tree_kind());
        let is_small = finished.len() <= MOST_STATES
            && finished.states().all(|state| finished.depth(state) <= DEEPEST);
        let states = match is_small {
            true => finished.states().collect(),
            false => extent::neighbourhood(finished, &marking.wanted()),
        };

        let options =
            PictureOptions { lang: typesetter.lang, has_position: false, all_links: true };
        let mut picture = Picture::of(run, finished, &states, options);
        picture.routing = if is_small { Routing::Apart } else { Routing::Hasty };
        for arrow in &mut picture.arrows {
            arrow.is_spare =
                !all_links && finished.fail_tree().is_none() && states[arrow.to] == StateId::ROOT;
        }
        if picture.arrows.iter().any(|arrow| arrow.is_spare) {
            let spare = match finished.has_transitions() {
                true => msg!("legend-spare-resets"),
                false => msg!("legend-spare-links"),
            };
            picture.legend.notes.insert(0, typesetter.text(&spare));
        }
        if typesetter.medium == ImageFormat::Png {
            picture = picture.within_font();
        }
        let plot = svg::plot(&picture);
        let bounds = plot.bounds();
        let Plot { radius, centres, captions, lines, .. } = plot;
        AutomatonLayout {
            pattern,
            states: finished.len(),
            picture,
            radius,
            centres,
            captions,
            lines,
            bounds,
        }
    }

    pub fn serves(&self, run: &Run, marking: &Marking<'_>) -> bool {
        let has = |state: &StateId| self.picture.nodes.iter().any(|node| node.state == *state);
        self.pattern == run.pattern()
            && self.picture.tree_kind == marking.diagram.tree_kind()
            && marking.wanted().iter().all(has)
    }

    pub fn legend(&self, typesetter: Typesetter) -> Legend {
        let mut legend = self.picture.legend.clone();
        legend.keys.push((LegendKey::Current, typesetter.text(&msg!("legend-current"))));
        legend
    }

    pub fn draw(&self, marking: &Marking<'_>, typesetter: Typesetter) -> Panel {
        let diagram = marking.diagram;
        let title =
            if diagram.is_row() { msg!("pane-automaton") } else { diagram.tree_kind().title() };
        let detail = msg!("trie-states", count = diagram.len());
        let title = typesetter.phrases(&msg!("step-panel", title = title, detail = detail));
        let mut panel = Panel { bounds: self.bounds, ..Panel::new(PanelKind::Automaton, title) };
        // The route lies over the edges, and they over the links.
        let mut lines: Vec<_> = self.lines.iter().rev().collect();
        lines.sort_by_key(|line| marking.route.contains(&self.link(line)));
        for line in &lines {
            self.arrow(line, marking, typesetter, &mut panel);
        }
        self.states(marking, typesetter, &mut panel);
        if marking.route.len() > 1 {
            lines.iter().for_each(|line| self.turn(line, &marking.route, &mut panel.pen));
        }
        panel
    }

    fn link(&self, line: &DrawnLine) -> Link {
        let Arrow { stroke, from, to, .. } = self.picture.arrows[line.arrow];
        stroke.link(self.picture.nodes[from].state, self.picture.nodes[to].state)
    }

    fn arrow(
        &self,
        line: &DrawnLine,
        marking: &Marking<'_>,
        typesetter: Typesetter,
        panel: &mut Panel,
    ) {
        let (diagram, link) = (marking.diagram, self.link(line));
        let is_edge = self.picture.branch(&self.picture.arrows[line.arrow]).is_some();
        let is_taken = marking.route.contains(&link);
        let is_hidden = link.stroke == Stroke::Output
            && marking.figure.is_some_and(|figure| !figure.shows(Part::OutputLinks));
        let is_there = match is_edge {
            true => diagram.edge_into(link.parent_and_child().1).is_some(),
            false if !marking.has_links || self.picture.arrows[line.arrow].is_spare => false,
            false => {
                link.from.index() < diagram.len() && diagram.links_from(link.from).contains(&link)
            }
        };
        if (!is_there || is_hidden) && !is_taken {
            return;
        }
        panel.take_in(line.bounds().inflate(4.0, 4.0));
        let is_on_path = marking.has_current && diagram.is_path_edge(link);
        let is_marked = is_taken || is_on_path;
        let own_role = link.stroke.role().filter(|_| is_taken || !is_on_path);
        let role = own_role.or(is_marked.then_some(Role::Current));
        let is_faint =
            marking.has_current && !is_edge && !is_taken && link.from != diagram.current();
        let (name, from, to) = (class(link.stroke), link.from.index(), link.to.index());
        let taken = if is_taken { " taken" } else { "" };
        let opacity = if is_faint { r#" opacity="0.5""# } else { "" };
        let group = format!(r#"class="{name}{taken}" data-from="{from}" data-to="{to}"{opacity}"#);
        panel.pen.group(group, |pen| {
            if is_taken {
                let paint = format!(r#"stroke="{}" stroke-opacity="0.18""#, colour(role));
                let shape = r#"fill="none" stroke-width="12" stroke-linecap="round""#;
                pen.put(format_args!(r#"<path d="{}" {shape} {paint}/>"#, line.curve));
            }
            pen.arrow(&line.curve, line.tip, link.stroke, role, is_marked);
            if let Some((place, text)) = line.label.clone().zip(diagram.label(link)) {
                pen.text(&Label { text: typesetter.drawable(&text), ..place }, &colour(role));
            }
        });
    }

    fn states(&self, marking: &Marking<'_>, typesetter: Typesetter, panel: &mut Panel) {
        let (diagram, mut captions) = (marking.diagram, self.captions.iter());
        // How many states hang unseen from one is known only of the finished automaton.
        let is_finished = diagram.len() == self.states;
        for (node, &centre) in self.picture.nodes.iter().zip(&self.centres) {
            let (state, own) = (node.state, captions.by_ref().take(node.caption.len()));
            let own: Vec<_> = own.collect();
            if state.index() >= diagram.len() {
                continue;
            }
            let endings = diagram.endings(state).map(|endings| typesetter.text(&endings));
            let is_current = marking.has_current && state == diagram.current();
            let is_cut = node.is_cut && is_finished;
            let look = StateLook { is_terminal: endings.is_some(), is_current, is_cut };
            panel.pen.group(
                format_args!(r#"class="state" data-state="{}""#, state.index()),
                |pen| {
                    let string = match state {
                        StateId::ROOT => typesetter.text(&msg!("root")),
                        _ => diagram.words.spell(diagram.spelling(state), LONGEST_TITLE),
                    };
                    pen.put(format_args!("<title>{}</title>", Escaped(&string)));
                    pen.state(state, centre, self.radius, look);
                },
            );
            for caption in own {
                let text = match caption.role {
                    Some(Role::Match) => endings.clone(),
                    Some(_) => is_cut.then(|| caption.text.clone()),
                    None => {
                        (look.is_terminal || node.parent.is_none() || diagram.fail_tree().is_some())
                            .then(|| caption.text.clone())
                    }
                };
                if let Some(text) = text {
                    panel.pen.text(&Label { text, ..caption.clone() }, &colour(caption.role));
                }
            }
            // A second run's marks stand under the state, and its name for the state above it.
            let beside =
                |it: StepFigure<'_>| it.count(state).or_else(|| it.marks(state, typesetter.lang));
            let marks = marking.figure.and_then(beside);
            let name = marking.figure.and_then(|it| it.other_name(state));
            let under = (marks, Vec2::new(-0.7, 1.0), 6.0, TextAnchor::End);
            let above = (name, Vec2::new(0.0, -1.0), -10.0, TextAnchor::Middle);
            for (cell, side, gap, anchor) in [under, above] {
                let Some(cell) = cell else { continue };
                let at = centre + side * self.radius + Vec2::new(0.0, gap);
                let text = typesetter.cell(&cell, diagram.words);
                let label = Label { text, at, anchor, size: 14.0, role: cell.role };
                panel.take_in(label.bounds());
                panel.pen.bold_text(&label, &colour(cell.role));
            }
            if is_current {
                panel.focus = centre;
            }
        }
    }

    /// The place of a link in the route, on the link.
    fn turn(&self, line: &DrawnLine, route: &[Link], pen: &mut SvgPen) {
        let link = self.link(line);
        let Some(turn) = route.iter().position(|&taken| taken == link) else { return };
        let points: Vec<_> = line.curve.samples(2.0).collect();
        // An edge has its label near its end.
        let at = points[points.len() / if line.label.is_some() { 5 } else { 2 }];
        let fill = colour(link.stroke.role().or(Some(Role::Current)));
        pen.put(format_args!(
            r#"<circle cx="{:.1}" cy="{:.1}" r="7.5" fill="{fill}"/>"#,
            at.x, at.y
        ));
        pen.bold_text(&Label::centred((turn + 1).to_string(), at, 10.0, None), PAPER);
    }
}
