// Showing what the module replies.

/** How many milliseconds the page must rest before the module counts more of a long run's slides. */
const REST = 250;

/** What is worked out while nobody waits. */
const background = { timer: 0, handout: /** @type {?Frame[]} */ (null) };

/** @param {LiveReply} reply */
function apply(reply) {
  if (reply.page) showPage(reply.page);
  if (reply.address !== undefined) {
    [address.input, background.handout, player.frame] = [reply.address, null, null];
    quiz.answers.clear();
    one("h1").innerHTML = reply.heading ?? "";
    document.title = `${one("h1").firstChild?.textContent} · trieline`;
    for (const own of all("[data-field]")) own.hidden = !!reply.idleFields?.includes(own.dataset.field ?? "");
    if (reply.view && !form.changes.view) field("[name=view]").value = reply.view;
    showMistake();
  }
  if (reply.mistake) showMistake(reply.mistake);
  if (reply.outline) showOutline(reply.outline);
  showAlert(reply.alert);
  present(reply);
  workInBackground(REST);
}

/** @param {NonNullable<LiveReply["page"]>} page */
function showPage({ markup, bars, lang, isEmbedded }) {
  document.documentElement.lang = lang;
  one("#bars").innerHTML = bars;
  keepingFocus(() => { one("#page").innerHTML = markup; });
  one("#input").hidden = isEmbedded;
  tidyForm();
}

/** @param {?string} [words] */
function showAlert(words) {
  one("#alert").hidden = !words;
  one("#alert p").textContent = words ?? "";
}

/** Counts the slides, and then draws the pages to print, because printing cannot wait for them. @param {number} delay */
function workInBackground(delay) {
  clearTimeout(background.timer);
  background.timer = setTimeout(async () => {
    if (engine.isFresh || (player.outline?.isComplete && background.handout)) return;
    if (player.tasks.length) return workInBackground(REST);
    const reply = await send({ do: player.outline?.isComplete ? "handout" : "count" });
    if (reply.alert) return showAlert(reply.alert);
    if (reply.outline) showOutline(reply.outline);
    background.handout = reply.handout ?? null;
    workInBackground(player.tasks.length ? REST : 0);
  }, delay);
}

/** Makes a request in its turn, and shows the reply. @param {LiveRequest} request */
function act(request) {
  play(false);
  inTurn(async () => change(await call(request)));
}

/** @param {string} [subject] With none, the module chooses what this step is about. */
function askWhy(subject) {
  if (player.frame?.question) return;
  act({ do: "why", subject });
  inTurn(() => maybe(".why")?.scrollIntoView({ block: "nearest" }));
}

on("click", "#slide [data-why]", ({ dataset }) => askWhy(dataset.why));
on("click", "#slide .state", ({ dataset }) => askWhy(`state ${dataset.state}`));
on("click", "[data-lead], #why-back", ({ dataset }) => act({ do: "lead", line: Number(dataset.lead) }));
on("click", "#why-close", () => jump({ go: "here" }));
on("click", "#go-on", () => move("note", 1));
on("click", "#try", editText);
on("click", "#dismiss", () => showAlert());
