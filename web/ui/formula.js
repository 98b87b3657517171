// A formula that wraps between its terms, with its buttons for copying.

/** @import { Session } from "../state/session.js" */
/** @import { Formula } from "../types.js" */

import { arrange, button, changed, fill, h, Recycler } from "./dom.js";
import { fetchExport } from "./exports.js";
import { math, mathml, shorten } from "./math.js";
import { monomialTerm } from "./monomials.js";
import { copy } from "./saving.js";
import { scrollingBox } from "./scrolling.js";

/** @param {Session} session */
export function formulaBlock(session) {
  /** @type {Formula} */
  let shown;
  const terms = h("div", { class: "terms", "aria-hidden": "true" });
  const spoken = h("span", { class: "unseen" });
  const box = scrollingBox("Formula", terms, spoken);
  const more = h("p", { class: "more" });
  const recycler = new Recycler();

  /**
   * @param {"latex" | "text"} form
   * @param {string} label
   * @param {string} suffix
   */
  function copier(form, label, suffix) {
    const name = `Copy as ${label}`;
    const trigger = button(label, run, { "aria-label": name, title: name });
    async function run() {
      const text = shown[form] ?? (await fetchExport(session, `${shown.name}.${suffix}`, trigger));
      if (text !== undefined) await copy(text, trigger);
    }
    return trigger;
  }

  const asText = copier("text", "text", "txt");
  const copiers = h("div", { class: "copiers" }, copier("latex", "LaTeX", "tex"), asText);
  const element = h("div", { class: "formula" }, h("div", {}, box, more), copiers);

  /** How many terms are set during a drag: those out of sight are most of its cost. */
  let most = Number.POSITIVE_INFINITY;
  const scroller = /** @type {HTMLElement} */ (box.firstElementChild);

  /** @param {boolean} hurry */
  function ration(hurry) {
    most = Number.POSITIVE_INFINITY;
    terms.style.minHeight = "";
    if (!hurry || scroller.scrollTop || !box.dataset.more?.includes("↓")) return;
    const share = scroller.clientHeight / terms.offsetHeight;
    most = Math.ceil(terms.children.length * share * 1.2) + 2;
    terms.style.minHeight = `${terms.offsetHeight}px`;
  }
  scroller.addEventListener("scroll", () => {
    if (most === Number.POSITIVE_INFINITY) return;
    ration(false);
    update(shown);
  });

  /** @param {Formula} formula */
  function update(formula) {
    shown = formula;
    element.dataset.formula = formula.name;
    const chunks = [...formula.chunks];
    if (formula.head) chunks.unshift([formula.head, "", ""]);
    if (formula.more) chunks.push([" + \\cdots", "", ""]);
    const stepping = chunks.some(([, colour]) => colour === "grey");
    box.classList.toggle("stepping", stepping);
    const hurry = session.dragging && !stepping;
    if (changed(scroller, hurry)) ration(hurry);
    arrange(terms, recycler.map(chunks.slice(0, most), term));
    // A screen reader gets the whole as one expression, once it holds still.
    const whole = session.dragging ? null : chunks.map(([latex]) => latex).join(" ");
    if (changed(spoken, whole)) fill(spoken, whole && mathml(whole));
    box.classList.toggle("excerpt", !!formula.more && chunks.some(([, , key]) => key));
    // The terms of the piece in the figure are in colour among grey ones, and may be far down.
    const lit = chunks.findIndex(([, colour]) => colour === "green" || colour === "red");
    if (changed(terms, stepping ? lit : -1) && stepping && lit >= 0) reveal(terms.children[lit]);
    more.textContent = formula.more;
    asText.hidden = !formula.hasText;
  }
  return { element, update };
}

/**
 * Scroll a term's box to it, and leave the page where it is.
 * @param {Element} term
 */
function reveal(term) {
  requestAnimationFrame(() => {
    const box = term.closest(".scrolls");
    if (!box) return;
    const [inner, outer] = [term.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner.top >= outer.top && inner.bottom <= outer.bottom - inner.height) return;
    box.scrollTop += inner.top - outer.top - outer.height / 4;
  });
}

/** @param {Formula["chunks"][number]} chunk */
export function term([latex, colour, key]) {
  const element = h("span", { class: `term ${colour}`, "data-key": key || undefined });
  const light = monomialTerm(shorten(latex, "…"));
  if (light) {
    element.classList.add("light");
    element.innerHTML = light;
  } else {
    // Empty groups make KaTeX space a leading or trailing sign as it would between two terms.
    const spaced = latex.replace(/^ [-+=]/, "{}$&").replace(/[=:]$/, "$&{}");
    element.append(math(`\\displaystyle ${spaced}`, { output: "html" }));
  }
  return element;
}
