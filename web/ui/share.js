// The dialog that turns what is on screen into a link, or a figure for a course page.

/** @import { Session } from "../state/session.js" */
/** @import { Framing } from "../state/snippets.js" */
/** @import { Options, State } from "../types.js" */

import built from "carlitz-built";
import { rangesOf, shows } from "../state/address.js";
import { pack } from "../state/picture.js";
import { COMPACT_HEIGHT, snippets } from "../state/snippets.js";
import { button, changed, h } from "./dom.js";
import { plain, prose } from "./math.js";
import { copy } from "./saving.js";

const FORMS = /** @type {const} */ ([
  ["link", "Link"],
  ["iframe", "Frame, for Canvas, Moodle or HTML"],
  ["markdown", "Markdown or Quarto"],
  ["pretext", "PreTeXt"],
  ["element", "Script, for a page that allows scripts"],
]);
/** A frame that is not compact starts with this height. */
const TALL = 720;
const PANELS = [
  ["figure", "Figure"],
  ["inputs", "Fields"],
  ["results", "Results"],
];

/**
 * @param {string} legend
 * @param {string} name
 * @param {string[][]} choices Each a value and its label.
 * @param {(value: string) => boolean} isChecked
 */
function checkboxes(legend, name, choices, isChecked) {
  const boxes = choices.map(([value, label]) =>
    h("input", {
      type: "checkbox",
      name,
      value,
      checked: isChecked(value),
      "aria-label": plain(label),
    }),
  );
  const labels = choices.map(([, label], i) =>
    h("label", {}, boxes[i], h("span", {}, prose(label))),
  );
  return {
    element: h("fieldset", {}, h("legend", {}, legend), ...labels),
    chosen: () => boxes.filter((box) => box.checked).map((box) => box.value),
  };
}

/**
 * A field for the range of each number, and one for the seed.
 * @param {State} state
 */
function variation({ view, options }) {
  const ranges = rangesOf(options.vary);
  const names = view.parameters
    .filter((p) => ["number", "range"].includes(p.kind) && !p.alternative)
    .map((p) => p.name);
  const fields = names.map((name) =>
    h("input", { name: `vary-${name}`, value: ranges[name], "aria-label": `Range of ${name}` }),
  );
  const seed = h("input", {
    name: "seed",
    value: options.seed,
    placeholder: "none: each student their own",
  });
  const seeding = h("label", { class: "seed" }, "Seed", seed);
  const element = h(
    "fieldset",
    { class: "ranges" },
    h("legend", {}, "Draw at random, from ranges such as 2..9"),
    ...names.map((name, i) => h("label", {}, name, fields[i])),
    seeding,
  );
  function chosen() {
    const texts = fields.map((field) => field.value.trim());
    const vary = names.flatMap((name, i) => (texts[i] ? [`${name}:${texts[i]}`] : [])).join(",");
    seeding.hidden = !vary;
    return { vary, seed: vary && seed.value.trim() };
  }
  return { element, chosen };
}

/**
 * @param {Session} session
 * @param {HTMLElement} parent
 */
