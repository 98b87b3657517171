// Links into the manual. A law is known by its heading in docs/mathematics.md.

import built from "carlitz-built";
import { BASE } from "../site.js";
import { h } from "./dom.js";
import { prose } from "./math.js";

/** @param {string} name */
const spelling = (name) => name.toLowerCase().replaceAll("'", "’");
const ADDRESSES = new Map(built.laws.map(({ name, address }) => [spelling(name), address]));
const longestFirst = [...ADDRESSES.keys()].sort((a, b) => b.length - a.length);
const NAMED = new RegExp(`\\b(${longestFirst.join("|").replaceAll("’", "['’]")})\\b`, "gi");

/**
 * It opens in a new tab, so that neither a frame nor a running Python is lost.
 * @param {string} address Such as "input.html#numbers".
 * @param {string} text
 */
export function manualLink(address, text) {
  return h("a", { href: `${BASE}help/${address}`, target: "_blank", rel: "noopener" }, text);
}

/** @param {string} name */
const statement = (name) => manualLink(ADDRESSES.get(spelling(name)) ?? "", name);

/**
 * Like `prose`, with each law that it names as a link to its statement.
 * @param {string} markup
 */
export function linkedProse(markup) {
  const fragment = new DocumentFragment();
  fragment.append(...markup.split(NAMED).map((part, i) => (i % 2 ? statement : prose)(part)));
  return fragment;
}

/**
 * The links for a panel's title. They cannot stand in the title, which is a button.
 * @param {string} title
 */
export function statementsOf(title) {
  const links = (title.match(NAMED) ?? []).flatMap((name) => [", ", statement(name)]).slice(1);
  return links.length > 0 && h("p", { class: "statements" }, "In the manual: ", ...links);
}
