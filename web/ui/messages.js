// Errors, warnings and notes, each with a button for its remedy if it has one.

/** @import { Session } from "../state/session.js" */
/** @import { Problem, Remedy } from "../types.js" */

import { button, focusNear, h } from "./dom.js";
import { prose } from "./math.js";

/**
 * An error. The announcer makes it an alert, once the input has come to rest.
 * @param {Session} session
 * @param {Problem} problem
 */
export function problemBox(session, problem) {
  const { parameter, transient } = problem;
  const declared = session.state.view.parameters.find(({ name }) => name === parameter);
  const box = messageBox(session, problem, "problem");
  if (declared?.kind === "hidden") {
    offer(box, "Reset it", null, () => session.set({ [declared.name]: "" }, ""));
  }
  if (transient) offer(box, "Retry", parameter, () => session.retry());
  return box;
}

/**
 * @param {Session} session
 * @param {Problem} problem
 * @param {"problem" | "warning"} style A warning is a doubt about input that was answered.
 */
export function messageBox(session, { message, parameter, remedy }, style) {
  const box = h("p", { class: style }, parameter ? `${parameter}: ${message}` : message);
  offerRemedy(session, box, remedy, parameter);
  return box;
}

/**
 * @param {Session} session
 * @param {string} text
 * @param {Remedy | undefined} remedy
 */
export function noteBox(session, text, remedy) {
  const box = h("p", {}, prose(text));
  offerRemedy(session, box, remedy, null);
  return box;
}

/**
 * @param {Session} session
 * @param {HTMLElement} box
 * @param {Problem["remedy"]} remedy
 * @param {Problem["parameter"]} parameter
 */
function offerRemedy(session, box, remedy, parameter) {
  if (!remedy || session.locked.some((name) => name in remedy.parameters)) return;
  offer(box, remedy.label, parameter, () => session.set(remedy.parameters, ""));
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
  box.append(" ", trigger);
}
