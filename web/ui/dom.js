// Small helpers for building and updating elements. Text is never parsed as HTML.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} [attributes]
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    element.setAttribute(name, value === true ? "" : `${value}`);
  }
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * @param {Child} content
 * @param {() => unknown} action
 * @param {Record<string, string | boolean | undefined>} [attributes]
 */
export function button(content, action, attributes = {}) {
  const element = h("button", { type: "button", ...attributes }, content);
  element.addEventListener("click", action);
  return element;
}

/** @param {Child[]} children */
export function alertBox(...children) {
  return h("p", { class: "problem", role: "alert" }, ...children);
}

/**
 * Give an element these children, and leave alone those that are already in place: they keep
 * their focus and their layout.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** @type {WeakMap<object, string>} */
const drawn = new WeakMap();

/**
 * Whether `data` differs from what was last drawn in this place.
 * @param {object} place
 * @param {unknown} data
 */
export function changed(place, data) {
  const text = JSON.stringify(data);
  if (drawn.get(place) === text) return false;
  drawn.set(place, text);
  return true;
}

/** Elements that are kept from one drawing to the next, for as long as their keys recur. */
export class Recycler {
  /** @type {Map<string, Element[]>} */
  #kept = new Map();

  /**
   * @template {string | string[]} T
   * @param {T[]} items
   * @param {(item: T) => Element} make
   * @param {(item: T) => string} [keyOf]
   */
  map(items, make, keyOf = String) {
    const old = this.#kept;
    this.#kept = new Map();
    return items.map((item) => {
      const key = keyOf(item);
      const element = old.get(key)?.shift() ?? make(item);
      this.#kept.set(key, [...(this.#kept.get(key) ?? []), element]);
      return element;
    });
  }
}

/**
 * Pass the focus on within a view, when the control that has it goes away.
 * @param {Element} from
 * @param {string[]} selectors The first that matches something in sight decides.
 */
export function focusNear(from, ...selectors) {
  const view = from.closest(".view");
  const heirs = selectors.flatMap((selector) => [...(view?.querySelectorAll(selector) ?? [])]);
  const heir = heirs.find((each) => each.getClientRects().length);
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}
