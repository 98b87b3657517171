// Handles over a figure, and what the pointer and the keys do to them and to the view.

/** @import { Session } from "../state/session.js" */
/** @import { Action, Pixel } from "../types.js" */

import { arrange, focusNear, h } from "./dom.js";

/** @type {Map<string, Pixel>} */
const ARROWS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);
/** A press that moves less than this many screen pixels is a click. */
const SLACK = 3;
const WHEEL_MS = 120;

let presses = 0;

/**
 * @param {Session} session
 * @param {number} index
 */
export function isMovable(session, index) {
  const { locked } = session;
  return !!session.handles[index]?.parameters.some((name) => !locked.includes(name));
}

/** @param {Session} session */
export function isExtensible(session) {
  return session.state.view.extensible && isMovable(session, 0);
}

/**
 * @param {Session} session
 * @param {HTMLElement} stage
 */
export function gestureLayer(session, stage) {
  const layer = h("div", { class: "handles" });
  const keys = "Arrow keys move it; with Shift, finely.";
  const more = session.state.view.extensible ? " Plus adds a vertex, and Delete removes it." : "";
  stage.append(layer, h("span", { id: "handle-help", hidden: true }, keys + more));
  stage.classList.add("movable");
  /** @type {HTMLButtonElement[]} */
  const handles = [];
  /** @type {HTMLElement | null} */
  let held = null;

  const size = () => session.answer?.figures[0].size ?? [1, 1];

  /**
   * @param {MouseEvent} event
   * @param {DOMRect} [box]
   * @returns {Pixel}
   */
  function pixelOf(event, box = stage.getBoundingClientRect()) {
    const scale = size()[0] / box.width;
    return [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
  }

  /**
   * @param {HTMLElement} handle
   * @param {Pixel} place
   */
  function put(handle, place) {
    const [x, y] = place.map((p, i) => Math.min(Math.max(p / size()[i], 0), 1) * 100);
    handle.style.left = `${x}%`;
    handle.style.top = `${y}%`;
  }

  /**
   * Follow the pointer from a press until it is lifted.
   * @param {PointerEvent} press
   * @param {HTMLElement} target
   * @param {(shift: Pixel) => Action} actionFor
   */
  function follow(press, target, actionFor) {
    if (press.button !== 0 || session.dragging || !session.answer) return;
    const box = stage.getBoundingClientRect();
    const [x, y] = pixelOf(press, box);
    const window = session.state.values.window || session.answer.figures[0].window;
    const gesture = `pointer ${++presses}`;
    const over = new AbortController();
    const { signal } = over;
    const { loads } = session;

    /** @param {PointerEvent} event */
    function move(event) {
      if (event.pointerId !== press.pointerId) return;
      if (session.loads !== loads) return release();
      const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
      if (!session.dragging && distance < SLACK) return;
      session.dragging = true;
      const [p, q] = pixelOf(event, box);
      session.act({ ...actionFor([p - x, q - y]), window }, gesture);
    }
    function release() {
      over.abort();
      held = null;
      if (session.dragging) session.endDrag();
    }
    target.setPointerCapture(press.pointerId);
    // The document still hears the pointer if the target is removed on the way.
    document.addEventListener("pointermove", move, { signal, capture: true });
    for (const end of ["pointerup", "pointercancel"]) {
      document.addEventListener(end, release, { signal, capture: true });
    }
  }

  /** @param {number} index */
  function makeHandle(index) {
    const handle = h("button", { type: "button", class: "handle", "data-handle": index });
    handle.setAttribute("aria-describedby", "handle-help");
    handle.addEventListener("focus", () => session.select(index));
    handle.addEventListener("click", () => session.select(index));
    handle.addEventListener("pointerdown", (press) => {
      const [x, y] = session.handles[index].place ?? [0, 0];
      follow(press, handle, ([dx, dy]) => {
        /** @type {Pixel} */
        const to = [x + dx, y + dy];
        held = handle;
        put(handle, to);
        return { kind: "drag", handle: index, to };
      });
    });
    handle.addEventListener("keydown", (event) => {
      const action = keyAction(event, index, isExtensible(session));
      if (!action || session.dragging) return;
      event.preventDefault();
      session.act(action, action.kind === "nudge" ? `nudging ${index}` : "");
    });
    return handle;
  }

  /** @param {Event} event */
  const onHandle = ({ target }) => target instanceof HTMLButtonElement;

  // A finger on the background, and the bare wheel, are left to scroll the page.
  stage.addEventListener("pointerdown", (press) => {
    if (onHandle(press) || press.pointerType === "touch") return;
    follow(press, stage, (shift) => ({ kind: "look", shift, zoom: 1 }));
  });
  let wheeled = -WHEEL_MS;
  stage.addEventListener("wheel", (event) => {
    if (!(event.ctrlKey || event.metaKey) || !event.deltaY || !session.answer) return;
    event.preventDefault();
    if (event.timeStamp - wheeled < WHEEL_MS) return;
    wheeled = event.timeStamp;
    const zoom = event.deltaY < 0 ? 4 / 3 : 3 / 4;
    session.act({ kind: "look", shift: [0, 0], zoom, about: pixelOf(event) }, "zooming");
  });
  stage.addEventListener("dblclick", (event) => {
    if (onHandle(event) || !isExtensible(session)) return;
    session.act({ kind: "add", to: pixelOf(event) }, "");
  });

  function update() {
    const focused = layer.querySelector(":focus");
    const shown = session.handles.flatMap(({ label, place }, i) => {
      handles[i] ??= makeHandle(i);
      if (!place || !isMovable(session, i)) return [];
      handles[i].setAttribute("aria-label", label);
      handles[i].classList.toggle("selected", i === session.selected);
      if (handles[i] !== held) put(handles[i], place);
      return [handles[i]];
    });
    // After a vertex is added or removed by key, the keys go on to the selected one.
    const heir = focused && session.selected !== null && handles[session.selected];
    arrange(layer, shown);
    if (heir && heir !== focused) heir.focus({ preventScroll: true });
    if (focused && !layer.querySelector(":focus"))
      focusNear(stage, ".toolbar button", ".foot button");
  }
  return { update };
}

/**
 * @param {KeyboardEvent} event
 * @param {number} handle
 * @param {boolean} extensible
 * @returns {Action | null}
 */
function keyAction({ key, shiftKey, altKey, ctrlKey, metaKey }, handle, extensible) {
  if (altKey || ctrlKey || metaKey) return null;
  const by = ARROWS.get(key);
  if (by) return { kind: "nudge", handle, by, fine: shiftKey };
  if (extensible && ["Delete", "Backspace"].includes(key)) return { kind: "remove", handle };
  if (extensible && ["+", "Insert"].includes(key)) return { kind: "add", handle };
  return null;
}
