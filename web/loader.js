// carlitz.js: the one script whose address never changes. It loads this release's <carlitz-figure>.

import { complaint } from "./complaint.js";

function checkFigures() {
  if (document.readyState === "loading") return addEventListener("DOMContentLoaded", checkFigures);
  for (const figure of document.querySelectorAll("carlitz-figure:not(:defined)")) {
    if (!figure.querySelector("[role=alert]")) figure.append(complaint());
  }
}

const self = document.currentScript ?? document.querySelector('script[src*="carlitz.js"]');
if (self instanceof HTMLScriptElement) {
  const script = document.createElement("script");
  script.src = new URL("{{element}}", self.src).href;
  script.setAttribute("charset", "utf-8"); // or it is read in the encoding of the host page
  script.nonce = self.nonce;
  script.onload = script.onerror = checkFigures;
  document.head.append(script);
}
