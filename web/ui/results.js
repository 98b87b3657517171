// The named results. An exercise asks for some of them, and hides the rest until those are
// guessed, since one result often gives another away.

/** @import { Session } from "../state/session.js" */
/** @import { Answer } from "../types.js" */

import built from "carlitz-built";
import { arrange, button, changed, fill, focusNear, h } from "./dom.js";
import { math, plain, prose } from "./math.js";
import { messageBox, noteBox } from "./messages.js";
import { copy } from "./saving.js";

const LONGEST = 24;

/**
 * @param {Session} session
 * @param {() => void} redraw
 */
export function resultsPanel(session, redraw) {
  const list = h("dl", { class: "results" });
  const notes = h("div", { class: "notes answer" });
  const hint = h("div", { class: "hint", role: "status" });
  const warnings = h("div", { class: "warnings" });
  const reveal = button("Show the results", () => {
    given = true;
    redraw();
    focusNear(list, ".results button", ".foot button");
  });
  const { hide, ask, vary, seed } = session.state.options;
  const another = !!vary && !seed && button("Another", () => session.another());
  const buttons = h("div", { class: "buttons" }, reveal, another);
  const element = h("div", { class: "outcome" }, list, hide && hint, notes);
  /** @type {Map<string, HTMLElement>} */
  const tiles = new Map();
  /** @type {Set<string>} */
  const guessed = new Set();
  let given = false;

  /** Before an answer, the opening's tiles keep the room. */
  const present = () => session.answer ?? built.openings[session.state.view.name];

  function asked() {
    const { results, asked } = present();
    return ask.length ? ask.filter((name) => Object.hasOwn(results, name)) : asked;
  }

  /** Whether anything is still to be guessed. The formulas would give it away. */
  function concealed() {
    if (changed(guessed, session.question)) {
      for (const feedback of list.querySelectorAll(".feedback")) feedback.replaceChildren();
      if (vary) for (const field of list.querySelectorAll("input")) field.value = "";
      hint.replaceChildren();
      guessed.clear();
      given = false;
    }
    const solved = asked().length > 0 && asked().every((name) => guessed.has(name));
    return hide && !given && !solved;
  }

  /**
   * @param {Answer["summary"][number]} result
   * @param {boolean} hidden
   * @param {boolean} unfinished
   */
  function tile({ name, label, latex }, hidden, unfinished) {
    const box = tiles.get(name) ?? h("div", { class: "result" });
    tiles.set(name, box);
    const value = session.problem ? null : (session.answer?.results[name] ?? null);
    const asking = hidden && !guessed.has(name) && !!session.answer;
    const former = unfinished && !!session.problem && !!session.answer && !hidden;
    if (changed(box, [label, asking, !asking && value, guessed.has(name), former])) {
      const content = asking
        ? guessForm(name, label)
        : former
          ? faded(latex)
          : shown(name, label, latex, value);
      const right = guessed.has(name) && h("span", { class: "green" }, "✓ Correct");
      fill(box, h("dt", {}, prose(label)), h("dd", {}, content, right));
    }
    return box;
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  function guessForm(name, label) {
    const field = h("input", { "aria-label": `Your guess: ${plain(label)}`, autocomplete: "off" });
    field.dataset.guess = name;
    const feedback = h("span", { class: "feedback", role: "status" });
    async function check() {
      feedback.textContent = hint.textContent = "";
      const reply = await session.guess(name, field.value);
      if (!reply) return;
      fill(hint, reply.hint && prose(reply.hint));
      if (reply.correct) {
        guessed.add(name);
        redraw();
        focusNear(list, `[data-result=${name}] ~ button`, "[data-guess]", ".foot button");
      } else feedback.textContent = reply.error?.message ?? "✗ Not that. Try again.";
    }
    // No <form>: a sandbox would block its submission.
    field.addEventListener("keydown", (event) => event.key === "Enter" && check());
    return h("span", { class: "guess" }, field, button("Check", check), feedback);
  }

  /**
   * @param {boolean} hidden What `concealed` has just said.
   * @param {boolean} unfinished The input is half typed.
   */
  function update(hidden, unfinished) {
    const summary = present().summary.filter(({ name }) => !hidden || asked().includes(name));
    arrange(
      list,
      summary.map((result) => tile(result, hidden, unfinished)),
    );
    reveal.hidden = !hidden || !session.answer;
    buttons.hidden = reveal.hidden && !another;
    const texts = hidden ? [] : (session.answer?.notes ?? []);
    // A remedy for the last answer would overwrite what has been typed since.
    const offers = session.problem ? [] : (session.answer?.offers ?? []);
    const remedies = texts.map((text) => offers.find(({ note }) => note === text));
    if (changed(notes, [texts, remedies])) {
      fill(notes, ...texts.map((text, i) => noteBox(session, text, remedies[i])));
    }
    // A warning may name a count.
    const doubts = session.problem ? [] : hidden ? strangers() : (session.answer?.warnings ?? []);
    if (changed(warnings, doubts)) {
      fill(warnings, ...doubts.map((doubt) => messageBox(session, doubt, "warning")));
    }
  }

  /** What `ask` names in vain. */
  function strangers() {
    const names = Object.keys(session.answer?.results ?? {});
    return (names.length ? ask : [])
      .filter((name) => !names.includes(name))
      .map((name) => ({
        parameter: "ask",
        message: `there is no result “${name}”, only ${names.join(", ")}`,
      }));
  }
  return { element, warnings, buttons, update, concealed };
}

/**
 * The last value, which keeps its place but can be neither copied nor read by a script.
 * @param {string} latex
 */
function faded(latex) {
  const number = h("span", { class: "former" }, math(latex, { longest: LONGEST }));
  return h("span", { class: "value", "aria-hidden": "true" }, number);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string} latex
 * @param {string | null} value
 */
function shown(name, label, latex, value) {
  if (value === null) return h("span", { class: "value" }, "–");
  const lengths = (value.match(/\d+/g) ?? []).map((digits) => digits.length);
  const size = `${lengths.map((n) => n.toLocaleString("en")).join(" / ")} digits`;
  const long = lengths.length <= 2 && lengths.some((n) => n > LONGEST);
  const trigger = button("Copy", () => copy(value, trigger), {
    class: "quiet",
    "aria-label": `Copy ${plain(label)}`,
  });
  return h(
    "span",
    { class: "value" },
    h("span", { "data-result": name, "data-value": value }, math(latex, { longest: LONGEST })),
    long && h("small", {}, size),
    trigger,
  );
}
