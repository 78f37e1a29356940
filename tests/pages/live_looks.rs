//! How the live page looks on a phone and on a projector, and to a screen reader.

use serde_json::json;

use super::viewer::{OUT_OF_SIGHT, Viewer};

const SMALL_BUTTONS: &str = "all('button, select').filter((it) => it.offsetWidth
    && Math.min(it.offsetWidth, it.offsetHeight) < 44).map((it) => it.outerHTML)";

/// The least contrast, as WCAG defines it, of a role's colour on what it is written on.
const LEAST_CONTRAST: &str = r#"(() => {
    const colour = (name) => [1, 3, 5].map((at) => parseInt(getComputedStyle(document.body)
        .getPropertyValue(`--${name}`).trim().substr(at, 2), 16) / 255);
    const light = (rgb) => rgb.map((it) => it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4)
        .reduce((sum, it, index) => sum + it * [0.2126, 0.7152, 0.0722][index], 0.05);
    const roles = "current fail output written match dropped muted faint-ink".split(" ").map(colour);
    const tint = (ink) => ink.map((it, index) => 0.15 * it + 0.85 * colour("paper")[index]);
    const ratios = roles.flatMap((ink) => [colour("paper"), colour("tile"), tint(ink)].map((it) => light(it) / light(ink)));
    return Math.min(...ratios.map((it) => Math.max(it, 1 / it)));
})()"#;

#[test]
#[ignore = "needs Chromium"]
fn on_a_phone_the_pictures_and_the_words_are_in_sight_and_the_buttons_are_large() {
    let mut viewer = Viewer::new();
    for (width, height) in [(390, 664), (750, 342), (667, 331)] {
        viewer.browser.resize(width, height);
        for link in ["example=classic", "example=tour&lang=ru", "example=kmp-borders"] {
            viewer.open_live(link);
            assert_eq!(viewer.settled(OUT_OF_SIGHT), "", "{link} at {width}x{height}");
            viewer.click("#more");
            assert_eq!(viewer.settled(SMALL_BUTTONS), json!([]));
            assert_eq!(viewer.settled("document.documentElement.scrollWidth"), width);
        }
    }
    // The keyboard takes the lower part of the screen.
    for (width, height) in [(390, 350), (750, 190)] {
        viewer.browser.resize(390, 664);
        viewer.open_live("example=classic&at=4&lang=ru");
        viewer.after("t");
        viewer.browser.resize(width, height);
        viewer.wait_until("!!maybe('.is-cramped')");
        let are_seen = "all('.window, .question').every((it) => it.offsetHeight > 60 || it.matches('.question'))
            && one('.question').getBoundingClientRect().bottom <= innerHeight";
        assert_eq!(viewer.settled(are_seen), true, "{width}x{height}");
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn on_a_projector_a_long_text_keeps_its_size() {
    let mut viewer = Viewer::new();
    for (width, height) in [(1024, 768), (1280, 720), (1920, 1080)] {
        viewer.browser.resize(width, height);
        viewer.open_live(&format!("pattern=aba&text={}&at=250", "abaab".repeat(100)));
        let size = r#"{ const it = one('[data-why="position 249"] text');
            return it.getScreenCTM().a * it.getAttribute('font-size') }"#;
        assert!(viewer.settled(size).as_f64().unwrap() > f64::from(height) / 50.0, "{width}");
    }
    viewer.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn colours_can_be_read_and_every_control_has_a_name() {
    let mut viewer = Viewer::new();
    viewer.open_live("example=classic&at=4&algo=rabin-karp");
    for _ in ["light", "dark"] {
        let contrast = viewer.settled(LEAST_CONTRAST).as_f64().unwrap();
        assert!(contrast >= 4.5, "{contrast}");
        viewer.click("#theme");
    }
    assert_eq!(viewer.settled("!!one('.sentence').closest('[aria-live]')"), true);
    for button in ["#more", "#save"] {
        viewer.click(button);
        viewer.after("");
        let tree = viewer.browser.call("Accessibility.getFullAXTree", json!({}));
        let roles = ["button", "textbox", "combobox", "slider", "spinbutton", "link", "dialog"];
        let nodes = tree["nodes"].as_array().unwrap().iter();
        let controls: Vec<_> =
            nodes.filter(|it| roles.iter().any(|role| it["role"]["value"] == *role)).collect();
        assert!(controls.len() > 8);
        for control in controls {
            assert_ne!(control["name"]["value"].as_str().unwrap_or(""), "", "{control}");
        }
    }
    viewer.finish();
}
