//! `trieline check --each`: a class's marks, as a table, as JSON or for a spreadsheet.

use std::io::{self, Write};

use serde_json::json;

use super::output::{self, Align};
use crate::check::{Mark, Outcome};
use crate::message::{Lang, Message, msg, visible};

/// Without it, Excel reads the file in the system's old code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn table(out: &mut impl Write, marks: &[Mark], lang: Lang) -> io::Result<()> {
    let headings = [
        msg!("class-program"),
        msg!("class-task"),
        msg!("class-result"),
        msg!("class-faults"),
        msg!("class-time"),
        msg!("class-remarks"),
    ];
    let row = |mark: &Mark| {
        let remarks =
            [(mark.has_noise, msg!("class-noise")), (mark.is_repaired, msg!("class-repaired"))];
        let remarks = remarks.into_iter().filter(|it| it.0).map(|it| it.1.into());
        let cells =
            [task(mark), mark.outcome.word().text(lang), mark.faults.join(", "), seconds(mark)];
        let cells = cells.map(|cell| if cell.is_empty() { "-".to_owned() } else { cell });
        [&[visible::text(&mark.program)][..], &cells, &[Message::list(remarks).text(lang)]].concat()
    };
    let aligns = [Align::Left, Align::Left, Align::Left, Align::Left, Align::Right, Align::Left];
    let headings = Vec::from(headings.map(|heading| heading.text(lang)));
    output::columns(out, &aligns, || [headings.clone()].into_iter().chain(marks.iter().map(row)))?;
    writeln!(out)?;
    // A named fault needs no more words.
    for mark in marks.iter().filter(|mark| mark.faults.is_empty()) {
        if let Some(reason) = &mark.reason {
            writeln!(out, "{}: {}", visible::text(&mark.program), reason.text(lang))?;
        }
    }
    let passed = marks.iter().filter(|mark| mark.outcome == Outcome::Passed).count();
    writeln!(out, "{}", msg!("class-total", passed = passed, all = marks.len()).text(lang))
}

pub fn json(out: &mut impl Write, marks: &[Mark], lang: Lang) -> io::Result<()> {
    marks.iter().try_for_each(|mark| {
        let line = json!({
            "program": mark.program,
            "task": mark.task.as_ref().map(|_| task(mark)),
            "verdict": mark.outcome.name(),
            "faults": mark.faults,
            "seconds": seconds(mark).parse::<f64>().ok(),
            "length": mark.time.map(|(_, length)| length),
            "noise": mark.has_noise,
            "repaired": mark.is_repaired,
            "reason": mark.reason.as_ref().map(|reason| reason.text(lang)),
        });
        output::json_line(out, &line)
    })
}

pub fn csv(out: &mut impl Write, marks: &[Mark], lang: Lang) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(Vec::from(BYTE_ORDER_MARK));
    let headings = "program task verdict faults seconds length noise repaired reason";
    writer.write_record(headings.split(' '))?;
    for mark in marks {
        let cells = [
            mark.program.clone(),
            task(mark),
            mark.outcome.name().to_owned(),
            mark.faults.join(" "),
            seconds(mark),
            mark.time.map(|(_, length)| length.to_string()).unwrap_or_default(),
            mark.has_noise.to_string(),
            mark.is_repaired.to_string(),
            mark.reason.as_ref().map(|reason| reason.text(lang)).unwrap_or_default(),
        ];
        writer.write_record(cells.map(|cell| as_text(&cell)))?;
    }
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. Where
/// its columns are parted by semicolons, one of those starts a cell too.
fn as_text(cell: &str) -> String {
    let guarded =
        |part: &str| match part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
            true => format!("'{part}"),
            false => part.to_owned(),
        };
    visible::text(cell).split(';').map(guarded).collect::<Vec<_>>().join(";")
}

fn task(mark: &Mark) -> String {
    mark.task.as_deref().unwrap_or_default().trim_start_matches("--format ").to_owned()
}

fn seconds(mark: &Mark) -> String {
    mark.time.map(|(time, _)| format!("{:.2}", time.as_secs_f64())).unwrap_or_default()
}
