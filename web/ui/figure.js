// The figures of an answer, with their legends, their slider and their buttons.

/** @import { Session } from "../state/session.js" */
/** @import { Figure, Pixel } from "../types.js" */

import built from "carlitz-built";
import { sizeOf } from "../state/picture.js";
import { arrange, changed, fill, h, Recycler } from "./dom.js";
import { gestureLayer } from "./gestures.js";
import { prose } from "./math.js";
import { toolbar } from "./toolbar.js";

/** @param {Session} session */
export function figurePanel(session) {
  const movable = session.state.view.parameters.some(({ name }) => name === "window");
  const plates = [plate()];
  const gestures = movable ? gestureLayer(session, plates[0].stage) : null;
  const row = h("div", { class: "plates" });
  const slider = sliderRow(session);
  const tools = toolbar(session, movable);
  const element = h("div", { class: "figures" }, row, slider.element, tools.element);

  /** @param {boolean} concealed */
  function update(concealed) {
    const { answer, picture, state, folded } = session;
    // Further figures plot the results. Before an answer, the opening's tell what room to keep.
    const { figures } = answer ?? built.openings[state.view.name];
    const shown = figures.slice(0, concealed || folded ? 1 : undefined);
    while (plates.length < shown.length) plates.push(plate());
    arrange(
      row,
      shown.map((_, i) => plates[i].element),
    );
    for (const [i, figure] of shown.entries()) {
      if (answer) plates[i].update(figure);
      else plates[i].wait(figure.size, i ? "" : picture);
    }
    gestures?.update();
    slider.update(concealed);
    tools.update(concealed);
  }
  return { element, update, stage: plates[0].stage };
}

function plate() {
  const picture = h("div", { class: "picture" });
  const stage = h("div", { class: "stage" }, picture);
  const caption = h("figcaption");
  const element = h("figure", {}, stage, caption);
  const shapes = new Recycler();
  let drawn = "";

  /**
   * Python writes this SVG, and escapes every text in it. Each of its shapes starts with a class,
   * and those that have not changed stay as they are: text is slow to lay out.
   * @param {string} svg
   */
  function draw(svg) {
    const [opening, ...parts] = svg.slice(0, -"</svg>".length).split(/(?=<\w+ class=)/);
    const scratch = h("div");
    scratch.innerHTML = `${opening}</svg>`;
    const fresh = /** @type {SVGElement} */ (scratch.firstElementChild);
    if (!drawn) fill(picture, fresh.cloneNode());
    const root = /** @type {SVGElement} */ (picture.firstElementChild);
    root.setAttribute("viewBox", fresh.getAttribute("viewBox") ?? "");
    root.setAttribute("aria-label", fresh.getAttribute("aria-label") ?? "");
    const make = (/** @type {string} */ part) => {
      fresh.innerHTML = part;
      return fresh.children[0];
    };
    arrange(root, shapes.map(parts, make));
    drawn = svg;
  }

  /** @param {Pixel} size */
  function shape([width, height]) {
    if (!changed(stage, [width, height])) return;
    element.style.setProperty("--width", `${width}`);
    element.style.setProperty("--ratio", `${width / height}`);
    element.classList.toggle("wide", width >= 600);
  }

  /**
   * @param {Pixel} size
   * @param {string} src Of a picture to show meanwhile, if there is one.
   */
  function wait(size, src) {
    shape(sizeOf(src) ?? size);
    if (!changed(picture, src)) return;
    const image = src && h("img", { src, alt: "A picture of the figure, until it is computed" });
    fill(picture, image);
    const red = src && getComputedStyle(picture).color.match(/\d+/)?.[0];
    if (image) image.classList.toggle("inverted", Number(red) > 128); // light ink: a dark theme
  }

  /** @param {Figure} figure */
  function update({ svg, size, legend, notes }) {
    shape(size);
    if (svg !== drawn) draw(svg);
    if (!changed(caption, [legend, notes])) return;
    const keys = legend.map((key) => {
      const sample = h("span", { class: "sample" });
      sample.innerHTML = key.svg;
      return h("span", { class: "key" }, sample, h("span", {}, prose(key.text)));
    });
    fill(caption, ...keys, ...notes.map((note) => h("span", { class: "note" }, prose(note))));
  }
  return { element, stage, wait, update };
}

/** @param {Session} session */
function sliderRow(session) {
  const input = h("input", { type: "range", id: "slider" });
  const label = h("label", { for: input.id });
  const caption = h("p");
  const element = h("div", { class: "slider", hidden: true }, label, input, caption);
  let parameter = "";
  input.addEventListener("input", () => session.set({ [parameter]: input.value }, "sliding"));

  /** @param {boolean} concealed */
  function update(concealed) {
    const { answer, state } = session;
    if (answer?.partial) return;
    // A caption is a running count, which would give an exercise away.
    const slider = concealed && answer?.slider?.caption ? null : answer?.slider;
    element.hidden = !slider;
    if (!slider) return;
    parameter = slider.parameter;
    element.classList.toggle("unused", !state.values[parameter]);
    if (changed(element, slider)) {
      input.min = `${slider.low}`;
      input.max = `${slider.high}`;
      input.disabled = session.locked.includes(parameter);
      fill(label, prose(slider.label));
      caption.textContent = slider.caption;
    }
    const value = Number(state.values[parameter] || Number.NaN);
    input.value = `${Number.isNaN(value) ? slider.low : value}`;
  }
  return { element, update };
}
