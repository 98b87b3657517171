// Terms such as x⁷y/((1 − x)(1 − y⁻²)), set in KaTeX's fonts with a tenth of its elements.
// A transform has dozens of them, and laying them out is most of the cost of a drag.

const PRODUCT = String.raw`(?:[uvxy](?:\^\{-?[\d…]+\})?|\\mathrm\{[A-Za-t]+\}|\\,|[\d…(),/ -])+`;
const TERM = new RegExp(
  String.raw`^( [-+] |-)?(?:\\frac\{(${PRODUCT})\}\{(${PRODUCT})\}|(${PRODUCT}))( =)?$`,
);

/**
 * @param {string} latex
 * @returns {string | null} HTML, or null if this is any other kind of formula.
 */
export function monomialTerm(latex) {
  const [whole, sign = "", top, bottom, alone, equals] = TERM.exec(latex) ?? [];
  if (!whole) return null;
  const body = alone
    ? product(alone)
    : `<span class="over"><span>${product(top)}</span><span>${product(bottom)}</span></span>`;
  return product(sign) + body + (equals ? "\u00a0=\u00a0" : "");
}

/** @param {string} latex */
function product(latex) {
  return latex
    .replace(/ ([-+]) | /g, (_, sign) => (sign ? `\u00a0${sign}\u00a0` : ""))
    .replace(/\\mathrm\{(\w+)\}/g, "$1")
    .replaceAll("\\,", "\u2009")
    .replaceAll(",", ",\u2009")
    .replaceAll("-", "−")
    .replace(/[uvxy]+/g, "<i>$&</i>")
    .replace(/\^\{(.*?)\}/g, "<sup>$1</sup>");
}
