// What Python is doing, and what has gone wrong.

/** @import { Session } from "../state/session.js" */
/** @import { Problem } from "../types.js" */

import { python } from "../runtime/python.js";
import { button, changed, fill, focusNear, h } from "./dom.js";

/** Work that ends sooner than this is not worth a word. */
const QUIET_MS = 400;

/**
 * An error. The announcer makes it an alert, once the input has come to rest.
 * @param {Session} session
 * @param {Problem} problem
 */
export function problemBox(session, { message, parameter, remedy, transient }) {
  const declared = session.state.view.parameters.find(({ name }) => name === parameter);
  const reset = declared?.kind === "hidden" && { [declared.name]: "" };
  const box = messageBox(session, "problem", { message, parameter, remedy });
  if (reset) offer(box, "Reset it", null, () => session.set(reset, ""));
  if (transient) offer(box, "Retry", parameter, () => session.retry());
  return box;
}

/**
 * A doubt about input that was answered all the same.
 * @param {Session} session
 * @param {Problem} warning
 */
export function warningBox(session, warning) {
  return messageBox(session, "warning", warning);
}

/**
 * @param {Session} session
 * @param {string} style
 * @param {Problem} problem
 */
function messageBox(session, style, { message, parameter, remedy }) {
  const box = h("p", { class: style }, parameter ? `${parameter}: ${message} ` : `${message} `);
  if (remedy && !session.locked.some((name) => name in remedy.parameters)) {
    offer(box, remedy.label, parameter, () => session.set(remedy.parameters, ""));
  }
  return box;
}

/**
 * @param {HTMLElement} box
 * @param {string} label
 * @param {Problem["parameter"]} parameter Its field takes the focus, as the button will go.
 * @param {() => void} mend
 */
function offer(box, label, parameter, mend) {
  const trigger = button(label, () => {
    focusNear(box, `[name="${parameter}"]`, ".form [name], summary, .foot button");
    mend();
  });
  box.append(trigger);
}

/**
 * @param {Session} session
 * @param {() => void} redraw
 */
export function statusPanel(session, redraw) {
  const words = h("span", { role: "status" });
  const bar = h("progress", { max: 1, "aria-label": "Download" });
  const cancel = button("Cancel", () => session.cancel());
  const activity = h("div", { class: "activity" }, words, bar, cancel);
  const trouble = h("div", { class: "trouble" });
  let slow = false;
  let timer = 0;

  function describe() {
    if (python.phase === "starting") return "Starting Python…";
    if (python.phase === "installing" && session.working) return "Loading SymPy…";
    return slow ? "Computing…" : "";
  }

  function show() {
    const text = describe();
    if (words.textContent !== text) words.textContent = text;
    activity.classList.toggle("active", !!text);
    bar.hidden = !text || python.phase === "ready";
    // A bar with no value is animated, and that takes time from a start on few cores.
    if (!bar.hidden) bar.value = 0.05 + 0.85 * python.share;
    cancel.hidden = !slow || python.phase === "starting";
  }

  /** @param {boolean} shownElsewhere */
  function update(shownElsewhere) {
    if (!session.working) {
      clearTimeout(timer);
      timer = 0;
      slow = false;
    } else if (!timer && !session.dragging) {
      timer = setTimeout(() => {
        slow = true;
        redraw();
      }, QUIET_MS);
    }
    show();
    const problem = shownElsewhere ? null : session.trouble;
    if (changed(trouble, problem)) fill(trouble, problem && problemBox(session, problem));
  }
  return { activity, trouble, update, isSlow: () => slow };
}
