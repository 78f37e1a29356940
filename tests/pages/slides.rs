//! The files. `browser` tests what the page does.

use super::*;

fn frames(page: &str) -> Vec<Value> {
    let deck: Value =
        serde_json::from_str(captures(r#"application/json">(.*?)</script>"#, page)[0]).unwrap();
    deck["frames"].as_array().unwrap().clone()
}

fn written(svg: &str) -> String {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.is_text());
    texts.flat_map(|node| node.text().unwrap().split_whitespace()).collect()
}

#[test]
fn classic_is_one_small_file_with_a_frame_for_each_step() {
    let desk = Desk::new();
    let page = desk.page("slides --example classic");
    assert!(page.len() < 1_000_000 && !page.contains("://"));
    assert_eq!(frames(&page).len(), desk.trace("--example classic").len());
    assert_eq!(frames(&desk.page("slides --example classic --notes")).len(), 8);
}

#[test]
fn a_run_that_is_too_long_is_refused_with_a_stretch_that_fits() {
    let desk = Desk::new();
    std::fs::write(desk.path("text"), "abaab".repeat(20_000)).unwrap();
    for method in desk.methods() {
        let line = format!("slides -p aba -p ab text {method}");
        let refusal = desk.refusal(&format!("{line} -o page.html"));
        let to: u64 = captures(r"--from 1 --to (\d+)", &refusal)[0].parse().unwrap();
        assert!(to > 50, "{refusal}");
        let late = frames(&desk.page(&format!("{line} --from 90000 --to 90010")));
        let is_near = |frame: &Value| frame["position"].as_u64().unwrap().abs_diff(90_005) < 10;
        assert!(late.len() > 4 && late.iter().all(is_near), "{method}");
    }
    let refusal = desk.refusal("slides -p aba text -o page.html");
    desk.page(&format!("slides -p aba text {}", captures(r"(--from \d+ --to \d+)", &refusal)[0]));
}

#[test]
fn a_stretch_has_the_steps_of_its_positions() {
    let (desk, input) = (Desk::new(), "--example classic");
    let positions = |flags| {
        strings(
            frames(&desk.page(&format!("slides {input} {flags}"))).iter().map(|it| &it["position"]),
        )
    };
    let trace = desk.trace(input);
    let within = trace.iter().map(|step| &step["pos"]).filter(|&pos| pos == 4 || pos == 5);
    assert_eq!(positions("--from 4 --to 5"), strings(within));
    assert_eq!(
        positions("--to 2").len(),
        trace.iter().filter(|step| step["pos"].as_u64() <= Some(2)).count()
    );
}

#[test]
fn a_folder_gets_a_picture_of_one_size_for_each_step() {
    let (desk, input) = (Desk::new(), awkward_input());
    desk.succeed(&format!("slides {input} --from 8 --to 20 -o new/frames/"));
    let mut trace = desk.trace(&input);
    trace.retain(|step| (8..=20).contains(&step["pos"].as_u64().unwrap()));
    assert_eq!(
        desk.files("new/frames"),
        strings((1..=trace.len()).map(|it| format!("{it:04}.svg")))
    );
    let pictures =
        strings(desk.files("new/frames").iter().map(|it| desk.read(&format!("new/frames/{it}"))));
    for (picture, step) in pictures.iter().zip(trace) {
        let sentence: String = step["text"].as_str().unwrap().split_whitespace().collect();
        assert!(written(picture).ends_with(&sentence), "{sentence}");
        assert_eq!(picture.lines().nth(1), pictures[0].lines().nth(1));
    }
    let shorter = desk.run(&format!("slides {input} --from 1 --to 1 -o new/frames"), "");
    assert!(
        String::from_utf8(shorter.stderr).unwrap().contains("0002.svg and the pictures after it")
    );
}

#[test]
fn notes_become_pictures_with_their_words() {
    let desk = Desk::new();
    desk.succeed("slides --example classic --notes -o svg/");
    assert!(written(&desk.read("svg/0006.svg")).contains("Onesymbolgavetwomatches."));
    desk.succeed("slides --example classic --notes --from 5 --png -o png/");
    assert_eq!(desk.files("png"), ["0001.png", "0002.png"]);
    assert!(std::fs::read(desk.path("png/0002.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn what_cannot_be_slides_is_refused_with_the_mend() {
    let desk = Desk::new();
    for (flags, mend) in [
        ("-o class.pdf", ".html"),
        ("--png -o class.html", "folder"),
        ("--from 7 -o class.html", "from 0 to 6"),
        ("--from 3 --to 2 -o class.html", "Swap"),
        ("--notes -o frames/", "Leave it out"),
        ("", "--output"),
    ] {
        assert!(desk.refusal(&format!("slides -p he -t ushers {flags}")).contains(mend), "{flags}");
    }
}
