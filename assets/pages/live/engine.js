// The worker that runs the module. To cancel its work, or after a trap, it is started afresh.

/** Work that takes longer than so many milliseconds shows its progress. */
const PATIENCE = 300;

const engine = {
  /** @type {?Worker} */ worker: null,
  /** Those who wait for a reply, in order. @type {((reply: LiveReply) => void)[]} */ callers: [],
  /** A fresh worker knows nothing of the input that the page shows. */ isFresh: true,
};

function startWorker() {
  const source = new Blob([one("#worker").textContent ?? ""], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(source));
  worker.addEventListener("message", ({ data }) => {
    if (worker !== engine.worker) return;
    if (data.hasTrapped) stopWorker("trapped");
    else if (data.reply) engine.callers.shift()?.(data.reply);
    else maybe("#busy progress")?.setAttribute("value", data.progress);
  });
  worker.addEventListener("error", () => stopWorker("trapped"));
  worker.postMessage(one("#module").textContent);
  return worker;
}

/** Whatever was waiting its turn is dropped too. @param {"cancelled" | "trapped"} reason */
function stopWorker(reason) {
  engine.worker?.terminate();
  [engine.worker, engine.isFresh] = [null, true];
  player.tasks.splice(1);
  player.isSliding = form.isWaiting = false;
  play(false);
  const alert = maybe("#alert")?.dataset[reason];
  if (alert) showAlert(alert);
  for (const caller of engine.callers.splice(0)) caller({ alert });
}

/** @param {LiveRequest} request @param {ArrayBuffer} [file] @returns {Promise<LiveReply>} */
function send(request, file) {
  engine.worker ??= startWorker();
  engine.worker.postMessage({ request: { lang: document.documentElement.lang, ...request }, file });
  return new Promise((resolve) => { engine.callers.push(resolve); });
}

/** As `send`, for work that somebody waits for. @param {LiveRequest} request @param {ArrayBuffer} [file] */
async function call(request, file) {
  maybe("#busy progress")?.removeAttribute("value");
  const timer = setTimeout(showProgress, PATIENCE);
  const needsInput = !("do" in request && ["greet", "open", "edit"].includes(request.do));
  let reply = engine.isFresh && needsInput ? await send({ do: "open", address: fragment() }) : null;
  if (!reply || reply.frame) {
    engine.isFresh &&= !reply;
    reply = await send(request, file);
    engine.isFresh &&= !reply.frame;
  }
  clearTimeout(timer);
  maybe("#busy")?.setAttribute("hidden", "");
  return reply;
}

function showProgress() {
  // A dialog would keep the button from being pressed.
  for (const open of all("dialog[open]")) dialog(`#${open.id}`).close();
  maybe("#busy")?.removeAttribute("hidden");
}

on("click", "#cancel", () => stopWorker("cancelled"));
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || !maybe("#busy:not([hidden])")) return;
  event.preventDefault();
  stopWorker("cancelled");
}, { capture: true });
