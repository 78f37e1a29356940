// The source of frames for the live page: the module, which draws each one when it is asked for.

/** @type {Source} */
const liveSource = {
  async go(move) {
    const reply = await call(move);
    if (reply.link) location.hash = reply.link;
    showAlert(reply.alert);
    workInBackground(REST);
    return reply;
  },
  handout: () => background.handout ?? [],
  remember: rememberSlide,
  keys: {
    w: askWhy,
    e: editText,
    o: () => openMenu("lessons"),
    f: () => openMenu("rules"),
    Backspace: () => maybe("#why-back")?.click(),
  },
};
player.source = liveSource;

document.documentElement.lang = navigator.language.startsWith("ru") ? "ru" : "en";
inTurn(async () => {
  const { style, bars } = await send({ do: "greet", address: location.hash.slice(1) });
  one("#unable").style.animation = "none";
  if (!style || !bars) return;
  one("#colours").textContent = style;
  one("#bars").innerHTML = bars;
  one("#page").replaceChildren();
  openLink();
});
