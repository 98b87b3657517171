// Typesetting, with KaTeX. Each formula has MathML beside its HTML.

import katex from "katex";
import { h } from "./dom.js";

const REMEMBERED = 200;
/** @type {Map<string, HTMLElement>} */
const typeset = new Map();

/**
 * Runs of digits that are too long to read lose their middles. Copies are made from the original.
 * @param {string} text
 * @param {string} ellipsis
 * @param {number} [longest]
 */
export function shorten(text, ellipsis, longest = 14) {
  const kept = Math.floor(longest / 3);
  return text.replace(/\d+/g, (digits) =>
    digits.length > longest ? digits.slice(0, kept) + ellipsis + digits.slice(-kept) : digits,
  );
}

/**
 * @param {string} latex
 * @param {{longest?: number, output?: "html"}} [options] `longest` is as for `shorten`.
 * @returns {HTMLElement}
 */
export function math(latex, { longest, output } = {}) {
  const source = shorten(latex, "{\\ldots}", longest);
  // A plain number needs only the font. Many change at each step of a drag.
  if (/^-?\d+(\/\d+)?$/.test(source))
    return h("span", { class: "katex" }, source.replace("-", "−"));
  const key = `${output} ${source}`;
  let element = typeset.get(key);
  if (!element) {
    element = render(source, output ?? "htmlAndMathml");
    if (typeset.size >= REMEMBERED) typeset.delete(typeset.keys().next().value ?? "");
    typeset.set(key, element);
  }
  return /** @type {HTMLElement} */ (element.cloneNode(true));
}

/** @param {string} latex */
export function mathml(latex) {
  return render(shorten(latex, "{\\ldots}"), "mathml");
}

/**
 * @param {string} source
 * @param {"html" | "mathml" | "htmlAndMathml"} output
 */
function render(source, output) {
  const element = h("span");
  const options = { throwOnError: false, strict: false, output };
  // Nodes get past a host's policy on styles. On a host with no doctype KaTeX gives only text.
  if (document.compatMode === "CSS1Compat") katex.render(source, element, options);
  else element.innerHTML = katex.renderToString(source, options);
  return element;
}

/**
 * Text with LaTeX between dollars.
 * @param {string} markup
 */
export function prose(markup) {
  const fragment = new DocumentFragment();
  /** @param {string} text */
  const withMinus = (text) => text.replace(/(?<![\w^])-(?=\d)/g, "−");
  // Punctuation goes into the formula before it, or a line could break between the two.
  const bound = markup.replace(/\$([^$]*)\$([.,;:?]?)/g, (whole, latex, mark) =>
    mark ? `$${latex}\\text{${mark}}$` : whole,
  );
  fragment.append(...bound.split("$").map((part, i) => (i % 2 ? math(part) : withMinus(part))));
  return fragment;
}

/**
 * The same, as a name for a control.
 * @param {string} markup
 */
export function plain(markup) {
  return markup.replace(/\\[a-z]+|[${}]/g, "");
}
