// Where the site is, as seen from the script that is running. That may be on another's page.

export const SCRIPT = /** @type {HTMLScriptElement} */ (document.currentScript).src;

/** Scripts are in assets/, one level down. */
export const BASE = new URL("..", SCRIPT).href;

/** A sandboxed frame has no origin, and so no storage, no downloads and no ordinary workers. */
export const SANDBOXED = window.origin === "null";
