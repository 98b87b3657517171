// The named results, in one line under the headline.

/** @import { Session } from "../state/session.js" */
/** @import { Result } from "../types.js" */

import { arrange, button, changed, fill, h } from "./dom.js";
import { math, plain, prose } from "./math.js";
import { copy } from "./saving.js";

const LONGEST = 24;

/** @param {Session} session */
export function resultsPanel(session) {
  const element = h("dl", { class: "results" });
  /** @type {Map<string, ReturnType<typeof resultBox>>} */
  const boxes = new Map();

  /** @param {boolean} unfinished The input is half typed, and the last values keep their places. */
  function update(unfinished) {
    const { answer, problem, exercise } = session;
    const summary = exercise.concealed || (problem && !unfinished) ? [] : (answer?.summary ?? []);
    const shown = summary.map((result) => {
      const box = boxes.get(result.name) ?? resultBox();
      boxes.set(result.name, box);
      const stated = !!answer?.headline?.states.includes(result.name);
      box.update(result, answer?.results[result.name] ?? "", stated, !problem);
      return box.element;
    });
    arrange(element, shown);
  }
  return { element, update };
}

function resultBox() {
  let whole = "";
  const [title, number] = [h("dt"), h("span")];
  const copier = button("Copy", () => copy(whole, copier), { class: "copier" });
  // A tap gives it the focus, which brings out its button.
  const element = h("div", { class: "result", tabindex: -1 }, title, h("dd", {}, number, copier));

  /**
   * @param {Result} result
   * @param {string} value
   * @param {boolean} stated The headline has said it, if not with all its digits.
   * @param {boolean} current Or else it can be neither copied nor read by a script.
   */
  function update(result, value, stated, current) {
    if (changed(title, result.label)) {
      fill(title, prose(result.label));
      title.dataset.sign = /^\$[^$]*\$$/.test(result.label) ? " =" : ":";
      copier.setAttribute("aria-label", `Copy ${plain(result.label)}`);
    }
    if (!changed(number, [value, stated, current])) return;
    whole = value;
    const lengths = (value.match(/\d+/g) ?? []).map((digits) => digits.length);
    const long = lengths.length <= 2 && lengths.some((n) => n > LONGEST);
    fill(
      number,
      current ? resultValue(result, value) : inLine(result.latex),
      long && h("small", {}, `${lengths.map((n) => n.toLocaleString("en")).join(" / ")} digits`),
    );
    element.classList.toggle("unseen", stated && !long);
    copier.hidden = !current || (stated && !long);
  }
  return { element, update };
}

/**
 * @param {Result} result
 * @param {string} value Its exact text.
 */
export function resultValue({ name, latex }, value) {
  return h("span", { "data-result": name, "data-value": value }, inLine(latex));
}

/**
 * In a line of text, a short fraction is easier to read with a slash.
 * @param {string} latex
 */
function inLine(latex) {
  const slashed = latex.replace(/^(-?)\\frac\{(\d{1,9})\}\{(\d{1,9})\}$/, "$1$2/$3");
  return math(slashed, { longest: LONGEST });
}
