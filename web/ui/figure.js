// The figures of an answer, with their legends, their slider and their buttons.

/** @import { Session } from "../state/session.js" */
/** @import { Answer, Figure, Pixel } from "../types.js" */

import built from "carlitz-built";
import { sizeOf } from "../state/picture.js";
import { arrange, changed, fill, h, Recycler } from "./dom.js";
import { drawing } from "./drawing.js";
import { gestureLayer } from "./gestures.js";
import { linkLayer } from "./links.js";
import { plain, prose } from "./math.js";
import { slider } from "./slider.js";
import { toolbar } from "./toolbar.js";

/**
 * The first figure is the `element`. The `others` plot the results, and wait during a drag.
 * @param {Session} session
 * @param {HTMLElement} project The button for full screen.
 */
export function figurePanel(session, project) {
  const plates = [plate()];
  const gestures = gestureLayer(session, plates[0].stage);
  const links = linkLayer(session, plates[0].stage);
  const steps = sliderRow(session);
  const tools = toolbar(session, project);
  const element = h("div", { class: "figures" }, plates[0].element, steps.element, tools.element);
  const others = h("div", { class: "plates" });

  function update() {
    const { answer, picture, state } = session;
    const { concealed } = session.exercise;
    // Before an answer, the opening's figures tell what room to keep.
    const { figures } = answer ?? built.openings[state.view.name];
    const alone = concealed || session.panels.folded;
    const shown = figures.slice(0, alone ? 1 : undefined);
    while (plates.length < shown.length) plates.push(plate());
    const waiting = !alone && !!answer?.partial && figures.length === 1;
    if (!waiting) {
      arrange(
        others,
        plates.slice(1, shown.length).map(({ element }) => element),
      );
    }
    others.classList.toggle("behind", waiting);
    for (const [i, figure] of shown.entries()) {
      if (answer) plates[i].update(figure);
      else plates[i].wait(figure.size, i ? "" : picture);
    }
    gestures.update();
    links.update(concealed || session.problem ? undefined : answer?.figures[0]);
    steps.update(concealed);
    element.classList.toggle("sliding", steps.element.matches(":not([hidden], .unused)"));
    tools.update(concealed);
  }
  return { element, others, update, stage: plates[0].stage, swept: steps.parameter };
}

function plate() {
  const picture = h("div", { class: "picture" });
  const stage = h("div", { class: "stage" }, picture);
  const caption = h("figcaption");
  const element = h("figure", {}, stage, caption);
  const draw = drawing(picture);
  const entries = new Recycler();

  /** @param {Pixel} size */
  function shape([width, height]) {
    if (!changed(stage, [width, height])) return;
    element.style.setProperty("--ratio", `${width / height}`);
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
  function update({ svg, size, legend, notes, spoilers }) {
    shape(size);
    draw(svg);
    if (!changed(caption, [legend, notes, spoilers])) return;
    /** @type {(style: string, text: string, sample?: string) => string[]} */
    const entry = (style, text, sample = "") => [
      spoilers.includes(text) ? `${style} spoiler` : style,
      text,
      sample,
    ];
    const keys = legend.map((key) => entry("key", key.text, key.svg));
    arrange(caption, entries.map([...keys, ...notes.map((n) => entry("note", n))], captionEntry));
  }
  return { element, stage, wait, update };
}

/** @param {string[]} entry Its class, its text, and the SVG of its sample if it has one. */
function captionEntry([style, text, svg]) {
  const sample = svg && h("span", { class: "sample" });
  if (sample) sample.innerHTML = svg;
  return h("span", { class: style }, sample, h("span", {}, prose(text)));
}

/**
 * The slider that the answer asks for.
 * @param {Session} session
 */
function sliderRow(session) {
  const id = `slider${session.suffix}`;
  const sweep = slider(session, id);
  const label = h("label", { for: id });
  const caption = h("p");
  const element = h("div", { class: "slider", hidden: true }, label, sweep.element, caption);
  /** @type {Answer["slider"] | undefined} */
  let wanted;

  /** @param {boolean} concealed */
  function update(concealed) {
    const { answer, state } = session;
    if (answer?.slider || !answer?.partial) wanted = answer?.slider;
    // A caption is a running count, which would give an exercise away.
    element.toggleAttribute("hidden", !wanted || (concealed && !!wanted.caption));
    if (!wanted || element.hidden) return;
    const { parameter, low, high } = wanted;
    element.classList.toggle("unused", !state.values[parameter]);
    if (changed(label, wanted.label)) fill(label, prose(wanted.label));
    if (changed(caption, wanted.caption)) caption.textContent = wanted.caption;
    const parts = state.view.parameters.find(({ name }) => name === parameter)?.sweep?.[2] ?? 1;
    sweep.update(parameter, plain(wanted.label), [low, high, parts], !!wanted.caption);
  }
  return { element, update, parameter: () => wanted?.parameter };
}
