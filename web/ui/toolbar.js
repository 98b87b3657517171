// Buttons for all that a drag can do, and for saving the figure. They fold away.

/** @import { Session } from "../state/session.js" */
/** @import { Pixel } from "../types.js" */

import { SANDBOXED } from "../site.js";
import { button, changed, fill, h } from "./dom.js";
import { downloadButton, pythonButton } from "./exports.js";
import { isExtensible, isMovable, isPannable, shiftView } from "./gestures.js";

/** @type {[string, string, Pixel][]} */
const DIRECTIONS = [
  ["←", "left", [-1, 0]],
  ["↓", "down", [0, -1]],
  ["↑", "up", [0, 1]],
  ["→", "right", [1, 0]],
];

/**
 * @param {string} text
 * @param {string} name
 * @param {() => void} action
 */
const tool = (text, name, action) => button(text, action, { "aria-label": name, title: name });

/**
 * @param {string} name
 * @param {HTMLElement[]} members
 */
const group = (name, ...members) =>
  h("div", { class: "group", role: "group", "aria-label": name }, ...members);

/**
 * @param {Session} session
 * @param {HTMLElement} project The button for full screen.
 */
export function toolbar(session, project) {
  const target = h("select", { "aria-label": "What the arrows move" });
  target.addEventListener("change", () => session.select(target.value ? +target.value : null));

  const arrows = DIRECTIONS.map(([sign, word, by]) =>
    tool(sign, `Move ${word}`, () => {
      const handle = session.selected;
      if (handle === null) shiftView(session, by);
      else
        session.act({ kind: "nudge", handle, by, fine: false }, { kind: "keys", target: handle });
    }),
  );
  const looking = /** @type {const} */ ({ kind: "keys", target: "view" });
  /** @param {number} zoom */
  const look = (zoom) => session.act({ kind: "look", shift: [0, 0], zoom }, looking);
  const zoom = group(
    "Zoom",
    tool("−", "Zoom out", () => look(1 / 2)),
    tool("+", "Zoom in", () => look(2)),
  );
  const fit = tool("Fit", "Fit the figure", () =>
    session.set({ [session.answer?.turning ?? "window"]: "" }, looking),
  );
  const remove = tool("Remove", "Remove the selected vertex", () => {
    if (session.selected !== null) session.act({ kind: "remove", handle: session.selected });
  });
  const add = tool("Add", "Add a vertex", () =>
    session.act({ kind: "add", handle: session.selected ?? undefined }),
  );
  const vertices = group("Vertices", add, remove);
  const saves = group(
    "Save the figure",
    downloadButton(session, "figure.svg", "SVG", "Save the figure as SVG"),
    downloadButton(session, "figure.png", "PNG", "Save the figure as PNG"),
    downloadButton(session, "figure.tex", "TikZ", "Save the figure as TikZ"),
  );
  const takeaways = h(
    "div",
    { class: "buttons saves" },
    !SANDBOXED && saves,
    pythonButton(session),
  );
  const movable = "window" in session.state.values;
  const moves = movable ? [group("Move", target, ...arrows), zoom, fit, vertices] : [];
  const tools = h("div", { class: "tools buttons", hidden: true }, ...moves, takeaways);
  const unfold = button(
    movable ? "Move, zoom, save" : "Save",
    () => {
      tools.hidden = !tools.hidden;
      unfold.setAttribute("aria-expanded", `${!tools.hidden}`);
    },
    { class: "quiet unfold", "aria-expanded": "false" },
  );
  const element = h("div", { class: "toolbar" }, unfold, project, tools);

  /** @param {boolean} concealed */
  function update(concealed) {
    if (session.hand.moving) return;
    const { figures = [], partial } = session.answer ?? {};
    // A saved figure would have the further plots too, and only a whole answer tells of those.
    const telling = figures.length !== 1 || figures[0].svg.includes('class="spoiler');
    saves.hidden = concealed && (telling || (!!partial && !!saves.hidden));
    zoom.hidden = !isPannable(session);
    element.classList.toggle("idle", !session.answer);
    const choices = session.handles.flatMap(({ name }, i) =>
      isMovable(session, i) ? [[`${i}`, name]] : [],
    );
    if (changed(target, choices)) {
      const all = [["", "The view"], ...choices];
      fill(target, ...all.map(([value, text]) => h("option", { value }, text)));
      target.hidden = !choices.length;
    }
    const value = `${session.selected ?? ""}`;
    if (target.value !== value) target.value = value;
    vertices.hidden = !isExtensible(session);
    remove.disabled = session.selected === null;
  }
  return { element, update };
}
