//! What each request of the page's script does.

use anyhow::Result;
use maud::html;
use serde_json::{Value, json};

use super::address::{Address, Key, Mistake};
use super::form::{Form, bars};
use super::opening::{Opening, fields_of};
use super::session::Session;
use super::upload;
use crate::export::html::colours;
use crate::export::slides::player;
use crate::faults::Fault;
use crate::input::{Input, RawProblem};
use crate::lesson::Opened;
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;

/// All that the module remembers between two requests.
#[derive(Default)]
pub struct Front {
    /// The last input that was free of mistakes.
    session: Option<Session>,
}

/// A request, with what all kinds of them share.
struct Request<'a> {
    json: &'a Value,
    /// That of the page, unless an address names another.
    lang: Lang,
    watch: &'a mut dyn ProgressWatcher,
}

impl Request<'_> {
    fn text(&self, key: &str) -> &str {
        self.json[key].as_str().unwrap_or_default()
    }

    /// The fields that have been edited since the last good input.
    fn changes(&self) -> Address {
        let mut changes = Address::default();
        for (name, values) in self.json["changes"].as_object().into_iter().flatten() {
            let values = values.as_array().into_iter().flatten().filter_map(Value::as_str);
            if let Some(key) = Key::named(name) {
                changes.set_all(key, values.map(str::to_owned).collect());
            }
        }
        changes
    }
}

impl Front {
    /// Whatever fails leaves the last good input open.
    pub fn answer(
        &mut self,
        json: &Value,
        file: Vec<u8>,
        watch: &mut dyn ProgressWatcher,
    ) -> Value {
        let lang = json["lang"].as_str().and_then(Lang::named).unwrap_or(Lang::En);
        let mut request = Request { json, lang, watch };
        let looks = Address::looks(request.text("address"));
        request.lang = looks.choice(Key::Lang).ok().flatten().unwrap_or(lang);
        self.dispatch(&mut request, file).unwrap_or_else(|error| {
            let (field, words) = blamed(error);
            let words = words.text(request.lang);
            match field.filter(|_| request.text("do") == "edit") {
                Some(field) => json!({ "mistake": { "field": field.name(), "words": words } }),
                None => json!({ "alert": words }),
            }
        })
    }

    fn dispatch(&mut self, request: &mut Request<'_>, file: Vec<u8>) -> Result<Value> {
        let (json, lang) = (request.json, request.lang);
        match json["do"].as_str().unwrap_or_default() {
            "greet" => return Ok(json!({ "style": colours(), "bars": bars(lang).into_string() })),
            "open" => return self.open_link(request),
            "edit" => return self.edit(request),
            _ => {}
        }
        let (session, watch) =
            (self.session.as_mut().ok_or(msg!("web-trapped"))?, &mut *request.watch);
        match json["do"].as_str().unwrap_or_default() {
            "file" => return self.open_file(request, file),
            "random" => return self.open_random(request),
            "break" => return self.break_rule(request),
            "remake" => return self.remake(request),
            "menu" => {
                let menu = session.menu(json["name"].as_str().unwrap_or_default(), watch)?;
                return Ok(json!({ "menu": menu.into_string() }));
            }
            "save" => return session.save(json, watch),
            "handout" => return Ok(json!({ "handout": session.handout(watch)? })),
            "count" => {
                session.numbering.count_on();
                return Ok(json!({ "outline": session.outline(watch)? }));
            }
            "why" => session.why(json["subject"].as_str(), watch)?,
            "lead" => session.take_lead(json["line"].as_u64().map(|line| line as usize), watch)?,
            _ => return session.go(json, watch),
        }
        Ok(json!({ "frame": session.frame(watch)? }))
    }

    /// A damaged link says what is wrong. It shows the first example if nothing else is open.
    fn open_link(&mut self, request: &mut Request<'_>) -> Result<Value> {
        let fragment = request.json["address"].as_str().unwrap_or_default();
        let mut open = |address: Result<Address, Message>| {
            let mut session = Session::open(Opening::of(address?)?, request.lang, request.watch)?;
            let complaint = session.arrive(request.watch)?;
            Ok((session, complaint))
        };
        let (session, complaint) = match open(Address::parse(fragment)) {
            Ok(opened) => opened,
            Err(error) => {
                let complaint = msg!("link-damaged", cause = blamed(error).1);
                if self.session.is_some() {
                    return Err(complaint.into());
                }
                (open(Ok(Address::looks(fragment)))?.0, Some(complaint))
            }
        };
        let mut reply = self.show_page(session, request)?;
        reply["alert"] = json!(complaint.map(|complaint| complaint.text(request.lang)));
        Ok(reply)
    }

    /// It starts from the request's address, and so works after a restart too.
    fn edit(&mut self, request: &mut Request<'_>) -> Result<Value> {
        let opening = Opening::of(Address::parse(request.text("address"))?)?;
        let is_for_task = self.session.as_ref().is_some_and(Session::offers_task);
        let session = self.reopen(opening.edited(&request.changes(), is_for_task), request)?;
        self.show(session, request)
    }

