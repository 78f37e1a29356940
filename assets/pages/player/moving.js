// Moving from frame to frame. Requests take turns, because a frame may take time to come.

/** The milliseconds between two steps, as in the stepper. */
const DELAYS = [4000, 2500, 1500, 900, 500, 250, 120, 50, 15];

const player = {
  /** @type {?Source} */ source: null,
  /** @type {?Frame} */ frame: null,
  /** @type {?Outline} */ outline: null,
  /** The first of them is under way. @type {(() => unknown)[]} */ tasks: [],
  speed: 3,
  /** It runs while the slides play. */ timer: 0,
  /** The slider has been moved, and its slide has not been asked for yet. */ isSliding: false,
};

/** Does `task` once all earlier ones are done. @param {() => unknown} task */
async function inTurn(task) {
  if (player.tasks.push(task) > 1) return;
  document.body.setAttribute("aria-busy", "true");
  for (; player.tasks.length; player.tasks.shift()) {
    try {
      await player.tasks[0]();
    } catch (error) {
      reportError(error);
    }
  }
  document.body.removeAttribute("aria-busy");
}

/** @param {Move} move */
async function go(move) {
  if (player.source) present(await player.source.go(move));
}

/** Stops playing, and goes there in turn. @param {Move} move */
function jump(move) {
  play(false);
  inTurn(() => go(move));
}

/** A move forward answers an open question, and stops at the next. @param {Move["go"]} by @param {number} way */
function advance(by, way) {
  const isOnward = way > 0 && (by === "symbol" || by === "step");
  return isOnward && player.frame?.question ? submit() : go({ go: by, way, predicts: isOnward && quiz.isOn });
}

/** @param {Move["go"]} by @param {number} way */
function move(by, way) {
  play(false);
  inTurn(() => advance(by, way));
}

function play(isOn = !player.timer) {
  const isAtEnd = () => !player.frame?.ways.step[1];
  const playOn = async () => {
    await advance("step", 1);
    if (player.frame?.question || isAtEnd()) play(false);
  };
  clearInterval(player.timer);
  if (isOn && isAtEnd()) inTurn(() => go({ go: "slide", number: 1 }));
  player.timer = isOn ? setInterval(() => player.tasks.length || inTurn(playOn), DELAYS[player.speed]) : 0;
  maybe("#play")?.setAttribute("aria-pressed", `${isOn}`);
}

/** @param {number} change */
function changeSpeed(change) {
  player.speed = Math.min(Math.max(player.speed + change, 0), DELAYS.length - 1);
  play(player.timer > 0);
}

/** However fast it is dragged, only the slider's latest place is asked for. */
function followSlider() {
  play(false);
  if (player.isSliding) return;
  player.isSliding = true;
  inTurn(() => {
    player.isSliding = false;
    return go({ go: "slide", number: field("#slider").valueAsNumber });
  });
}
