// A view on screen: the same on the page, in a frame, and in <carlitz-figure>.

/** @import { Session } from "../state/session.js" */

import { BASE } from "../site.js";
import { fragmentOf, isCompact, shows } from "../state/address.js";
import { announcer } from "./announcer.js";
import { alertBox, arrange, button, changed, fill, h } from "./dom.js";
import { figurePanel } from "./figure.js";
import { formPanel } from "./form.js";
import { linkTermsAndPoints } from "./highlight.js";
import { undoKeys } from "./keys.js";
import { linkedProse } from "./laws.js";
import { projector } from "./projector.js";
import { resultsPanel } from "./results.js";
import { sectionsPanel } from "./sections.js";
import { statusPanel } from "./status.js";
import { steady } from "./steady.js";

/**
 * @param {Session} session
 * @param {HTMLElement} root
 */
export function mount(session, root) {
  const status = statusPanel(session, update);
  const voice = announcer(session, root, update);
  /** @type {ReturnType<typeof layOut>} */
  let layout;

  function update() {
    const { view, options } = session.state;
    if (changed(root, [view.name, options])) {
      layout = layOut(session, status, update);
      arrange(root, [layout.element, voice.element]);
      root.classList.toggle("embedded", options.embed);
    }
    // An error in what is still being typed is only a hint, and the last answer stays in place.
    const { typing } = session;
    const unfinished = typing !== null && (voice.isWaiting() || looksUnfinished(typing));
    voice.update(layout.update(unfinished));
    root.classList.toggle("unfinished", unfinished);
    root.dataset.state = session.status;
    const overdue = status.isSlow() && session.status !== "ready";
    root.classList.toggle("outdated", !!session.problem || overdue);
  }
  session.addEventListener("update", update);
  linkTermsAndPoints(root);
  undoKeys(session, root);

  return {
    /** @param {string} text What is wrong with the address, if anything. */
    complain(text) {
      if (!layout) return; // no view has been shown yet
      if (changed(layout.complaint, text)) fill(layout.complaint, text && alertBox(text));
    },

    /**
     * @param {File} file
     * @returns {boolean} Whether this view reads files.
     */
    openFile(file) {
      if (session.takesFiles) void layout.openFile?.(file);
      return !!layout.openFile;
    },
  };
}

/**
 * Whether a text breaks off: it is empty, has a bracket open, or ends in a sign or a word.
 * @param {string} text
 */
function looksUnfinished(text) {
  return !/[\d)\]}]\s*$/.test(text) || text.split(/[([{]/).length > text.split(/[)\]}]/).length;
}

/**
 * @param {Session} session
 * @param {ReturnType<typeof statusPanel>} status
 * @param {() => void} redraw
 */
function layOut(session, status, redraw) {
  const { view, options } = session.state;
  const screen = projector(session, redraw);
  const figure = shows(options, "figure") ? figurePanel(session, screen.trigger) : null;
  const form = formPanel(session);
  const results = resultsPanel(session, redraw);
  const sections = sectionsPanel(session);
  const link = h("a", { target: "_blank", rel: "noopener" }, "Open in Carlitz ↗");
  const complaint = h("div", { class: "trouble" });
  const compact = isCompact(options);
  const fold = button("More", () => {
    session.folded = !session.folded;
    fold.scrollIntoView({ block: "nearest" }); // the rest has come in above it
  });

  const side = h(
    "div",
    { class: "side" },
    !options.embed && h("p", { class: "lead" }, linkedProse(view.summary)),
    shows(options, "inputs") && form.element,
    status.trouble,
    (shows(options, "results") || options.hide) && results.element,
    results.warnings,
    results.buttons,
    figure?.others,
    sections.element,
  );
  const foot = h("div", { class: "foot" }, compact && fold, options.embed && link);
  const element = h(
    "div",
    { class: "view" },
    complaint,
    options.embed && h("h1", { class: "unseen" }, view.title),
    h("div", { class: "columns" }, !options.embed && introduction(session), figure?.element, side),
    foot,
  );
  element.classList.toggle("compact", compact);
  element.classList.toggle("exercise", options.hide || !!options.vary);
  const holdStill = steady(session, element);

  /**
   * @param {boolean} unfinished The input is half typed.
   * @returns {boolean} Whether the results are concealed.
   */
  function update(unfinished) {
    holdStill();
    const concealed = results.concealed();
    const { folded } = session;
    if (changed(fold, folded)) {
      element.classList.toggle("folded", folded);
      fold.textContent = folded ? "More" : "Less";
      fold.setAttribute("aria-expanded", `${!folded}`);
    }
    // The progress stands where the figure will be, for as long as that place is empty.
    const place = figure && !session.answer && !session.picture ? figure.stage : foot;
    if (status.activity.parentElement !== place) place.prepend(status.activity);
    figure?.update(concealed);
    status.update(form.update(figure?.swept()) && shows(options, "inputs"));
    results.update(concealed, unfinished);
    sections.update(concealed || folded, screen.isOn());
    sections.element.inert = !!session.problem; // so that nothing out of date is copied
    if (options.embed && !session.dragging) {
      const seed = session.seed || options.seed; // so that it opens the same problem
      const whole = {
        ...session.state,
        options: { ...options, embed: false, compact: false, show: [], seed },
      };
      link.href = `${BASE}index.html#${fragmentOf(whole)}`;
    }
    return concealed;
  }
  return { element, complaint, update, openFile: form.openFile };
}

/** @param {Session} session */
function introduction(session) {
  const { view } = session.state;
  const examples = view.examples.map(({ title, parameters }) =>
    button(title, () => session.open(parameters)),
  );
  return h(
    "div",
    { class: "introduction" },
    h("h1", {}, view.title),
    !session.locked.length &&
      h("div", { class: "examples", role: "group", "aria-label": "Examples" }, ...examples),
  );
}
