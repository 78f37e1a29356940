//! The links of a frame. An end that is out of sight is stood in for by its number, `[17]`, on the
//! side of the window where it lies.

use rustc_hash::FxHashMap;
use unicode_width::UnicodeWidthStr;

use super::Painter;
use super::canvas::{Direction, Ink, LineStyle, Spot};
use super::layout::shortened;
use super::maze::{self, NameBox, WayCell};
use crate::automaton::StateId;
use crate::figure::{Link, Stroke};
use crate::message::role::Role;

/// More than these could not be told apart, and would slow the frame.
const MOST_LINKS: usize = 100;
const MOST_STAND_INS: usize = 12;
const CELLS_PER_STAND_IN: usize = 120;
const PATIENCE: usize = 250_000;

type StandIns = FxHashMap<StateId, NameBox>;
type Way = (Link, Vec<WayCell>);

impl Painter<'_> {
    /// Returns how many found no room.
    pub(super) fn links(&mut self, in_sight: &[StateId]) -> usize {
        let links = self.chosen_links(in_sight);
        // All stand-ins come first, so that no line takes their room.
        let mut stand_ins = StandIns::default();
        let cells = (self.canvas.width * self.canvas.height) as usize;
        let room = (cells / CELLS_PER_STAND_IN).min(MOST_STAND_INS);
        for is_main in [true, false] {
            for &link in &links {
                if self.is_main(link) == is_main && (is_main || stand_ins.len() < room) {
                    self.add_stand_ins(link, &mut stand_ins);
                }
            }
        }

        let (mut ways, mut riders, mut patience) = (Vec::<Way>::new(), Vec::new(), PATIENCE);
        for &link in &links {
            let way = match self.is_main(link) {
                true => self.way(link, &stand_ins, &ways, &mut { PATIENCE }),
                false if patience == 0 || ways.len() >= MOST_LINKS => None,
                false => self.way(link, &stand_ins, &ways, &mut patience),
            };
            // A fail and an output link with the same ends share a line, rather than one going far
            // out of its way.
            let shared = ways.iter().position(|(other, steps)| {
                (other.from, other.to) == (link.from, link.to)
                    && way.as_ref().is_none_or(|way| way.len() > steps.len() * 5 / 4 + 4)
            });
            if let Some(shared) = shared {
                riders.push((shared, link));
            } else if let Some(way) = way {
                self.trace(link, &way);
                ways.push((link, way));
                self.point_into_junctions(&ways);
            }
        }
        for &(shared, rider) in &riders {
            self.share_line(rider, &ways[shared].1, &ways);
        }
        let is_used = |state| ways.iter().any(|(link, _)| [link.from, link.to].contains(&state));
        stand_ins.retain(|&state, _| !is_used(state));
        stand_ins.values().for_each(|unused| self.remove_stand_in(unused));
        self.label(&ways);
        links.len() - ways.len() - riders.len()
    }

    fn way(
        &self,
        link: Link,
        stand_ins: &StandIns,
        earlier: &[Way],
        patience: &mut usize,
    ) -> Option<Vec<WayCell>> {
        let name_box = |state| self.name_box(state).or_else(|| stand_ins.get(&state).cloned());
        let (from, to) = (name_box(link.from)?, name_box(link.to)?);
        if link.from == link.to {
            return maze::round_trip(&self.canvas, &from);
        }
        let trunks = earlier.iter().filter(|(other, _)| {
            (other.stroke, other.to) == (link.stroke, link.to) && other.from != other.to
        });
        let trunks: Vec<_> = trunks.map(|(_, way)| &way[..]).collect();
        let way = maze::way(&self.canvas, [&from, &to], &trunks, patience)?;
        if covers_arrowhead(&way, &trunks) {
            return maze::way(&self.canvas, [&from, &to], &[], patience);
        }
        Some(way)
    }

    fn is_main(&self, link: Link) -> bool {
        let is_own = link.from == self.focus && self.own_links().any(|own| own == link);
        is_own || self.followed().any(|followed| followed == link)
    }

    /// Those of the state in focus, but for a kind of which another has just been followed.
    pub(super) fn own_links(&self) -> impl Iterator<Item = Link> {
        let is_kept = self.view.selected.is_some() || self.diagram.has_transitions();
        let is_free =
            move |own: &Link| is_kept || self.followed().all(|link| link.stroke != own.stroke);
        self.diagram.links_from(self.focus).into_iter().filter(is_free)
    }

    pub(super) fn followed(&self) -> impl Iterator<Item = Link> + use<> {
        let latest = self.diagram.followed.filter(|_| self.view.selected.is_none());
        latest.into_iter().chain(self.view.fall.filter(|&fall| Some(fall) != latest))
    }

    /// In the order in which they choose their ways.
    fn chosen_links(&self, in_sight: &[StateId]) -> Vec<Link> {
        let (diagram, all_links) = (self.diagram, self.view.all_links);
        let others = in_sight.iter().filter(|_| all_links || diagram.has_transitions());
        let mut links: Vec<_> = others.flat_map(|&state| diagram.links_from(state)).collect();
        links.extend(self.own_links().filter(|_| in_sight.contains(&self.focus)));
        links.retain(|link| all_links || !diagram.has_transitions() || link.to != StateId::ROOT);
        let is_of_tree = |link: &Link| {
            link.stroke == Stroke::Edge || diagram.edge_into(link.from) == Some(*link)
        };
        let is_seen = |link: &Link| in_sight.contains(&link.from) || in_sight.contains(&link.to);
        links.extend(self.followed().filter(|link| !is_of_tree(link) && is_seen(link)));

        let distance = |one, other| {
            let ((y, x), (other_y, other_x)) = (self.place(one), self.place(other));
            2 * (y - other_y).abs() + (x.start - other_x.start).abs()
        };
        // The arcs of a row keep one order, so that they stay still as the current state moves.
        links.sort_by_cached_key(|&link| {
            let is_first = self.is_main(link) && !diagram.is_row();
            let is_followed = is_first && diagram.followed == Some(link);
            (!is_first, !is_followed, link.to == StateId::ROOT, distance(link.from, link.to), link)
        });
        links.dedup();
        links
    }

    fn pen(&self, link: Link) -> LineStyle {
        let is_heavy = self.followed().any(|followed| followed == link);
        let style = match link.stroke.role() {
            Some(role) if is_heavy => Ink::bold(role),
            Some(role) if link.to != StateId::ROOT || self.is_main(link) => Ink::of(role),
            _ => Ink::of(Role::Muted),
        };
        LineStyle { stroke: link.stroke, target: Some(link.to), style, is_heavy }
    }

    /// If the state is wholly in sight.
    fn name_box(&self, state: StateId) -> Option<NameBox> {
        let (y, columns) = self.place(state);
        let is_inside = |x| self.canvas.index(Spot { x, y }).is_some();
        let is_shown = self.window.depths().contains(&self.diagram.depth(state));
        (is_shown && is_inside(columns.start)).then_some(NameBox { y, columns })
    }

    fn add_stand_ins(&mut self, link: Link, stand_ins: &mut StandIns) {
        let (missing, anchor) = match (self.name_box(link.from), self.name_box(link.to)) {
            (Some(from), None) => (link.to, from),
            (None, Some(to)) if self.is_main(link) => (link.from, to),
            _ => return,
        };
        if stand_ins.contains_key(&missing) {
            return;
        }
        let (text, (y, columns)) = (format!("[{}]", missing.index()), self.place(missing));
        let (canvas, width) = (&self.canvas, text.len() as i64);
        let wanted_x = columns.start.min(canvas.width - width).max(0);
        let wanted_y = y.min(canvas.height - 1).max(0);
        let cells = move |at: Spot, margin: i64| {
            (at.x - margin..at.x + width + margin).map(move |x| Spot { x, ..at })
        };
        let is_taken = |at: Spot| canvas.index(at).is_some() && !canvas.is_blank(at);
        let away = |at: Spot| (at.x - wanted_x).abs() + 2 * (at.y - wanted_y).abs();
        let cost = |at: Spot| {
            let sides = [Direction::Up, Direction::Down];
            let around = cells(at, 0).flat_map(|cell| sides.map(|side| cell.next(side)));
            let crowding = around.filter(|&cell| is_taken(cell)).count()
                + 6 * cells(at, 2).filter(|&cell| is_taken(cell)).count();
            // There must be room for a line and its arrowhead.
            let gap = (anchor.columns.start - at.x - width).max(at.x - anchor.columns.end);
            let is_cramped = gap < 3 && (at.y - anchor.y).abs() < 3;
            away(at) + 2 * crowding as i64 + 30 * i64::from(is_cramped)
        };
        let mut best: Option<(i64, Spot)> = None;
        for at in canvas.spots() {
            let may_win = best.is_none_or(|(least, _)| away(at) < least);
            if may_win && cells(at, 0).all(|cell| canvas.is_blank(cell)) {
                best = best.into_iter().chain([(cost(at), at)]).min();
            }
        }
        if let Some((_, at)) = best {
            self.name(missing, at, &text, self.pen(link).style);
            stand_ins.insert(missing, NameBox { y: at.y, columns: at.x..at.x + width });
        }
    }

    fn remove_stand_in(&mut self, NameBox { y, columns }: &NameBox) {
        columns.clone().for_each(|x| self.canvas.erase(Spot { x, y: *y }));
        self.areas.retain(|area| (area.x.into(), area.y.into()) != (columns.start, *y));
    }

    /// An arrowhead on a turn would seem to come from the state behind it. So where a line turns in
    /// its last cell, the arrowhead goes before that. A loop is too small to spare the cell.
    fn trace(&mut self, link: Link, way: &[WayCell]) {
        let (pen, last) = (self.pen(link), way[way.len() - 1]);
        let turns_last = last.into != last.out && link.from != link.to;
        let head = way[way.len() - 1 - usize::from(turns_last)];
        for step in way.iter().filter(|step| step.at != head.at) {
            self.canvas.wire(step.at, [step.into.opposite(), step.out], pen);
        }
        self.canvas.head(head.at, head.out, pen);
    }

    /// Without these arrowheads, the eye could follow one line up another, and end at its source.
    fn point_into_junctions(&mut self, ways: &[Way]) {
        for pair in ways.iter().flat_map(|(_, way)| way.windows(2)) {
            if self.canvas.arms(pair[1].at) > 2 {
                self.canvas.point(pair[0].at, pair[0].out);
            }
        }
    }

    /// Draws `rider` on every other cell of `way`. It stops where the line of a state that has no
    /// such link flows in.
    fn share_line(&mut self, rider: Link, way: &[WayCell], ways: &[Way]) {
        let lacks_it = |from| !self.diagram.links_from(from).contains(&Link { from, ..rider });
        let others = ways.iter().filter(|(link, _)| link.to == rider.to && link.from != rider.from);
        let foreign: Vec<_> =
            others.filter(|(link, _)| lacks_it(link.from)).flat_map(|(_, way)| way).collect();
        let is_own =
            |step: &&WayCell| foreign.iter().all(|it| (it.at, it.out) != (step.at, step.out));
        let straight = way.iter().take_while(is_own).filter(|step| step.into == step.out);
        let pen = self.pen(rider);
        straight.step_by(2).for_each(|step| self.canvas.retrace(step.at, pen));
    }

    /// A transition's symbols go in the middle of the longest level stretch that is its own.
    fn label(&mut self, ways: &[Way]) {
        let mut owners = FxHashMap::default();
        for (index, (_, way)) in ways.iter().enumerate().rev() {
            owners.extend(way.iter().map(|step| (step.at, index)));
        }
        let mut turns = FxHashMap::<Spot, bool>::default();
        for step in ways.iter().flat_map(|(_, way)| way) {
            *turns.entry(step.at).or_default() |= !step.into.is_level() || !step.out.is_level();
        }
        for (index, (link, way)) in ways.iter().enumerate() {
            // The transitions to state 0 flow together, though each has symbols of its own.
            let is_mixed = link.to == StateId::ROOT && self.view.all_links;
            let Some(label) = self.diagram.label(*link).filter(|_| !is_mixed) else { continue };
            let label = shortened(label);
            let width = label.width() as i64;
            let is_own = |step: &WayCell| {
                owners[&step.at] == index && !turns[&step.at] && self.canvas.is_straight(step.at)
            };
            let stretches = way[..way.len() - 1].split(|step| !is_own(step));
            let longest = stretches.max_by_key(|stretch| stretch.len()).unwrap_or_default();
            let (spare, left) = (longest.len() as i64 - width, longest.iter().map(|s| s.at).min());
            let within = left.filter(|_| spare >= 0).map(|at| Spot { x: at.x + spare / 2, ..at });
            let is_free =
                |at: &Spot| (at.x..at.x + width).all(|x| self.canvas.is_blank(Spot { x, ..*at }));
            let own = way.iter().filter(|step| owners[&step.at] == index);
            let beside =
                own.flat_map(|step| [1, -width].map(|dx| Spot { x: step.at.x + dx, ..step.at }));
            if let Some(at) = within.or_else(|| beside.into_iter().find(is_free)) {
                self.canvas.text(at, &label, Ink::bold(Role::Fail));
            }
        }
    }
}

/// Whether `way` crosses a trunk just before it joins it, in the cell that the trunk's arrowhead needs.
fn covers_arrowhead(way: &[WayCell], trunks: &[&[WayCell]]) -> bool {
    let leaves = |cell: WayCell| way.iter().find(|own| own.at == cell.at).map(|own| own.out);
    trunks.iter().flat_map(|trunk| trunk.windows(2)).any(|pair| {
        leaves(pair[1]) == Some(pair[1].out)
            && leaves(pair[0]).is_some_and(|out| out != pair[0].out)
    })
}
