// The first script of our own pages. It is inline, so that it runs when no other can be loaded.

import { complaint } from "./complaint.js";

// The page's policy has * for our host, which the build cannot know; this adds one that names it.
// 'self' alone would not do, as in WebKit it matches nothing inside a sandbox.
const loose = /** @type {HTMLMetaElement} */ (document.querySelector("meta[http-equiv]"));
const strict = /** @type {HTMLMetaElement} */ (loose.cloneNode());
const host = window.origin === "null" && location.host && `${location.protocol}//${location.host}`;
strict.content = loose.content.replace(/\*/g, host || "");
loose.after(strict);

addEventListener("load", () => {
  const unmounted = document.querySelector("#app > noscript");
  const undefinedFigure = document.querySelector("carlitz-figure:not(:defined)");
  if (unmounted || undefinedFigure) document.querySelector("main")?.prepend(complaint());
});
