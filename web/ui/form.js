// The fields of a view, made from its declaration.

/** @import { Session } from "../state/session.js" */
/** @import { Parameter } from "../types.js" */

import { button, changed, fill, h } from "./dom.js";
import { fileOpener } from "./files.js";
import { plain, prose } from "./math.js";
import { problemBox } from "./messages.js";

/** @param {Session} session */
export function formPanel(session) {
  const parameters = session.state.view.parameters.filter((p) => p.kind !== "hidden");
  const fields = parameters.map((p) => field(session, p));
  const help = h("p", { class: "help", "aria-hidden": "true" });
  const element = h("div", { class: "form", role: "group", "aria-label": "Parameters" });

  /** @type {HTMLElement[]} */
  const rows = [];
  for (const [i, p] of parameters.entries()) {
    const before = parameters[i - 1];
    const alike = before?.shaping === p.shaping && before.alternative === p.alternative;
    if (!alike) rows.push(h("div", { class: "row" }));
    rows.at(-1)?.append(fields[i].element);
  }
  const { reads } = session.state.view;
  const files = reads.length ? fileOpener(session) : null;
  if (files && session.takesFiles) {
    const last = fields[parameters.findLastIndex((p) => reads.includes(p.name))];
    last.element.parentElement?.append(files.trigger);
  }
  fill(element, ...rows, help, files?.report);

  element.addEventListener("focusin", ({ target }) => {
    help.textContent = parameters.find((_, i) => fields[i].input === target)?.help ?? "";
  });
  element.addEventListener("focusout", () => help.replaceChildren());

  /** @type {HTMLElement | null} */
  let alert = null;

  /** @returns {boolean} Whether the present problem, if any, is shown here. */
  function update() {
    const { problem } = session;
    const faulty = fields.find((_, i) => parameters[i].name === problem?.parameter);
    for (const each of fields) each.update(each === faulty);
    if (changed(element, faulty ? problem : null)) {
      alert?.remove();
      alert = faulty && problem ? problemBox(session, problem) : null;
      alert?.setAttribute("id", "field-problem");
      if (alert) faulty?.element.parentElement?.after(alert);
      help.hidden = !!alert; // the message takes the room that was kept for the help
    }
    return !!faulty;
  }
  return { element, update, openFile: files?.open };
}

/**
 * @param {Session} session
 * @param {Parameter} parameter
 */
function field(session, { name, label, kind, help, alternative }) {
  const attributes = {
    id: `field-${name}`,
    name,
    "aria-label": plain(label), // some screen readers find no name in MathML
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    readonly: session.locked.includes(name),
    placeholder: alternative ? help.replace(/.*such as/, "such as") : undefined,
  };
  const input =
    kind === "list" ? h("textarea", { ...attributes, rows: 2 }) : h("input", attributes);
  const use = button("Not in use: use it", resume, { class: "quiet", hidden: true });
  const element = h(
    "div",
    { class: `field ${kind}` },
    h("div", { class: "label" }, h("label", { for: input.id }, prose(label)), use),
    input,
    h("span", { id: `help-${name}`, hidden: true }, help),
  );
  let loads = 0;

  /** What stands in the fields of this way of giving a polygon, or of the other. */
  function typed(own = true) {
    const fields = element.closest(".form")?.querySelectorAll("input, textarea") ?? [];
    const wanted = session.state.view.parameters
      .filter((p) => p.alternative && (p.alternative === alternative) === own)
      .map((p) => p.name);
    return /** @type {HTMLInputElement[]} */ ([...fields])
      .filter((field) => wanted.includes(field.name))
      .map((field) => [field.name, field.value]);
  }

  function send() {
    const ways = alternative ? [typed(), typed(false)] : [[[name, input.value]]];
    // When one way is emptied, what was set aside in the other comes back.
    const way = ways.find((texts) => texts.some(([, text]) => text)) ?? ways[0];
    session.set(Object.fromEntries(way), `typing ${name}`);
  }

  function resume() {
    input.focus();
    send();
  }
  input.addEventListener("input", send);

  /** @param {boolean} faulty */
  function update(faulty) {
    const { view, values } = session.state;
    // Text in the other way of giving a polygon is set aside, not thrown away.
    const rivals = view.parameters.filter((p) => p.alternative && p.alternative !== alternative);
    const displaced = !!alternative && !values[name] && loads === session.loads;
    const mates = view.parameters.filter((p) => p.alternative === alternative);
    const active = mates.some((p) => values[p.name]) && !rivals.some((p) => values[p.name]);
    const aside = displaced && !active && input.value !== "";
    loads = session.loads;
    if (!aside && input.value !== values[name]) input.value = values[name];
    use.hidden = !aside;
    element.classList.toggle("unused", !values[name] && !faulty);
    if (changed(input, [aside, faulty])) {
      input.classList.toggle("aside", aside);
      input.setAttribute("aria-invalid", `${faulty}`);
      input.setAttribute("aria-describedby", faulty ? "field-problem" : `help-${name}`);
    }
  }
  return { element, input, update };
}
