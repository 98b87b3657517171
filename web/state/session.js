// One view's state, and the answer to it. Everything on screen is drawn from this.

/** @import { Action, Answer, Handle, Problem, Reply, Request, State, Values } from "../types.js" */

import built from "carlitz-built";
import { python } from "../runtime/python.js";
import { complete, isCompact, shows, varied } from "./address.js";

/** Work that nobody wants any more is given this long, which is about the cost of a restart. */
const PATIENCE_MS = 1500;
/** Typing or nudging after a pause this long is a new gesture. */
const PAUSE_MS = 1500;

/** @typedef {{action: Action, gesture: string}} Step */

/**
 * Emits "update" when anything changes, "answer" when a new answer is in, and "edit" when the
 * user has changed the state. "guess" has a student's marked guess as its detail.
 */
export class Session extends EventTarget {
  /** @type {State} */
  state;
  /** The last answer. It is out of date unless the status is "ready". @type {Answer | null} */
  answer = null;
  /** The source of an image that stands in for the first answer's figure. */
  picture = "";
  /** @type {Handle[]} */
  handles = [];
  /** The handle that the figure's buttons act on. @type {number | null} */
  selected = null;
  /** @type {Problem | null} */
  problem = null;
  /** The sections that are unfolded. Only they are computed. @type {Set<string>} */
  unfolded = new Set();
  /** The reader has asked a compact view for all the rest. */
  #expanded = false;
  /** A pointer is down on the figure or on a slider, or a slider plays. */
  dragging = false;
  /** The name of the gesture that made the last edit. A single click has none. */
  gesture = "";
  /** The last edit was part of the same gesture as the one before. */
  continued = false;
  /** Counts the states that were loaded whole. */
  loads = 0;
  /** The seed from which the varied parameters were drawn. */
  seed = "";

  /** A reply is dropped unless this is still what it was when the request left. */
  #revision = 0;
  #asked = 0;
  #stale = false;
  /** The varied parameters have yet to be drawn. */
  #drawing = false;
  /** @type {Step[]} */
  #actions = [];
  /** @type {Step | undefined} */
  #underway;
  /** @type {AbortController | null} */
  #request = null;
  /** @type {Set<AbortController>} */
  #errands = new Set();
  #impatience = 0;
  #touched = 0;

  /** @param {State} state */
  constructor(state) {
    super();
    this.state = state;
    python.addEventListener("change", () => {
      if (!this.loads) return;
      if (python.phase !== "failed" && this.problem?.message === python.failure) this.retry();
      else this.#emit("update");
    });
  }

  /** @returns {"loading" | "busy" | "ready" | "error"} */
  get status() {
    if (this.trouble) return "error";
    if (!this.#awaited) return "ready";
    return python.phase === "starting" ? "loading" : "busy";
  }

  /** What is wrong: with the input, or else with Python. @returns {Problem | null} */
  get trouble() {
    const failed = python.phase === "failed";
    return this.problem ?? (failed ? { message: python.failure, transient: true } : null);
  }

  /** Whether there is work to cancel. */
  get working() {
    return this.#awaited || this.#errands.size > 0;
  }

  get #awaited() {
    const current = !!this.#request && this.#asked === this.#revision;
    return current || this.#stale || this.#actions.length > 0;
  }

  /** Whether only the figure, the results and the fields in use are shown. */
  get folded() {
    return isCompact(this.state.options) && !this.#expanded;
  }

  set folded(folded) {
    this.#expanded = !folded;
    this.#proceed();
  }

