// What the bare address shows: what Carlitz is, what each view answers, and where to start.

import built from "carlitz-built";
import { h } from "./dom.js";

/** @param {string} name */
export const shortTitle = (name) => name[0].toUpperCase() + name.slice(1);

export function homePage() {
  const groups = built.groups.map(({ title, questions }) => {
    const cards = Object.entries(questions).map(([name, question]) => card(name, question));
    const section = h("section", {}, h("h2", {}, title), h("ul", {}, ...cards));
    section.style.setProperty("--cards", `${cards.length}`);
    return section;
  });
  const welcome = h(
    "div",
    { class: "welcome" },
    h("h1", {}, "Count lattice points, and see why"),
    h(
      "p",
      {},
      "Dedekind sums, Rademacher–Carlitz polynomials and the lattice points of rational polygons: ",
      "exact at any size, and drawn as you type or drag.",
    ),
    h(
      "div",
      { class: "starts" },
      h("a", { href: "lesson.html" }, "Start with the lesson"),
      h("a", { href: "#view=polygon" }, "Or drag a polygon"),
    ),
  );
  const attributes = { id: "app", class: "home", "data-state": "ready" };
  return h("main", attributes, welcome, h("div", { class: "groups" }, ...groups));
}

/**
 * @param {string} name
 * @param {string} question
 */
function card(name, question) {
  const thumbnail = h("div", { class: "thumbnail", "aria-hidden": "true" });
  thumbnail.innerHTML = built.openings[name].figures[0].svg;
  const words = h("div", {}, h("h3", {}, shortTitle(name)), h("p", {}, question));
  return h("li", {}, h("a", { href: `#view=${name}` }, thumbnail, words));
}
