//! The one table of keys. Dispatch, the footer, the help and the manual's page all come from it.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::timeline::Move;

/// What a key or a click asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Go(Move),
    GoTo,
    /// To a later or an earlier case of a judge's file.
    Case(i8),
    Play,
    Faster,
    Slower,
    NextPane,
    PreviousPane,
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
    /// The cursor in the text: by a symbol, and by a word.
    Across(i8),
    AcrossWord(i8),
    LookUp,
    Counts,
    WholeWords,
    Enter,
    Zoom,
    WholeCode,
    Graph,
    AllLinks,
    /// Columns to the right, and rows down.
    Pan(i8, i8),
    Export,
    Algorithm,
    Mode,
    Facts,
    Breakpoint,
    Breakpoints,
    Continue,
    ContinueBack,
    Why,
    Return,
    NextNote,
    PreviousNote,
    Edit,
    /// Between the input before the last edit and the one after it.
    UndoEdit,
    Examples,
    Save,
    Quiz,
    Break,
    ShowFault,
    Language,
    Apply,
    Random,
    Undo,
    Redo,
    Help,
    Close,
    Suspend,
    Quit,
}

impl Action {
    /// How many rows it moves down a list, if it is one that does.
    pub fn rows(self, page: isize) -> Option<isize> {
        Some(match self {
            Action::Up => -1,
            Action::Down => 1,
            Action::PageUp => -page,
            Action::PageDown => page,
            Action::First => -isize::MAX,
            Action::Last => isize::MAX,
            _ => return None,
        })
    }
}

/// Who gets the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Stepper,
    Menu,
    Form,
    Editor,
    Quiz,
    /// A quiz in which letters are typed.
    Answer,
    Lookup,
    /// A cursor in the wrapped text. The stepper gets the keys that it has no use for.
    Cursor,
}

impl Context {
    /// Whether a letter is text here, and no command.
    pub fn is_typing(self) -> bool {
        matches!(self, Context::Form | Context::Editor | Context::Answer | Context::Lookup)
    }

    #[cfg(test)]
    pub const ALL: [Context; 8] = {
        use Context::{Answer, Cursor, Editor, Form, Lookup, Menu, Quiz, Stepper};
        [Stepper, Menu, Form, Editor, Quiz, Answer, Lookup, Cursor]
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Ctrl(char),
}

/// A line of the help: one action, or two that go opposite ways.
pub struct KeyRow {
    /// The help is the message `key-<id>`, and the footer's word is `hint-<id>`.
    pub id: &'static str,
    pub bindings: &'static [(Action, &'static [Key])],
    /// The footer drops the highest ranks first. Rank 0 is never in it.
    pub rank: u8,
}

/// The rows that the help shows first, apart from their groups.
pub const FIRST: [&str; 8] =
    ["symbol", "step", "note", "examples", "edit", "algorithm", "why", "quit"];

/// The rows with which the help's groups begin. A group's title is the message `keys-from-<id>`.
pub const GROUPS: [&str; 5] = ["symbol", "pane", "look-up", "note", "language"];

const fn c(letter: char) -> Key {
    Key::Plain(KeyCode::Char(letter))
}

