//! Which panes there is room for, and where they go. Neighbours share their borders.

use ratatui::layout::Rect;

/// In the order of `Tab`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pane {
    /// The trie, or another algorithm's own table.
    Table,
    State,
    Matches,
    Text,
    Counters,
    Step,
    Code,
    Note,
}

/// What the input asks of the layout.
#[derive(Clone, Copy, Debug)]
pub struct Wants {
    /// How many arrays C[] there are.
    pub counters: usize,
    pub has_note: bool,
}

impl Wants {
    pub fn panes(self) -> impl Iterator<Item = Pane> {
        use Pane::{Code, Counters, Matches, Note, State, Step, Table, Text};
        let all = [Table, State, Matches, Text, Counters, Step, Code, Note];
        all.into_iter().filter(move |&pane| self.most_rows(pane) > 0)
    }

    fn most_rows(self, pane: Pane) -> u16 {
        match pane {
            Pane::Counters if self.counters == 0 => 0,
            Pane::Counters => self.counters.min(4) as u16 + 1,
            Pane::Note if !self.has_note => 0,
            _ => u16::MAX,
        }
    }
}

/// From top to bottom. `Table` stands for the row that it shares with State and Matches.
const BANDS: [Pane; 5] = [Pane::Text, Pane::Counters, Pane::Table, Pane::Step, Pane::Note];

/// Rows are handed out in this order, each band growing to the height given.
const GROWTH: &[(Pane, u16)] = {
    use Pane::{Counters, Note, Step, Table, Text};
    &[
        (Text, 2),
        (Step, 2),
        (Table, 3),
        (Note, 2),
        (Counters, 1),
        (Text, 3),
        (Step, 3),
        (Text, 4),
        (Counters, 2),
        (Note, 3),
        (Table, 7),
        (Step, 4),
        (Table, 10),
        (Text, 5),
        (Step, 5),
        (Counters, 5),
        (Table, 13),
        (Step, 6),
        (Text, 6),
        (Table, 16),
        (Step, 8),
        (Table, u16::MAX),
    ]
};

const CODE_FROM_WIDTH: u16 = 112;
const CODE_SIZE: (u16, u16) = (47, 17);

/// Each pane with its border.
pub fn arrange(area: Rect, wants: Wants) -> Vec<(Pane, Rect)> {
    let mut panes = Vec::new();
    let mut top = area.y;
    for (pane, rows) in BANDS.into_iter().zip(heights(area.height, wants)).filter(|band| band.1 > 0)
    {
        panes.push((pane, Rect { y: top, height: rows + 2, ..area }));
        top += rows + 1;
    }
    let Some(middle) = panes.iter().position(|band| band.0 == Pane::Table) else {
        return panes;
    };
    let mut row = panes[middle].1;
    let side = Rect { y: row.y, height: top + 1 - row.y, ..area };
    if area.width >= CODE_FROM_WIDTH && side.height >= 12 {
        let side = split_right(&mut { side }, CODE_SIZE.0);
        panes[middle..].iter_mut().for_each(|(_, rect)| rect.width -= side.width - 1);
        row.width -= side.width - 1;
        let code = CODE_SIZE.1.min(side.height - 5);
        panes.push((Pane::Matches, Rect { height: side.height - code + 1, ..side }));
        panes.push((Pane::Code, Rect { y: side.bottom() - code, height: code, ..side }));
    } else if area.width >= 64 {
        panes.push((Pane::Matches, split_right(&mut row, area.width / 4)));
    }
    if area.width >= 44 {
        let width = (u32::from(row.width) * 43 / 100).min(56) as u16;
        panes.push((Pane::State, split_right(&mut row, width)));
    }
    panes[middle].1 = row;
    panes
}

fn heights(height: u16, wants: Wants) -> [u16; BANDS.len()] {
    let (mut heights, mut left) = ([0; BANDS.len()], height.saturating_sub(1));
    for &(pane, wanted) in GROWTH {
        let Some(rows) =
            BANDS.iter().zip(&mut heights).find(|band| *band.0 == pane).map(|band| band.1)
        else {
            continue;
        };
        let border = u16::from(*rows == 0);
        let more = wanted
            .min(wants.most_rows(pane))
            .saturating_sub(*rows)
            .min(left.saturating_sub(border));
        if more > 0 {
            *rows += more;
            left -= more + border;
        }
    }
    heights
}

/// Cuts `width` columns off the right of `rect`, one of which the two then share.
fn split_right(rect: &mut Rect, width: u16) -> Rect {
    let right = Rect { x: rect.right() - width, width, ..*rect };
    rect.width -= width - 1;
    right
}
