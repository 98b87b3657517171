// The folding panels of formulas, verdicts and tables.

/** @import { Session } from "../state/session.js" */
/** @import { Block, Section } from "../types.js" */

import { shows } from "../state/address.js";
import { arrange, changed, fill, h } from "./dom.js";
import { downloadButton } from "./exports.js";
import { formulaBlock } from "./formula.js";
import { linkedProse, statementsOf } from "./laws.js";
import { plain, prose, shorten } from "./math.js";
import { markScrollingBoxes, scrollingBox } from "./scrolling.js";

/** @param {Session} session */
export function sectionsPanel(session) {
  const element = h("div", { class: "sections answer" });
  /** @type {Map<string, ReturnType<typeof sectionPanel>>} */
  const panels = new Map();
  let timer = 0;

  // Measuring forces a layout, so it waits until things are still.
  function measureSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => session.dragging || markScrollingBoxes(element), 60);
  }
  new ResizeObserver(measureSoon).observe(element);

  /**
   * @param {boolean} hidden
   * @param {boolean} projected
   */
  function update(hidden, projected) {
    const sections = hidden
      ? []
      : (session.answer?.sections ?? []).filter((s) => shows(session.state.options, s.name));
    const elements = sections.map((section) => {
      const panel = panels.get(section.name) ?? sectionPanel(session, section);
      panels.set(section.name, panel);
      panel.update(section);
      return panel.element;
    });
    arrange(element, elements);
    if (projected) feature(elements, sections);
    measureSoon();
    if (document.fonts.status === "loading") void document.fonts.ready.then(measureSoon);
  }
  return { element, update };
}

/**
 * Mark the one formula for the projector: the first that is unfolded and has the numbers in it,
 * or else the first in letters. It keeps all its sides and cases, and the words that lead to them.
 * @param {Element[]} panels
 * @param {Section[]} sections
 */
function feature(panels, sections) {
  const formulas = sections
    .flatMap(({ blocks }) => blocks ?? [])
    .filter((b) => b.kind === "formula");
  const first = formulas.find(({ hasText }) => hasText) ?? formulas[0];
  /** @param {string} name */
  const stem = (name) => name.replace(/-?(\d+|left|right)$/, "");
  /** @param {Block | undefined} block */
  const belongs = (block) => block?.kind === "formula" && stem(block.name) === stem(first.name);
  for (const [i, { blocks }] of sections.entries()) {
    panels[i].classList.toggle("featured", !!blocks?.includes(first));
    const boxes = panels[i].querySelectorAll(".blocks > *");
    for (const [k, block] of (blocks ?? []).entries()) {
      const leads = block.kind === "text" && block.text.endsWith(":") && belongs(blocks?.[k + 1]);
      boxes[k]?.classList.toggle("featured", leads || belongs(block));
    }
  }
}

/**
 * @param {Session} session
 * @param {Section} first
 */
function sectionPanel(session, { name, title }) {
  const body = h("div", { class: "blocks" });
  const downloads = h("div", { class: "buttons" });
  const summary = h("summary", {}, h("h2", {}, prose(title)));
  const element = h(
    "details",
    { "data-section": name },
    summary,
    body,
    statementsOf(title),
    downloads,
  );
  element.open = session.unfolded.has(name);
  summary.addEventListener("click", (event) => {
    event.preventDefault(); // "toggle" comes late, and the status must say "busy" at once
    element.open = !element.open;
    session.fold(name, element.open);
  });
  element.addEventListener("toggle", () => session.fold(name, element.open));

  /** @type {Map<string, ReturnType<typeof formulaBlock>>} */
  let formulas = new Map();
  /** @type {HTMLElement[]} */
  const others = [];
  /** @type {Block[] | null} */
  let drawn = null;
  let hurried = false;

  /** @param {Section} section */
  function update(section) {
    const blocks = element.open ? section.blocks : null;
    if (changed(downloads, section.downloads)) {
      fill(downloads, ...section.downloads.map((d) => downloadButton(session, d.name, d.label)));
    }
    if (blocks === drawn && session.dragging === hurried) return;
    drawn = blocks;
    hurried = session.dragging;
    const kept = formulas;
    formulas = new Map();
    const elements = (blocks ?? []).map((block, i) => {
      if (block.kind === "formula") {
        const formula = kept.get(block.name) ?? formulaBlock(session);
        formulas.set(block.name, formula);
        formula.update(block);
        return formula.element;
      }
      others[i] ??= h("div");
      if (changed(others[i], block)) fill(others[i], plainBlock(block));
      return others[i];
    });
    arrange(body, elements);
  }
  return { element, update };
}

/** @param {Exclude<Block, {kind: "formula"}>} block */
function plainBlock(block) {
  if (block.kind === "text") return h("p", {}, linkedProse(block.text));
  if (block.kind === "verdict") {
    const [style, word] = block.holds ? ["green", "✓ Holds. "] : ["red", "✗ Fails. "];
    const mark = block.holds !== null && h("strong", { class: style }, word);
    return h(
      "p",
      { class: "verdict", "data-holds": `${block.holds}` },
      mark,
      linkedProse(block.remark),
    );
  }
  const titles = block.header.map((text) => [
    h("span", { class: "unseen" }, plain(text)),
    h("span", { "aria-hidden": "true" }, prose(text)),
  ]);
  const header = h("tr", {}, ...titles.map((title) => h("th", { scope: "col" }, ...title)));
  const rows = block.rows.map((row) =>
    h("tr", {}, ...row.map((text) => h("td", {}, prose(shorten(text, "…", 24))))),
  );
  const caption = h("caption", { class: "unseen" }, block.caption);
  const table = h("table", {}, caption, h("thead", {}, header), h("tbody", {}, ...rows));
  return scrollingBox(block.caption, table);
}
