// One view's state, and the answer to it. Everything on screen is drawn from this.

/** @import { Step } from "./requests.js" */
/** @import { Action, Answer, Gesture, Handle, Problem } from "../types.js" */
/** @import { Reply, Request, State, Values } from "../types.js" */

import built from "carlitz-built";
import { python } from "../runtime/python.js";
import { complete } from "./address.js";
import { Exercise } from "./exercise.js";
import { CLICK, Hand } from "./hand.js";
import { Panels } from "./panels.js";
import { lockedIn, reshapes, withChanges } from "./parameters.js";
import { Requests } from "./requests.js";

let sessions = 0;

/**
 * Emits "update" when anything changes, "answer" when a new answer is in, and "edit" when the
 * reader has changed the state. "guess" has a student's marked guess as its detail.
 */
export class Session extends EventTarget {
  /** @type {State} */
  state;
  /** The last answer. It is out of date unless the status is "ready". @type {Answer | null} */
  answer = null;
  /** @type {Problem | null} */
  problem = null;
  /** The source of an image that stands in for the first answer's figure. */
  picture = "";
  /** @type {Handle[]} */
  handles = [];
  /** The handle that the figure's buttons act on. @type {number | null} */
  selected = null;
  /** Counts the states that were loaded whole. */
  loads = 0;

