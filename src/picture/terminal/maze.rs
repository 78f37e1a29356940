//! Finds a link's way through the free cells of a canvas, by A*.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::canvas::{Direction, Spot, Wiring};

/// A cell is twice as high as it is wide.
const LEVEL_COST: u32 = 2;
const UPRIGHT_COST: u32 = 4;
const TURN_COST: u32 = 5;
const CROSSING_COST: u32 = 7;
/// Of running along a state or a label, or of leaving or reaching a state by its bracket.
const CROWDING_COST: u32 = 1;
/// Of a line that turns in its very last cell.
const LAST_TURN_COST: u32 = 18;

/// The cells of a state's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NameBox {
    pub y: i64,
    pub columns: Range<i64>,
}

impl NameBox {
    /// The cells next to it, each with the heading that leads there.
    fn ports(&self) -> impl Iterator<Item = (Spot, Direction)> {
        let (y, Range { start, end }) = (self.y, self.columns.clone());
        let faces = (start..end).flat_map(|x| [(x, Direction::Up), (x, Direction::Down)]);
        let sides = [(start, Direction::Left), (end - 1, Direction::Right)];
        faces.chain(sides).map(move |(x, heading)| (Spot { x, y }.next(heading), heading))
    }

    fn holds(&self, at: Spot) -> bool {
        at.y == self.y && self.columns.contains(&at.x)
    }

    fn off_centre(&self, port: Spot) -> u32 {
        let twice_off = (2 * port.x + 1 - self.columns.start - self.columns.end).unsigned_abs();
        if port.y == self.y { 0 } else { 3 * CROWDING_COST * (twice_off / 2) as u32 }
    }

    /// No more than the cost of reaching a port from `at`.
    fn distance(&self, at: Spot) -> u32 {
        let across = (self.columns.start - 1 - at.x).max(at.x - self.columns.end).max(0);
        let down = ((self.y - at.y).abs() - 1).max(0);
        across as u32 * LEVEL_COST + down as u32 * UPRIGHT_COST
    }
}

/// A cell of a way, with the headings in which the way enters and leaves it. The last cell touches
/// the target.
#[derive(Clone, Copy, Debug)]
pub struct WayCell {
    pub at: Spot,
    pub into: Direction,
    pub out: Direction,
}

/// A cell, and the heading in which it was entered.
type Position = (Spot, Direction);