    /// At the place of the input that is open.
    fn reopen(&self, opening: Opening, request: &mut Request<'_>) -> Result<Session> {
        let mut session = Session::open(opening, request.lang, request.watch)?;
        if let Some(before) = &self.session {
            session.follow(&before.stepper, request.watch)?;
        }
        Ok(session)
    }

    /// The input that is open, to be changed.
    fn opening(&self) -> Result<Opening, Message> {
        Opening::of(self.session.as_ref().map(|it| it.opening.address()).unwrap_or_default())
    }

    /// The page anew, perhaps in another language. The form keeps what has been typed, mistakes too.
    fn remake(&mut self, request: &mut Request<'_>) -> Result<Value> {
        let mut opening = self.opening()?;
        if let Some(lang) = Lang::named(request.text("to")) {
            opening.fields.set(Key::Lang, lang.tag());
        }
        let session = self.reopen(opening, request)?;
        self.show_page(session, request)
    }

    fn open_random(&mut self, request: &mut Request<'_>) -> Result<Value> {
        let model = &self.session.as_ref().ok_or(msg!("web-trapped"))?.stepper;
        let mut random = fastrand::Rng::with_seed(request.json["seed"].as_u64().unwrap_or(0));
        let (raw, mut changes) =
            (RawProblem::random_like(model.problem(), &mut random), Address::default());
        changes.set_all(Key::Pattern, raw.patterns);
        changes.set(Key::Text, raw.text);
        let session = self.reopen(self.opening()?.edited(&changes, false), request)?;
        self.show_page(session, request)
    }

    fn open_file(&mut self, request: &mut Request<'_>, bytes: Vec<u8>) -> Result<Value> {
        let (address, opened) = upload::read(request.text("name"), bytes)?;
        let mut session = self.open_other(address, request)?;
        let first_case = opened.input.only_first_case();
        // Only the file's own lines can be warned about by their places.
        (session.stepper.warnings, session.stepper.remark) =
            (opened.input.warnings, opened.input.remark);
        session.stepper.warnings.extend(first_case);
        self.show_page(session, request)
    }

    /// Another input, with the same looks of the page.
    fn open_other(&self, address: Address, request: &mut Request<'_>) -> Result<Session> {
        let looks = self.session.as_ref().map(Session::looks).unwrap_or_default();
        Session::open(Opening::of(address.with(&looks))?, request.lang, request.watch)
    }

    /// Goes to where the broken run parts from the right one. If it never does on this input, the
    /// request asks for a small input on which it does.
    fn break_rule(&mut self, request: &mut Request<'_>) -> Result<Value> {
        let (fault, mut opening) = (Fault::named(request.text("fault")), self.opening()?);
        let method = self.session.as_ref().map(|it| it.stepper.plan().method).unwrap_or_default();
        opening.fields.set(Key::Beside, "");
        opening.fields.set(Key::Fault, fault.map_or("", Named::name));
        let mut session = match fault.filter(|_| request.json["needsInput"] == true) {
            None => self.reopen(opening, request)?,
            Some(fault) => {
                let shown = Stepper::showing(fault, method, request.watch)?;
                let input = Input::of(shown.problem().clone(), Vec::new());
                self.open_other(fields_of(Some(&Opened { input, script: shown.script })), request)?
            }
        };
        session.stepper.break_rule(fault, request.watch)?;
        self.show_page(session, request)
    }

    /// Makes `session` the one that is open.
    fn show(&mut self, mut session: Session, request: &mut Request<'_>) -> Result<Value> {
        let reply = json!({
            "address": session.opening.address().to_string(),
            "heading": session.heading(),
            "view": session.opening.fields.get(Key::View),
            "idleFields": Form { fields: &session.opening.fields, lang: session.lang }.idle_fields(),
            "outline": session.outline(request.watch)?,
            "frame": session.frame(request.watch)?,
        });
        self.session = Some(session);
        Ok(reply)
    }

    /// The same, with the whole page made anew.
    fn show_page(&mut self, session: Session, request: &mut Request<'_>) -> Result<Value> {
        let (fields, lang) =
            (session.opening.fields.clone().with(&request.changes()), session.lang);
        let more_keys = [
            (&["w"][..], msg!("web-key-why")),
            (&["e"], msg!("key-edit")),
            (&["o"], msg!("key-examples")),
            (&["f"], msg!("key-break")),
        ];
        let page = html! {
            (Form { fields: &fields, lang }.markup())
            (player::markup(html! {}, &more_keys, msg!("web-touch"), lang))
        };
        let page = json!({
            "markup": page.into_string(),
            "bars": bars(lang).into_string(),
            "lang": lang.tag(),
            "isEmbedded": fields.is_on(Key::Embed)?,
        });
        let mut reply = self.show(session, request)?;
        reply["page"] = page;
        Ok(reply)
    }
}

/// The words of an error, and the field that it belongs to.
fn blamed(error: anyhow::Error) -> (Option<Key>, Message) {
    match error.downcast() {
        Ok(Mistake(key, words)) => (Some(key), words),
        Err(error) => {
            (None, error.downcast().unwrap_or_else(|it| Message::verbatim(it.to_string())))
        }
    }
}
