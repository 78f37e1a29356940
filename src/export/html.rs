//! What all pages share. Markup is built with `maud`, which escapes whatever is put into it.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::message::{Lang, Phrase};
use crate::picture::{FONTS, palette, role_name};

/// A page is one file, so it may load nothing.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// `style` is one of the sheets in `assets/pages`.
pub fn page(title: &str, lang: Lang, style: &'static str, body: Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang=(lang.tag()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="generator" content="trieline";
                title { (title) }
                link rel="icon" href="data:,";
                style { (PreEscaped(colours())) (PreEscaped(style)) }
            }
            body { (body) }
        }
    };
    page.into_string() + "\n"
}

/// Each colour of the pictures as a variable, which the pictures follow if a theme changes it.
pub fn colours() -> String {
    let rules = palette().map(|(name, colour)| {
        let follow = |paint| format!("[{paint}=\"{colour}\"]{{{paint}:var(--{name})}}");
        let (fill, stroke) = (follow("fill"), follow("stroke"));
        format!(":root{{--{name}:{colour}}}b.{name}{{color:var(--{name})}}{fill}{stroke}\n")
    });
    format!("svg{{font-family:{FONTS}}}\n{}", rules.collect::<String>())
}

pub fn phrases(phrases: &[Phrase]) -> Markup {
    html! {
        @for (role, text) in phrases {
            @if let Some(role) = role { b class=(role_name(*role)) { (text) } } @else { (text) }
        }
    }
}

/// For a button. `path` is drawn in a square of 16 by 16.
pub fn icon(path: &str) -> Markup {
    html! { svg viewBox="0 0 16 16" aria-hidden="true" { path d=(path) {} } }
}