export async function openShareDialog(session, parent) {
  const { state, locked } = session;
  const { view, options } = state;
  const ranges = rangesOf(options.vary);
  const { sections, summary, asked } = session.answer ?? built.openings[view.name];
  const panels = [...PANELS, ...sections.map(({ name, title }) => [name, title])];
  const lockable = view.parameters
    .filter((p) => p.kind !== "hidden" && (!p.alternative || p.name === "vertices"))
    .map((p) => [p.name, p.alternative ? "The polygon" : p.name]);

  const title = h("input", { name: "title", value: plain(view.title) });
  const show = checkboxes("Show", "show", panels, (name) => shows(options, name));
  const lock = checkboxes(
    "Lock",
    "lock",
    lockable,
    (name) => locked.includes(name) && !(name in ranges),
  );
  const exercise = [["1", "Hide the results until they are guessed or asked for"]];
  const hide = checkboxes("Exercise", "hide", exercise, () => options.hide);
  const results = summary.map(({ name, label }) => [name, label]);
  const ask = checkboxes("Ask for", "ask", results, (name) =>
    (options.ask.length ? options.ask : asked).includes(name),
  );
  const vary = variation(state);
  const themes = [
    ["usual", "Light in a frame, else the reader’s"],
    ["light", "Light"],
    ["dark", "Dark"],
    ["", "The reader’s"],
  ].map(([value, text]) =>
    h("option", { value, selected: value === (options.theme || "usual") }, text),
  );
  const theme = h("select", { name: "theme" }, ...themes);
  const card = [["1", "Compact, with formulas and tools a click away"]];
  const compact = checkboxes("Layout", "compact", card, () => true);
  const height = h("input", { name: "height", type: "number", min: 100, value: TALL });
  const fit = button("Fit the preview", () => {
    height.value = `${needed}`;
    update();
  });
  const sizing = h("div", { class: "line" }, h("label", { class: "line" }, "Height", height), fit);
  let needed = TALL;
  /** @type {Framing["picture"]} */
  let picture = null;

  const outputs = FORMS.map(([name, label]) => {
    const id = `snippet-${name}`;
    const field = h("textarea", { id, name, readonly: true, rows: 2, spellcheck: "false" });
    field.addEventListener("focus", () => field.select());
    const trigger = button("Copy", () => copy(field.value, trigger), {
      "aria-label": `Copy: ${label}`,
    });
    const row = h("div", { class: "snippet" }, h("label", { for: id }, label), field, trigger);
    return { name, field, row };
  });
  const preview = h("iframe", { title: "Preview" });
  const choices = h(
    "div",
    { class: "choices" },
    h("label", { class: "line" }, "Title", title),
    show.element,
    lock.element,
    hide.element,
    ask.element,
    vary.element,
    compact.element,
    sizing,
    h("label", { class: "line" }, "Theme", theme),
  );
  const close = button("Close", () => dialog.close());
  const dialog = h(
    "dialog",
    { class: "share", "aria-labelledby": "share-title" },
    h("div", { class: "top" }, h("h2", { id: "share-title" }, "Share or embed"), close),
    h("div", { class: "halves" }, choices, h("div", {}, ...outputs.map(({ row }) => row))),
    h("h3", {}, "Preview"),
    preview,
  );

  function update() {
    const shown = show.chosen();
    const usual = theme.value === "usual";
    /** @type {Options} */
    const chosen = {
      embed: false,
      compact: compact.chosen().length > 0 && (shown.includes("figure") || !shown.length),
      show: shown.length === panels.length ? [] : shown.length ? shown : ["figure"],
      lock: lock.chosen(),
      hide: hide.chosen().length > 0,
      ask: hide.chosen().length && String(ask.chosen()) !== String(asked) ? ask.chosen() : [],
      ...vary.chosen(),
      theme: /** @type {Options["theme"]} */ (usual ? "" : theme.value),
    };
    const framing = {
      title: title.value.trim() || plain(view.title),
      height: chosen.compact ? COMPACT_HEIGHT : Math.max(Math.round(+height.value) || TALL, 100),
      theme: usual ? "light" : chosen.theme,
      picture: shows(chosen, "figure") && !chosen.vary ? picture : null,
    };
    const texts = snippets({ ...state, options: chosen }, framing);
    for (const { name, field } of outputs) field.value = texts[name];
    ask.element.hidden = !chosen.hide;
    sizing.hidden = chosen.compact;
    preview.height = `${framing.height}`;
    // Setting "src" again would add to this page's history.
    if (!preview.src) preview.src = texts.frame;
    else if (texts.frame !== preview.dataset.address) {
      preview.contentWindow?.location.replace(texts.frame);
    }
    preview.dataset.address = texts.frame;
  }

  /** The figure may still be on its way when the dialog opens. */
  async function takePicture() {
    const figure =
      session.state === state && !session.working && !session.problem && session.answer?.figures[0];
    if (!figure || !changed(dialog, figure.svg)) return;
    const packed = await pack(state, figure.svg);
    picture = packed ? { figure, packed } : null;
  }

  /** @param {MessageEvent} event */
  function noteHeight({ source, data }) {
    if (source !== preview.contentWindow || data?.subject !== "lti.frameResize") return;
    needed = data.height;
  }

  choices.addEventListener("input", update);
  const open = new AbortController();
  addEventListener("message", noteHeight, { signal: open.signal });
  addEventListener("popstate", () => dialog.close(), { signal: open.signal });
  dialog.addEventListener("close", () => {
    open.abort();
    dialog.remove();
  });
  await takePicture();
  session.addEventListener("answer", () => takePicture().then(update), { signal: open.signal });
  update();
  parent.append(dialog);
  dialog.showModal();
}
