// The keys that belong to a whole view.

/** @import { Session } from "../state/session.js" */

import { Undo } from "../state/undo.js";

/**
 * @param {Session} session
 * @param {HTMLElement} root
 */
export function undoKeys(session, root) {
  const undo = new Undo(session);
  // In a host's page, only keys that are pressed within the figure are ours.
  const ours = root.getRootNode() === document;
  if (!ours) root.tabIndex = -1;
  (ours ? document : root).addEventListener("keydown", (event) => {
    const { key, code, ctrlKey, metaKey, shiftKey, altKey } = /** @type {KeyboardEvent} */ (event);
    if (!(ctrlKey || metaKey) || altKey || !root.isConnected) return;
    const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace("Key", "").toLowerCase();
    if (letter !== "z" && !(letter === "y" && ctrlKey)) return;
    // A guess, or a field of Share, has the browser's own undo.
    if (event.target instanceof Element && event.target.closest("[data-guess], dialog")) return;
    event.preventDefault();
    undo.travel(letter === "y" || shiftKey);
  });
}
