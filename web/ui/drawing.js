// Bringing an SVG up to date. Moving a shape costs a fraction of making it anew.

import { arrange, Recycler } from "./dom.js";

/** The attributes that change when a shape only moves. */
const PLACES = / (d|x|y|stroke-dasharray)="([^"]*)"/g;

/**
 * @param {HTMLElement} picture
 * @returns {(svg: string) => void} Python writes the SVG, and escapes every text in it. Each of its
 *   shapes starts with a class.
 */
export function drawing(picture) {
  const shapes = new Recycler();
  const scratch = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  /** @type {WeakMap<Element, string>} */
  const drawn = new WeakMap();

  /** @param {string} markup */
  function parse(markup) {
    scratch.innerHTML = markup;
    return scratch.children[0];
  }

  return (svg) => {
    const [opening, ...parts] = svg.slice(0, -"</svg>".length).split(/(?=<\w+ class=)/);
    if (drawn.get(picture) === svg) return;
    if (!drawn.has(picture)) picture.innerHTML = `${opening}</svg>`;
    drawn.set(picture, svg);
    const root = picture.children[0];
    if (drawn.get(root) !== opening) {
      for (const { name, value } of parse(`${opening}</svg>`).attributes) {
        if (root.getAttribute(name) !== value) root.setAttribute(name, value);
      }
      drawn.set(root, opening);
    }
    const elements = shapes.map(parts, parse, withoutPlaces);
    for (const [i, element] of elements.entries()) {
      if (drawn.has(element) && drawn.get(element) !== parts[i]) move(element, parts[i]);
      drawn.set(element, parts[i]);
    }
    arrange(root, elements);
  };
}

/** @param {string} shape */
const firstTag = (shape) => shape.slice(0, shape.indexOf(">"));

/** @param {string} shape */
function withoutPlaces(shape) {
  const tag = firstTag(shape);
  return tag.replace(PLACES, " $1") + shape.slice(tag.length);
}

/**
 * @param {Element} element
 * @param {string} shape
 */
function move(element, shape) {
  for (const [, name, value] of firstTag(shape).matchAll(PLACES)) element.setAttribute(name, value);
}
