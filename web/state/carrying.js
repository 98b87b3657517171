// What goes along when the reader turns from one view to another.

/** @import { Parameter, State, Values, View } from "../types.js" */

import { complete } from "./address.js";

/** Two views share a family of parameters if both have its first. The t of a dilate is in none. */
const FAMILIES = [
  ["a", "b", "t"],
  ["vertices", "rays", "inequalities"],
];

/**
 * The parameters that two views share, unless they are only those of the opening example.
 * @param {State} state
 * @param {View} destination
 * @returns {Values}
 */
export function carried({ view, values, options }, destination) {
  if (options.hide || options.lock.length) return {}; // they belong to an exercise
  const [ours, theirs] = [view, destination].map(
    ({ parameters }) => new Map(parameters.map((p) => [p.name, p])),
  );
  const family = FAMILIES.find(([first]) => ours.has(first) && theirs.has(first)) ?? [];
  const opening = complete(view, {});
  if (family.every((name) => values[name] === opening[name])) return {};
  // A table keeps its range, and takes or gives only what is a single number.
  const names = family.filter((name) => {
    const [from, to] = [ours.get(name), theirs.get(name)];
    return from && to && !isRange(from, values[name]) && !isRange(to, to.default);
  });
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}

/**
 * @param {Parameter} parameter
 * @param {string} text
 */
const isRange = ({ kind }, text) => kind === "range" && /\.\.|…/.test(text);
