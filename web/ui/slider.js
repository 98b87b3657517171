// The one kind of slider: beside a number's field, or under the figure. It can play.

/** @import { Session } from "../state/session.js" */
/** @import { Gesture, Sweep } from "../types.js" */

import { isSame } from "../state/hand.js";
import { button, changed, h } from "./dom.js";

/** Playing crosses the range in about this time, unless its steps would be too slow or too fast. */
const CROSSING_MS = 6000;
const SLOWEST_MS = 600;
const FASTEST_MS = 40;
/** A step that has a caption stays long enough to be read. */
const READING_MS = 1500;

/**
 * Where a thumb stands for this text, or NaN. Python does the arithmetic.
 * @param {string} text
 */
export function placeOf(text) {
  const [, top, bottom = 1] = text.match(/^\s*(-?\d{1,6}(?:\.\d+)?)(?:\/([1-9]\d*))?\s*$/) ?? [];
  return Number(top) / Number(bottom);
}

/**
 * A value beyond the declared range gets a range around it. One that is no plain number, such as
 * 10^100 or sqrt(2), is the origin of its range.
 * @param {Session} session
 * @param {string} [id]
 */
export function slider(session, id) {
  const input = h("input", { type: "range", id });
  const play = button(null, () => (playing ? release() : start()), { class: "play" });
  const element = h("div", { class: "sweep" }, input, play);

  let parameter = "";
  let parts = 1;
  /** The steps tell a story, and it has an end. */
  let story = false;
  let origin = "0";
  /** The thumb's position, in steps from the origin. */
  let at = 0;
  let moved = false;
  /** @type {Gesture} */
  let gesture = { kind: "click" };
  let playing = 0;
  /** Lasts while a pointer holds the thumb, or while it plays. @type {AbortController | null} */
  let hold = null;
  let loads = 0;

  const position = (value = input.value) => Math.round(Number(value) * parts);

  function send() {
    const by = position();
    const toward = Math.sign(by - at) || 1;
    at = by;
    moved = true;
    if (!hold) gesture = { kind: "keys", target: `slider of ${parameter}` };
    session.act({ kind: "step", parameter, from: origin, by, toward }, gesture);
  }

  function grip(played = false) {
    release();
    hold = new AbortController();
    gesture = { kind: "pointer", played };
    return { signal: hold.signal, capture: true };
  }

  function release() {
    if (!hold) return;
    hold.abort();
    hold = null;
    clearInterval(playing);
    playing = 0;
    play.setAttribute("aria-pressed", "false");
    session.endGesture();
  }

  function start() {
    const options = grip(true);
    const [low, high] = [input.min, input.max].map(position);
    const pace = Math.min(Math.max(CROSSING_MS / (high - low), FASTEST_MS), SLOWEST_MS);
    let direction = 1;
    function advance() {
      if (!element.isConnected || document.hidden) return release();
      if (session.working) return;
      if (at >= high || at <= low) direction = at >= high ? -1 : 1;
      input.value = `${(story && at >= high ? low : at + direction) / parts}`;
      send();
      if (story && at >= high) release();
    }
    playing = setInterval(advance, story ? READING_MS : pace);
    play.setAttribute("aria-pressed", "true");
    // Whatever else the reader does takes over.
    /** @param {Event} event */
    const interrupt = (event) => {
      const key = event instanceof KeyboardEvent ? event.key : " ";
      if (!event.composedPath().includes(play) || ![" ", "Enter"].includes(key)) release();
    };
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, interrupt, options);
    advance();
  }

  input.addEventListener("input", send);
  input.addEventListener("pointerdown", ({ button }) => {
    if (button !== 0) return;
    const options = grip();
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, release, options);
  });
  play.setAttribute("aria-pressed", "false");

  /**
   * @param {string} name Of the parameter.
   * @param {string} label
   * @param {Sweep} sweep
   * @param {boolean} [steps] They are those of a story: there are none beyond the range.
   */
  function update(name, label, sweep, steps = false) {
    const value = session.state.values[name];
    const loaded = loads !== session.loads;
    loads = session.loads;
    if (loaded && hold) queueMicrotask(release);
    for (const each of [input, play])
      each.toggleAttribute("disabled", session.locked.includes(name));
    if (changed(play, label)) {
      input.setAttribute("aria-label", `Sweep ${label}`);
      play.setAttribute("aria-label", `Play ${label}`);
      play.title = "Play or pause";
    }
    if (changed(element, value)) input.setAttribute("aria-valuetext", value.slice(0, 40) || "none");
    const reranged = changed(input, [name, sweep]) || loaded;
    [parameter, parts, story] = [name, sweep[2], steps];
    // The thumb runs ahead of its answers. Away from plain numbers, only it knows where it is.
    const ahead = session.working || (origin !== "0" && isSame(session.hand.gesture, gesture));
    if (reranged || !(hold || (ahead && moved))) {
      moved = false;
      stand(value, sweep, reranged);
    }
  }

  /**
   * @param {string} value
   * @param {Sweep} sweep
   * @param {boolean} afresh Or else the present range stays, if the value is in it.
   */
  function stand(value, [low, high], afresh) {
    const place = value.trim() ? placeOf(value) : low;
    const plain = !Number.isNaN(place);
    const kept = !afresh && origin === "0" && +input.min <= place && place <= +input.max;
    if (!kept) {
      const inside = story || (low <= place && place <= high);
      const half = Math.ceil((high - low) / 2);
      const middle = plain ? Math.round(place) : 0;
      input.min = `${inside ? low : middle - half}`;
      input.max = `${inside ? high : middle + half}`;
      input.step = `${1 / parts}`;
    }
    origin = plain || story ? "0" : value;
    input.value = `${plain ? place : 0}`;
    at = position();
  }

  return { element, update };
}