const fn row(id: &'static str, rank: u8, bindings: &'static [(Action, &'static [Key])]) -> KeyRow {
    KeyRow { id, bindings, rank }
}

pub fn table(context: Context) -> &'static [KeyRow] {
    use Action::*;
    use Key::{Ctrl, Plain};
    use KeyCode as K;
    const CLOSE: KeyRow = row("close", 1, &[(Close, &[Plain(K::Esc)])]);
    const CANCEL: KeyRow = KeyRow { id: "cancel", ..CLOSE };
    const QUIT: KeyRow = row("quit", 1, &[(Quit, &[c('q'), Ctrl('c')])]);
    const INTERRUPT: KeyRow = row("quit", 0, &[(Quit, &[Ctrl('c')])]);
    const SUSPEND: KeyRow = row("suspend", 0, &[(Suspend, &[Ctrl('z')])]);
    const LANGUAGE: KeyRow = row("language", 0, &[(Language, &[c('L')])]);
    const HELP: KeyRow = row("help", 1, &[(Help, &[c('?'), Plain(K::F(1))])]);
    const FIELD: KeyRow =
        row("field", 2, &[(NextPane, &[Plain(K::Tab)]), (PreviousPane, &[Plain(K::BackTab)])]);
    const SHOW_FAULT: KeyRow = row("show-fault", 1, &[(ShowFault, &[c('F')])]);
    const UNDO: KeyRow = row("undo", 3, &[(Undo, &[Ctrl('z')]), (Redo, &[Ctrl('y')])]);
    const CHOOSE: KeyRow = row("choose", 1, &[(Enter, &[Plain(K::Enter)])]);
    const PAGE: KeyRow =
        row("page", 0, &[(PageUp, &[Plain(K::PageUp)]), (PageDown, &[Plain(K::PageDown)])]);
    const LIST_ENDS: KeyRow = row(
        "list-ends",
        0,
        &[(First, &[Plain(K::Home), c('U')]), (Last, &[Plain(K::End), c('D')])],
    );
    const UP_DOWN: &[(Action, &[Key])] =
        &[(Up, &[Plain(K::Up), c('k')]), (Down, &[Plain(K::Down), c('j')])];

    #[rustfmt::skip]
    const STEPPER: &[KeyRow] = &[
        row("symbol", 1, &[
            (Go(Move::RoundBack), &[Plain(K::Left), c('h'), Plain(K::PageUp)]),
            (Go(Move::Round), &[Plain(K::Right), c('l'), c(' '), Plain(K::PageDown)]),
        ]),
        row("step", 3, &[(Go(Move::StepBack), &[c(',')]), (Go(Move::Step), &[c('.')])]),
        row("match", 4, &[(Go(Move::MatchBack), &[c('N')]), (Go(Move::Match), &[c('n')])]),
        row("phase", 11, &[(Go(Move::PhaseBack), &[c('[')]), (Go(Move::Phase), &[c(']')])]),
        row("ends", 0, &[(Go(Move::Start), &[Plain(K::Home), c('<')]), (Go(Move::End), &[Plain(K::End), c('>')])]),
        row("go-to", 0, &[(GoTo, &[c('g')])]),
        row("case", 2, &[(Case(-1), &[c('(')]), (Case(1), &[c(')')])]),
        row("play", 5, &[(Play, &[c('p')])]),
        row("speed", 0, &[(Slower, &[c('-')]), (Faster, &[c('+'), c('=')])]),
        row("pane", 12, &[(NextPane, &[Plain(K::Tab)]), (PreviousPane, &[Plain(K::BackTab)])]),
        row("select", 0, UP_DOWN),
        row("page", 0, &[(PageUp, &[c('u'), Ctrl('u')]), (PageDown, &[c('d'), Ctrl('d')])]),
        row("list-ends", 0, &[(First, &[c('U')]), (Last, &[c('D')])]),
        row("enter", 0, &[(Enter, &[Plain(K::Enter)])]),
        row("zoom", 0, &[(Zoom, &[c('z')])]),
        row("whole-code", 0, &[(WholeCode, &[c('Z')])]),
        row("graph", 9, &[(Graph, &[c('v')])]),
        row("all-links", 6, &[(AllLinks, &[c('V')])]),
        row("pan-across", 0, &[(Pan(-8, 0), &[Key::Shift(K::Left)]), (Pan(8, 0), &[Key::Shift(K::Right)])]),
        row("pan-down", 0, &[(Pan(0, -3), &[Key::Shift(K::Up), c('K')]), (Pan(0, 3), &[Key::Shift(K::Down), c('J')])]),
        row("export", 0, &[(Export, &[c('x')])]),
        row("facts", 0, &[(Facts, &[c('i')])]),
        row("look-up", 8, &[(LookUp, &[c('/'), Ctrl('f')])]),
        row("counts", 0, &[(Counts, &[c('#')])]),
        row("breakpoint", 0, &[(Breakpoint, &[c('b')]), (Breakpoints, &[c('B')])]),
        row("continue", 2, &[(ContinueBack, &[c('C')]), (Continue, &[c('c')])]),
        row("why", 8, &[(Why, &[c('w')])]),
        row("return", 1, &[(Return, &[Plain(K::Backspace)])]),
        row("note", 2, &[(PreviousNote, &[c('{')]), (NextNote, &[c('}')])]),
        row("edit", 7, &[(Edit, &[c('e')])]),
        row("undo-edit", 2, &[(UndoEdit, &[c('E')])]),
        row("algorithm", 13, &[(Algorithm, &[c('a')])]),
        row("mode", 0, &[(Mode, &[c('m')])]),
        row("whole-words", 0, &[(WholeWords, &[c('W')])]),
        row("examples", 1, &[(Examples, &[c('o')])]),
        row("save", 0, &[(Save, &[c('s')])]),
        row("quiz", 10, &[(Quiz, &[c('t')])]),
        row("break", 0, &[(Break, &[c('f')])]),
        SHOW_FAULT,
        LANGUAGE,
        HELP,
        KeyRow { rank: 0, ..CLOSE },
        SUSPEND,
        QUIT,
    ];
    const MENU: &[KeyRow] = &[
        row("move", 2, UP_DOWN),
        row("page", 0, &[(PageUp, &[Plain(K::PageUp)]), (PageDown, &[Plain(K::PageDown), c(' ')])]),
        LIST_ENDS,
        CHOOSE,
        SHOW_FAULT,
        LANGUAGE,
        KeyRow { rank: 0, ..HELP },
        CLOSE,
        SUSPEND,
        QUIT,
    ];
    const FORM: &[KeyRow] = &[
        row("accept", 1, &[(Enter, &[Plain(K::Enter)])]),
        FIELD,
        KeyRow { rank: 0, ..UNDO },
        CANCEL,
        INTERRUPT,
    ];
    const EDITOR: &[KeyRow] = &[
        row("apply", 1, &[(Apply, &[Plain(K::F(2)), Ctrl('s')])]),
        FIELD,
        row("random", 2, &[(Random, &[Plain(K::F(5)), Ctrl('r')])]),
        UNDO,
        CANCEL,
        INTERRUPT,
    ];
    const QUIZ: &[KeyRow] = &[
        row(
            "answer",
            1,
            &[(Enter, &[Plain(K::Enter), Plain(K::Right), c(' '), Plain(K::PageDown)])],
        ),
        row("look", 2, UP_DOWN),
        LANGUAGE,
        row("end-quiz", 1, &[(Close, &[Plain(K::Esc), c('t')])]),
        SUSPEND,
        QUIT,
    ];
    const ANSWER: &[KeyRow] = &[
        row("answer", 1, &[(Enter, &[Plain(K::Enter), Plain(K::Right), Plain(K::PageDown)])]),
        row("look", 2, &[(Up, &[Plain(K::Up)]), (Down, &[Plain(K::Down)])]),
        KeyRow { id: "end-quiz", ..CLOSE },
        SUSPEND,
        INTERRUPT,
    ];
    const LOOKUP: &[KeyRow] = &[
        row("move", 2, &[(Up, &[Plain(K::Up)]), (Down, &[Plain(K::Down)])]),
        PAGE,
        CHOOSE,
        KeyRow { rank: 0, ..UNDO },
        CANCEL,
        INTERRUPT,
    ];
    #[rustfmt::skip]
    const CURSOR: &[KeyRow] = &[
        row("cursor", 2, &[(Across(-1), &[Plain(K::Left), c('h')]), (Across(1), &[Plain(K::Right), c('l')])]),
        row("row", 2, UP_DOWN),
        row("word", 3, &[(AcrossWord(-1), &[Key::Shift(K::Left)]), (AcrossWord(1), &[Key::Shift(K::Right)])]),
        PAGE,
        LIST_ENDS,
        row("go-there", 1, &[(Enter, &[Plain(K::Enter)])]),
        row("why", 1, &[(Why, &[c('w')])]),
        row("stop-here", 4, &[(Breakpoint, &[c('b')])]),
        CANCEL,
    ];
    match context {
        Context::Lookup => LOOKUP,
        Context::Cursor => CURSOR,
        Context::Stepper => STEPPER,
        Context::Menu => MENU,
        Context::Form => FORM,
        Context::Editor => EDITOR,
        Context::Quiz => QUIZ,
        Context::Answer => ANSWER,
    }
}

pub fn action(context: Context, event: KeyEvent) -> Option<Action> {
    let key = Key::of(event)?;
    let others = if context == Context::Cursor { table(Context::Stepper) } else { &[] };
    let mut bindings = table(context).iter().chain(others).flat_map(|row| row.bindings);
    bindings.find(|(_, keys)| keys.contains(&key)).map(|&(action, _)| action)
}

/// The Latin character on the same key as a Russian one.
fn on_latin_layout(letter: char) -> char {
    const RUSSIAN: &str = "йцукенгшщзхъфывапролджэячсмитьбюЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ№";
    const LATIN: &str = "qwertyuiop[]asdfghjkl;'zxcvbnm,.QWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>#";
    RUSSIAN.chars().zip(LATIN.chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1)
}

impl Key {
    /// A character has had its Shift already. Windows reports AltGr as Ctrl with Alt.
    fn of(KeyEvent { code, modifiers, .. }: KeyEvent) -> Option<Key> {
        let held = |modifier| modifiers.contains(modifier);
        match (code, held(KeyModifiers::CONTROL), held(KeyModifiers::ALT)) {
            (KeyCode::Char(letter), true, false) => {
                Some(Key::Ctrl(on_latin_layout(letter).to_ascii_lowercase()))
            }
            (KeyCode::Char(_), false, true) => None,
            (KeyCode::Char(letter), ..) => Some(c(on_latin_layout(letter))),
            (KeyCode::Left | KeyCode::Right | KeyCode::Up | KeyCode::Down, ..)
                if held(KeyModifiers::SHIFT) =>
            {
                Some(Key::Shift(code))
            }
            _ => Some(Key::Plain(code)),
        }
    }

    /// As it is written on the key.
    pub fn label(self) -> String {
        let name = match self {
            Key::Ctrl(letter) => return format!("Ctrl-{}", letter.to_ascii_uppercase()),
            Key::Shift(code) => return format!("Shift-{}", Key::Plain(code).label()),
            Key::Plain(KeyCode::F(number)) => return format!("F{number}"),
            Key::Plain(KeyCode::Char(' ')) => "Space",
            Key::Plain(KeyCode::Char(letter)) => return letter.to_string(),
            Key::Plain(KeyCode::Left) => "←",
            Key::Plain(KeyCode::Right) => "→",
            Key::Plain(KeyCode::Up) => "↑",
            Key::Plain(KeyCode::Down) => "↓",
            Key::Plain(KeyCode::PageUp) => "PgUp",
            Key::Plain(KeyCode::PageDown) => "PgDn",
            Key::Plain(KeyCode::BackTab) => "Shift-Tab",
            Key::Plain(code) => return format!("{code:?}"),
        };
        name.to_owned()
    }
}

impl KeyRow {
    /// Every key.
    pub fn label(&self) -> String {
        let keys = |keys: &[Key]| keys.iter().map(|key| key.label()).collect::<Vec<_>>().join(" ");
        self.bindings.iter().map(|(_, all)| keys(all)).collect::<Vec<_>>().join(" / ")
    }

    /// The first key of each action, or of the first action alone where that is a long name.
    pub fn short_labels(&self) -> Vec<(Action, String)> {
        let mut labels: Vec<_> =
            self.bindings.iter().map(|&(action, keys)| (action, keys[0].label())).collect();
        if labels[0].1.chars().count() > 1 {
            labels.truncate(1);
        }
        labels
    }
}