/// The cheapest way. It may flow into one of `trunks`, which lead to the same name box. Each position
/// tried takes one from `patience`, and without any the search gives up.
pub fn way(
    canvas: &Wiring,
    [from, to]: [&NameBox; 2],
    trunks: &[&[WayCell]],
    patience: &mut usize,
) -> Option<Vec<WayCell>> {
    let cells = (canvas.width * canvas.height) as usize;
    let mut tails: Vec<Option<&[WayCell]>> = vec![None; cells];
    for trunk in trunks {
        // Both lines get an arrowhead just before their junction, so that cell must be straight.
        for index in 1..trunk.len() {
            if canvas.arms(trunk[index].at) == 2 && canvas.is_straight(trunk[index - 1].at) {
                tails[canvas.index(trunk[index].at)?] = Some(&trunk[index..]);
            }
        }
    }
    // On a large canvas a good way found soon is worth more than the best one.
    let guess = |at| to.distance(at) * if cells > 3_000 { 2 } else { 1 };
    let slot = |(at, heading): Position| Some(4 * canvas.index(at)? + heading as usize);
    // The heading in which the cell before was entered, or none at the start.
    let mut came: Vec<Option<Option<Direction>>> = vec![None; 4 * cells];
    let mut open = BinaryHeap::new();
    let mut best: Option<(u32, Position, Vec<WayCell>)> = None;
    for (at, heading) in from.ports().filter(|&(at, _)| canvas.index(at).is_some()) {
        let cost = from.off_centre(at);
        open.push(Reverse((cost + guess(at), cost, (at, heading), None)));
    }
    while let Some(Reverse((estimate, cost, position @ (at, into), before))) = open.pop() {
        if best.as_ref().is_some_and(|&(least, ..)| least <= estimate) {
            break;
        }
        let visit = &mut came[slot(position)?];
        if visit.is_some() {
            continue;
        }
        *visit = Some(before);
        *patience = patience.checked_sub(1)?;
        let mut finish = |cost, ending: Vec<WayCell>| {
            if best.as_ref().is_none_or(|&(least, ..)| cost < least) {
                best = Some((cost, position, ending));
            }
        };
        let is_blank = canvas.is_blank(at);
        if !is_blank && (before.is_none() || !canvas.lies_across(at, into)) {
            continue;
        }
        for out in Direction::ALL {
            let next = at.next(out);
            if out == into.opposite() || (out != into && !is_blank) {
                continue;
            }
            // A lone arrowhead would not tell what kind of link it is.
            let is_head = is_blank && out == into && before.is_some();
            let last_turn = Direction::ALL.into_iter().find(|&turn| to.holds(next.next(turn)));
            if let Some(turn) =
                last_turn.filter(|&turn| is_head && turn != out && canvas.is_blank(next))
            {
                let ending = vec![WayCell { at, into, out }, WayCell { at: next, into, out: turn }];
                finish(
                    cost + step_cost(canvas, ending[0]) + LAST_TURN_COST + to.off_centre(next),
                    ending,
                );
            }
            let tail = canvas.index(next).and_then(|index| tails[index]);
            if let Some(tail) = tail.filter(|_| is_blank && out == into) {
                let ending =
                    [&[WayCell { at, into, out }, WayCell { into, ..tail[0] }], &tail[1..]]
                        .concat();
                finish(cost + step_cost(canvas, ending[0]) + guess(next) + TURN_COST, ending);
            } else if to.holds(next) {
                if is_head {
                    finish(cost + to.off_centre(at), vec![WayCell { at, into, out }]);
                }
            } else if slot((next, out)).is_some_and(|slot| came[slot].is_none()) {
                let cost = cost + step_cost(canvas, WayCell { at, into, out });
                open.push(Reverse((cost + guess(next), cost, (next, out), Some(into))));
            }
        }
    }

    let (_, (mut at, mut out), ending) = best?;
    let mut way = Vec::new();
    while let Some(into) = came[slot((at, out))?]? {
        at = at.next(out.opposite());
        way.push(WayCell { at, into, out });
        out = into;
    }
    way.reverse();
    way.extend(ending);
    Some(way)
}

fn step_cost(canvas: &Wiring, WayCell { at, into, out }: WayCell) -> u32 {
    let is_beside = |side: &Direction| side.is_level() != out.is_level();
    let sides = Direction::ALL.into_iter().filter(is_beside);
    let crowding = sides.filter(|&side| canvas.is_text(at.next(side))).count() as u32;
    (if out.is_level() { LEVEL_COST } else { UPRIGHT_COST })
        + crowding * CROWDING_COST
        + u32::from(out != into) * TURN_COST
        + u32::from(!canvas.is_blank(at)) * CROSSING_COST
}

/// A small loop over or under a name box, where there is room for one.
pub fn round_trip(canvas: &Wiring, name_box: &NameBox) -> Option<Vec<WayCell>> {
    let trip = |away: Direction, height: usize| {
        let width = (name_box.columns.end - name_box.columns.start) as usize;
        let legs = [(away, height - 1), (Direction::Left, width - 1), (away.opposite(), height)];
        let (mut at, mut into) =
            (Spot { x: name_box.columns.end - 1, y: name_box.y }.next(away), away);
        let mut way = Vec::new();
        for out in legs.into_iter().flat_map(|(heading, count)| vec![heading; count]) {
            way.push(WayCell { at, into, out });
            (at, into) = (at.next(out), out);
        }
        way.iter().all(|step| canvas.is_blank(step.at)).then_some(way)
    };
    let shapes =
        [(Direction::Up, 2), (Direction::Down, 2), (Direction::Up, 1), (Direction::Down, 1)];
    shapes.into_iter().find_map(|(away, height)| trip(away, height))
}