  /** It ends the ids of this view's elements, as a document may have many views. */
  suffix = sessions++ ? `-${sessions}` : "";
  hand = new Hand(() => this.#requests.proceed());
  exercise = new Exercise(this);
  /** @type {Panels} */
  panels;
  #requests = new Requests({
    request: (step) => this.#request(step),
    accept: (reply, step) => this.#accept(reply, step),
    wantsMore: () => this.#isIncomplete(),
    notify: () => this.emit("update"),
  });

  /** @param {State} state */
  constructor(state) {
    super();
    this.state = state;
    this.panels = new Panels(state);
    python.addEventListener("change", () => {
      if (!this.loads) return;
      if (python.phase !== "failed" && this.problem?.unstarted) this.retry();
      else this.emit("update");
    });
  }

  /** @returns {"loading" | "busy" | "ready" | "error"} */
  get status() {
    if (this.trouble) return "error";
    if (!this.#requests.awaited) return "ready";
    return python.phase === "starting" ? "loading" : "busy";
  }

  /** What is wrong: with the input, or else with Python. @returns {Problem | null} */
  get trouble() {
    const failed = python.phase === "failed";
    const { failure: message, stale } = python;
    return this.problem ?? (failed ? { message, transient: true, stale } : null);
  }

  /** Whether there is work to cancel. */
  get working() {
    return this.#requests.working;
  }

  /** The parameters that pose the problem, as one text: not those that have no field. */
  get question() {
    const { view, values } = this.state;
    const posed = view.parameters.filter((p) => p.kind !== "hidden");
    return JSON.stringify(posed.map((p) => values[p.name]));
  }

  get locked() {
    return lockedIn(this.state);
  }

  get seed() {
    return this.exercise.seed;
  }

  /**
   * Start afresh.
   * @param {State} state
   * @param {Gesture | ""} [gesture] Given if the reader did it, so that it goes into the history.
   */
  load(state, gesture) {
    const turned = !this.loads || state.view !== this.state.view;
    /** @param {State} state */
    const framing = ({ options }) => String([options.embed, options.compact, options.show]);
    if (turned) {
      [this.answer, this.handles] = [null, []];
      this.#requests.dropErrands();
    }
    if (turned || framing(state) !== framing(this.state)) this.panels = new Panels(state);
    [this.state, this.picture, this.selected] = [state, "", null];
    this.loads += 1;
    this.hand.lift();
    this.hand.gesture = CLICK;
    this.exercise.restart();

    const ready = [built.openings, built.listed].map((all) => all[state.view.name]);
    const document = ready.find((answer) => answer && answers(answer, state.values));
    if (document && this.exercise.allows(document)) {
      this.#requests.drop();
      this.#accept({ document });
    } else this.#requests.renew();
    if (gesture !== undefined) this.#edited(gesture || CLICK);
    this.#requests.proceed();
  }

  /**
   * Keep the view and its options, and replace all its parameters.
   * @param {Values} given
   */
  open(given) {
    this.load({ ...this.state, values: complete(this.state.view, given) }, CLICK);
  }

  /**
   * @param {Values} changes
   * @param {Gesture} [gesture]
   */
  set(changes, gesture = CLICK) {
    const sameShape = !reshapes(this.state, changes);
    [this.state, this.picture] = [withChanges(this.state, changes), ""];
    this.#requests.renew((a) => sameShape && !(a.kind === "step" && a.parameter in changes));
    this.#edited(gesture);
    this.#requests.proceed();
  }

  /**
   * Python works out what an action does to the parameters.
   * @param {Action} action
   * @param {Gesture} [gesture]
   */
  act(action, gesture = CLICK) {
    if (gesture.kind === "pointer") this.hand.move();
    this.#requests.add({ action, gesture });
    this.#requests.proceed();
  }

  /** The pointer is lifted, or the field that was typed in is left. */
  endGesture() {
    if (this.hand.gesture.kind === "typing") this.hand.gesture = CLICK;
    this.hand.lift();
    this.#requests.proceed();
  }

  /** @param {string} source An image of the figure for the present parameters. */
  showPicture(source) {
    this.picture = source;
    this.emit("update");
  }

  /** @param {number | null} handle */
  select(handle) {
    this.selected = handle;
    this.emit("update");
  }

  /**
   * @param {string} section
   * @param {boolean} open
   */
  fold(section, open) {
    this.panels.unfolded[open ? "add" : "delete"](section);
    this.#requests.proceed();
  }

  /** @param {boolean} folded Whether a compact view keeps all the rest behind More. */
  foldAll(folded) {
    this.panels.folded = folded;
    this.#requests.proceed();
  }

  cancel() {
    if (!this.#requests.cancel()) return;
    this.problem = { message: "The computation was cancelled.", transient: true };
  }

  retry() {
    this.#requests.renew();
    this.#requests.proceed();
  }

  /**
   * Ask Python for something beside the answer. It can be cancelled like any other work.
   * @param {Request} request
   * @param {ArrayBuffer} [data]
   */
  errand(request, data) {
    return this.#requests.errand(request, data);
  }

  /**
   * @param {"update" | "answer" | "edit" | "guess"} name
   * @param {unknown} [detail]
   */
  emit(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  /** @param {Gesture} gesture */
  #edited(gesture) {
    this.hand.edit(gesture);
    this.emit("edit");
  }

  #isIncomplete() {
    if (!this.answer || this.problem || this.hand.moving) return false;
    const { partial, sections } = this.answer;
    return partial || sections.some((s) => !s.blocks && this.panels.wanted.includes(s.name));
  }

  /**
   * @param {Step} [step]
   * @returns {Request}
   */
  #request(step) {
    const { view, values } = this.state;
    const { figures, slider } = this.answer ?? {};
    const window = values.window || figures?.[0].window;
    const hurry = this.hand.moving;
    if (this.problem?.transient || !step) this.problem = null;
    return {
      operation: "answer",
      view: view.name,
      parameters: values,
      only: this.panels.wanted,
      hurry,
      // Whoever plays a slider is watching the plots, and has no hand to keep up with.
      plots: !hurry || (step?.gesture.kind === "pointer" && !!step.gesture.played),
      // A slider's caption is costly, and says nothing new while the slider stands at its start.
      slider: !hurry || (!!slider && (!!values[slider.parameter] || step?.action.kind === "step")),
      action: step && { window, ...step.action, locked: this.locked },
      ...this.exercise.request(),
    };
  }

  /**
   * @param {Reply} reply It is empty if a handle has stopped at the last valid shape.
   * @param {Step} [step]
   */
  #accept(reply, step) {
    const { document, error, changes, handles, selected } = reply;
    if (!document && !error) return;
    const { view, values } = this.state;
    if (changes) this.state = { ...this.state, values: { ...values, ...changes } };
    this.exercise.accept(reply);
    this.problem = error ?? null;
    if (error?.transient) this.#requests.drop();
    else if (error && !error.remedy && !this.answer) {
      // A view that opens on an error, as with numbers from another, has no figure to go back to.
      const remedy = { label: "Open an example", parameters: complete(view, {}) };
      this.problem = { ...error, remedy };
    }
    // Handles go when the shape is at fault, as they would no longer stand for what is typed.
    const aside = view.parameters.some((p) => p.name === error?.parameter && !p.shaping);
    this.handles = document?.handles ?? handles ?? (aside ? this.handles : []);
    const index = Math.min(selected ?? this.selected ?? -1, this.handles.length - 1);
    this.selected = index < 0 ? null : index;
    if (document) {
      if (document.partial) document.sections = this.answer?.sections ?? [];
      this.answer = document;
      this.emit("answer");
    }
    if (changes && step) this.#edited(step.gesture);
  }
}

/**
 * @param {Answer} answer
 * @param {Values} values
 */
function answers({ parameters }, values) {
  return Object.entries(values).every(([name, text]) => parameters[name] === text);
}
