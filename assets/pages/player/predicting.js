// Predict: a question is asked before its step is shown. The source judges the answer.

const quiz = {
  isOn: false,
  /** Whether the first answer was right, for each slide that has been revealed. @type {Map<number, ?boolean>} */
  answers: new Map(),
};

/** @type {(index: number) => HTMLElement} */
const quizCard = (index) => copy(template("#quiz").children[index]);

function predict(isOn = !quiz.isOn) {
  quiz.isOn = isOn;
  play(false);
  inTurn(isOn ? askNext : () => go({ go: "here" }));
}

async function askNext() {
  await go({ go: "question" });
  if (!player.frame?.question) one("#slide .words").append(quizCard(2));
}

/** @param {NonNullable<Frame["question"]>} question */
function ask(question) {
  const card = quizCard(0);
  card.insertAdjacentHTML("afterbegin", question.wording);
  one("input", card).inputMode = question.isState ? "text" : "numeric";
  one("#slide .words").append(card);
  offerField();
}

/** With a touch screen the field waits for a tap, because the keyboard takes much of the screen. */
function offerField() {
  if (!isTyping() && !matchMedia("(pointer: coarse)").matches) maybe(".question input")?.focus({ preventScroll: true });
}

async function submit() {
  if (player.frame?.question) await go({ go: "answer", typed: field(".question input").value.normalize() });
}

/** A question counts only until its answer has been shown. @param {NonNullable<Reply["verdict"]>} verdict @param {number} slide */
function showVerdict(verdict, slide) {
  if (!quiz.answers.has(slide)) quiz.answers.set(slide, verdict.isRight);
  const card = quizCard(1), given = [...quiz.answers.values()].filter((isRight) => isRight !== null);
  one("b", card).textContent = `${given.filter(Boolean).length} / ${given.length}`;
  card.insertAdjacentHTML("afterbegin", verdict.words);
  one("#slide .step").prepend(card);
}

on("submit", ".question form", (_, event) => {
  event.preventDefault();
  inTurn(submit);
});
on("click", ".state", ({ dataset }) => {
  if (player.frame?.question?.isState) jump({ go: "answer", state: Number(dataset.state) });
});
// Pressing the button must not close a phone's keyboard, or the button would move away under the finger.
on("mousedown", ".question button", (_, event) => event.preventDefault());
