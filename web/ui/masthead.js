// The bar above the page: the views in their groups, the theme, help, and sharing.

/** @import { Session } from "../state/session.js" */
/** @import { Options, View } from "../types.js" */

import built from "carlitz-built";
import { stateOf } from "../state/address.js";
import { carried } from "../state/carrying.js";
import { button, h } from "./dom.js";
import { shortTitle } from "./home.js";
import { manualLink } from "./laws.js";
import { openShareDialog } from "./share.js";

const STORED = "carlitz-theme";

/**
 * @param {Session} session
 * @param {HTMLElement} header
 */
export function masthead(session, header) {
  /** The view in sight. There is none on the home page. @type {View | null} */
  let shown = null;

  /** @param {View} view */
  function linkTo(view) {
    const link = h("a", { href: `#view=${view.name}`, title: view.title }, shortTitle(view.name));
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      close();
      if (view === shown) return;
      session.load(stateOf({ view: view.name, ...(shown && carried(session.state, view)) }), "");
    });
    return link;
  }
  const links = built.views.map(linkTo);
  const groups = built.groups.map(({ title, questions }) =>
    h(
      "div",
      { role: "group", "aria-label": title },
      h("span", { "aria-hidden": "true" }, title),
      ...links.filter((_, i) => built.views[i].name in questions),
    ),
  );
  const toggle = button("Dark theme", () => {
    const theme = isDark() ? "light" : "dark";
    remember(theme);
    paint(theme);
  });
  const share = button("Share", () => openShareDialog(session, document.body), { class: "main" });

  // On a narrow screen the views and the theme are behind one button.
  const menu = h("div", { class: "menu" }, h("nav", { "aria-label": "Views" }, ...groups), toggle);
  const isOpen = () => opener.getAttribute("aria-expanded") === "true";
  /** @param {boolean} open */
  const expand = (open) => opener.setAttribute("aria-expanded", `${open}`);
  const opener = button("Views", () => expand(!isOpen()), { "aria-expanded": "false" });
  function close() {
    if (isOpen()) opener.focus();
    expand(false);
  }
  header.addEventListener("keydown", (event) => event.key === "Escape" && close());
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, (event) => {
      if (!event.composedPath().some((part) => part === menu || part === opener)) expand(false);
    });
  }

  header.append(opener, menu, manualLink("index.html", "Help"), share);
  // An empty fragment leads home without loading the page, and Python, again.
  header.querySelector(".brand")?.setAttribute("href", `${location.href.split(/[?#]/)[0]}#`);

  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (document.body.dataset.theme || (system.matches && "dark")) === "dark";

  /** @param {string} theme */
  function paint(theme) {
    document.documentElement.dataset.theme = document.body.dataset.theme = theme;
    toggle.textContent = isDark() ? "Light theme" : "Dark theme";
  }
  system.addEventListener("change", () => paint(document.body.dataset.theme ?? ""));

  /**
   * @param {View | null} view
   * @param {Options} options
   */
  return function update(view, options) {
    shown = view;
    document.title = view ? `${view.title} · Carlitz` : "Carlitz";
    document.body.classList.toggle("framed", options.embed);
    share.hidden = !view;
    for (const [i, link] of links.entries()) {
      link.setAttribute("aria-current", built.views[i] === view ? "page" : "false");
    }
    paint(options.theme || (options.embed ? "" : recall()));
  };
}

/** The choice also lives here, for browsers that refuse storage. */
let chosen = "";

/** @param {string} theme */
function remember(theme) {
  chosen = theme;
  try {
    localStorage.setItem(STORED, theme);
  } catch {
    // It holds until the page is closed.
  }
}

function recall() {
  try {
    return chosen || (localStorage.getItem(STORED) ?? "");
  } catch {
    return chosen;
  }
}