  /** The sections to compute. */
  get #wanted() {
    return this.folded ? [] : [...this.unfolded];
  }

  /** The parameters that pose the problem, as one text: not the window, nor a slider's step. */
  get question() {
    const { view, values } = this.state;
    const posed = view.parameters.filter((p) => p.kind !== "hidden");
    return JSON.stringify(posed.map((p) => values[p.name]));
  }

  /** The locked parameters, with those that are drawn. A polygon is locked whole. */
  get locked() {
    const { view, options } = this.state;
    const names = [...options.lock, ...varied(options.vary)];
    const named = view.parameters.filter((p) => names.includes(p.name));
    const whole = named.some((p) => p.alternative);
    const all = view.parameters.filter((p) => named.includes(p) || (whole && p.alternative));
    return all.map((p) => p.name);
  }

  /** Whether a file may be opened: the view reads files, and what they fill is not locked. */
  get takesFiles() {
    const { reads } = this.state.view;
    return reads.length > 0 && !reads.some((name) => this.locked.includes(name));
  }

  /**
   * Start afresh: from an address, an example or a file.
   * @param {State} state
   * @param {string} [gesture] Given if the user did it, so that it goes into the history.
   */
  load(state, gesture) {
    const opening = built.openings[state.view.name];
    const before = this.state;
    const reframed = String(before.options.show) !== String(state.options.show);
    if (!this.loads || state.view !== before.view) {
      this.answer = null;
      this.handles = [];
      this.#expanded = false;
      for (const errand of this.#errands) errand.abort();
    }
    if (!this.answer || reframed) this.unfolded = new Set(unfoldedAtFirst(state));
    this.state = state;
    this.picture = "";
    this.selected = null;
    this.dragging = false;
    this.loads += 1;
    this.seed = "";
    this.#drawing = !!state.options.vary;
    this.#invalidate();
    const same = Object.entries(state.values).every(([n, text]) => opening.parameters[n] === text);
    if (same && !this.#drawing) {
      this.#stale = false;
      this.#accept({ document: opening });
    }
    this.gesture = "";
    if (gesture !== undefined) this.#edited(gesture);
    this.#proceed();
  }

  /**
   * Keep the view and its options, and replace all its parameters.
   * @param {Values} given
   */
  open(given) {
    this.load({ ...this.state, values: complete(this.state.view, given) }, "");
  }

  /**
   * Change some parameters. A change of shape lets the figure find its own window again.
   * @param {Values} changes
   * @param {string} gesture
   */
  set(changes, gesture) {
    const { view, values } = this.state;
    const changed = view.parameters.filter((p) => p.name in changes);
    const next = { ...values };
    const reshaped = changed.some((p) => p.shaping);
    if (reshaped && "window" in next) next.window = "";
    for (const { alternative } of changed.filter((p) => p.alternative)) {
      for (const p of view.parameters) {
        if (p.alternative && p.alternative !== alternative) next[p.name] = "";
      }
    }
    this.state = { ...this.state, values: { ...next, ...changes } };
    this.picture = "";
    const unanswered = [...(this.#underway ? [this.#underway] : []), ...this.#actions];
    this.#invalidate();
    if (!reshaped) {
      this.#actions = unanswered.filter(
        ({ action: a }) => a.kind !== "step" || !(a.parameter in changes),
      );
    }
    this.#edited(gesture);
    this.#proceed();
  }

  /** Draw the varied parameters again. */
  another() {
    const { values, options } = this.state;
    const names = varied(options.vary).filter((name) => name in values);
    this.#drawing = true;
    this.set(Object.fromEntries(names.map((name) => [name, values[name]])), "");
  }

  /**
   * Have a student's guess marked. There is no reply if the question has changed meanwhile.
   * @param {string} result
   * @param {string} text
   */
  async guess(result, text) {
    const { question, state } = this;
    const request = { view: state.view.name, parameters: state.values, result, guess: text };
    const reply = await this.errand({ operation: "check", ...request });
    if (!reply || this.question !== question) return null;
    if (!reply.error) this.#emit("guess", { result, text, correct: reply.correct });
    return reply;
  }

  /**
   * Python works out what a gesture means. Only the newest position of a drag or a slider matters.
   * @param {Action} action
   * @param {string} gesture
   */
  act(action, gesture) {
    const absolute = this.dragging || "from" in action;
    if (absolute && this.#actions.at(-1)?.gesture === gesture) this.#actions.pop();
    this.#actions.push({ action, gesture });
    this.#proceed();
  }

  /** @param {string} source An image of the figure for the present parameters. */
  showPicture(source) {
    this.picture = source;
    this.#emit("update");
  }

  /** The text of the field that is being typed in, until it is left or Enter is pressed. */
  get typing() {
    const name = this.gesture.match(/^typing (.*)/)?.[1];
    return name === undefined ? null : this.state.values[name];
  }

  endTyping() {
    if (this.typing === null) return;
    this.gesture = "";
    this.#emit("update");
  }

  endDrag() {
    this.dragging = false;
    this.#proceed();
  }

  /** @param {number | null} handle */
  select(handle) {
    this.selected = handle;
    this.#emit("update");
  }

  /**
   * @param {string} section
   * @param {boolean} open
   */
  fold(section, open) {
    this.unfolded[open ? "add" : "delete"](section);
    this.#proceed();
  }

  /** Errands go first: the answer may only have been waiting behind one. */
  cancel() {
    for (const errand of this.#errands) errand.abort();
    if (this.#errands.size || !this.#request || !this.#awaited) return;
    this.#invalidate();
    this.#stale = false;
    this.problem = { message: "The computation was cancelled.", transient: true };
    this.#request.abort();
  }

  retry() {
    this.#invalidate();
    this.#proceed();
  }

  /**
   * Ask Python for something beside the answer. It can be cancelled like any other work.
   * @param {Request} request
   * @param {ArrayBuffer} [data]
   */
  async errand(request, data) {
    const errand = new AbortController();
    this.#errands.add(errand);
    this.#emit("update");
    const reply = await python.ask(request, { data, signal: errand.signal });
    this.#errands.delete(errand);
    this.#emit("update");
    return reply;
  }

  /** @param {string} gesture */
  #edited(gesture) {
    const now = performance.now();
    const lasting = gesture.startsWith("pointer") || now - this.#touched < PAUSE_MS;
    this.continued = !!gesture && gesture === this.gesture && lasting;
    [this.gesture, this.#touched] = [gesture, now];
    this.#emit("edit");
  }

  #invalidate() {
    this.#revision += 1;
    this.#stale = true;
    this.#actions = [];
    this.#underway = undefined;
    const request = this.#request;
    if (request && !this.#impatience) {
      // While Python loads, the request has not left, and dropping it costs nothing.
      if (python.phase === "starting") request.abort();
      else this.#impatience = setTimeout(() => this.#loseInterest(request), PATIENCE_MS);
    }
  }

  /** @param {AbortController} request */
  #loseInterest(request) {
    if (python.phase !== "installing") request.abort();
    else this.#impatience = setTimeout(() => this.#loseInterest(request), PATIENCE_MS);
  }

  #isIncomplete() {
    if (!this.answer || this.problem || this.dragging) return false;
    const { partial, sections } = this.answer;
    return partial || sections.some(({ name, blocks }) => !blocks && this.#wanted.includes(name));
  }

  #proceed() {
    if (!this.#request && (this.#stale || this.#actions.length || this.#isIncomplete())) {
      void this.#ask();
    }
    this.#emit("update");
  }

  async #ask() {
    const { view, values } = this.state;
    this.#asked = this.#revision;
    // A gesture is measured on the figure in view, so that must answer the parameters first.
    const step = this.#stale ? undefined : this.#actions.shift();
    const window = values.window || this.answer?.figures[0].window;
    const request = new AbortController();
    this.#request = request;
    this.#underway = step;
    this.#stale = false;
    if (this.problem?.transient || !step) this.problem = null;
    const reply = await python.ask(
      {
        operation: "answer",
        view: view.name,
        parameters: values,
        only: this.#wanted,
        hurry: this.dragging,
        action: step && { window, ...step.action, locked: this.locked },
        draw: this.#drawing ? lot(this.state.options) : undefined,
      },
      { signal: request.signal },
    );
    clearTimeout(this.#impatience);
    this.#impatience = 0;
    this.#request = null;
    this.#underway = undefined;
    if (reply && this.#asked === this.#revision) {
      if (reply.changes) this.state = { ...this.state, values: { ...values, ...reply.changes } };
      if (reply.seed !== undefined) [this.seed, this.#drawing] = [reply.seed, false];
      this.#accept(reply);
      if (reply.changes && step) this.#edited(step.gesture);
    }
    this.#proceed();
  }

  /**
   * A view that opens on an error, as with numbers from another view, has no figure to go back to.
   * @param {Problem} problem
   */
  #withWayOut(problem) {
    if (this.answer || problem.remedy || problem.transient) return problem;
    const remedy = { label: "Open an example", parameters: complete(this.state.view, {}) };
    return { ...problem, remedy };
  }

  /** @param {Reply} reply */
  #accept({ document, error, handles, selected }) {
    this.problem = error ? this.#withWayOut(error) : null;
    if (error?.transient) this.#actions = [];
    // Handles go when the shape is at fault, as they would no longer stand for what is typed.
    const aside = this.state.view.parameters.some((p) => p.name === error?.parameter && !p.shaping);
    this.handles = document?.handles ?? handles ?? (aside ? this.handles : []);
    this.selected = selected ?? this.selected;
    if (this.selected !== null && this.selected >= this.handles.length) {
      this.selected = this.handles.length ? this.handles.length - 1 : null;
    }
    if (document) {
      this.answer = document;
      this.#emit("answer");
    }
  }

  /**
   * @param {string} name
   * @param {unknown} [detail]
   */
  #emit(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

/**
 * Without a seed, Python takes the first of these that draws something new.
 * @param {State["options"]} options
 */
function lot({ vary, seed }) {
  const seeds = seed ? [seed] : Array.from(crypto.getRandomValues(new Uint32Array(30)), String);
  return { vary, seeds };
}

/**
 * An embedded figure unfolds one section, and the page all that its view asks for.
 * @param {State} state
 */
function unfoldedAtFirst({ view, options }) {
  const { sections } = built.openings[view.name];
  const shown = sections.filter(({ name }) => shows(options, name));
  const open = shown.filter((section) => section.open);
  const ranked = [...open, ...shown].sort((a, b) => (b.precedence ?? 0) - (a.precedence ?? 0));
  return (options.embed || !open.length ? ranked.slice(0, 1) : open).map(({ name }) => name);
}
