// The address bar, and the browser's history. The module reads and writes the addresses themselves.

/** Some browsers refuse a longer address. docs/live-page.md states the same limit. */
const LONGEST_LINK = 1_000_000;

const address = {
  /** Of the input that is shown, with no slide. */ input: "",
  /** The field whose typing made the latest entry of the history. */ typedField: "",
  /** It runs while the bar lags behind the slide. */ timer: 0,
};

/** All of the present state. */
function fragment() {
  return `${address.input}&slide=${player.frame?.slide ?? 1}`;
}

/** @param {"pushState" | "replaceState"} how */
function writeAddress(how) {
  forgetSlide();
  const whole = fragment(), fits = whole.length <= LONGEST_LINK;
  try {
    history[how](fits ? null : whole, "", fits ? `#${whole}` : "#");
  } catch {
    // A sandboxed frame has no address to write to. The page works without.
  }
}

/** Browsers refuse an address that changes too often, so the slide is written once it rests. */
function rememberSlide() {
  forgetSlide();
  address.timer = setTimeout(() => writeAddress("replaceState"), 120);
}

function forgetSlide() {
  clearTimeout(address.timer);
  address.timer = 0;
}

/**
 * Shows a reply that may bring another input. Back undoes that, and all of one spell of typing at once.
 * @param {LiveReply} reply @param {string} [typedField]
 */
function change(reply, typedField = "") {
  const isNew = reply.address !== undefined && reply.address !== address.input;
  if (isNew && address.timer) writeAddress("replaceState");
  apply(reply);
  if (!isNew) return;
  writeAddress(typedField && typedField === address.typedField ? "replaceState" : "pushState");
  address.typedField = typedField;
}

function openLink() {
  const link = typeof history.state === "string" ? history.state : location.hash.slice(1);
  play(false);
  forgetSlide();
  inTurn(async () => {
    forgetSlide();
    let reply = await call({ do: "open", address: link });
    // Where the very first link is cancelled, there is no page yet to stay on.
    if (!reply.frame && !player.frame) reply = { ...await call({ do: "open" }), alert: reply.alert };
    if (reply.frame) [form.changes, address.typedField] = [{}, ""];
    apply(reply);
    forgetSlide();
  });
}

addEventListener("popstate", openLink);
on("focusout", "#input", () => inTurn(() => { address.typedField = ""; }));
