// Text that stands above a slider or a figure must not move it under the hand.

/** @import { Session } from "../state/session.js" */

import { changed } from "./dom.js";

const BOXES = ".outcome, .figures figcaption, .slider p";

/**
 * From the start of a gesture these boxes do not shrink. During a drag, those that stand above
 * what is dragged do not grow either, and an answer that gets too long is set smaller. An answer
 * beside it keeps whatever room it has gained, or the fields would jump up and down.
 * @param {Session} session
 * @param {HTMLElement} view
 * @param {HTMLElement} said The content of the answer's box.
 * @returns {() => void} To be called before each drawing.
 */
export function steady(session, view, said) {
  const boxes = () => /** @type {NodeListOf<HTMLElement>} */ (view.querySelectorAll(BOXES));
  let pressed = { x: 0, y: 0 };
  view.addEventListener("pointerdown", ({ x, y }) => {
    pressed = { x, y };
  });
  function relax() {
    for (const box of boxes()) box.style.removeProperty("--held");
  }
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (changed(observer, contentRect.width)) relax();
  });
  observer.observe(view);
  new ResizeObserver(() => {
    const room = said.closest(".held")?.clientHeight;
    said.style.setProperty("--fit", `${room ? Math.min(room / said.offsetHeight, 1) : 1}`);
    const box = said.closest(".outcome");
    if (session.hand.dragging && !room && box instanceof HTMLElement) {
      box.style.setProperty("--held", `${box.getBoundingClientRect().height}px`);
    }
  }).observe(said);

  return () => {
    const { gesture, dragging } = session.hand;
    if (changed(relax, [session.loads, session.exercise.concealed])) relax();
    if (!changed(boxes, [gesture, dragging])) return;
    if (!dragging && gesture.kind === "click" && !view.querySelector(".held")) return;
    said.style.removeProperty("--fit");
    const measured = [...boxes()].map((box) => ({ box, place: box.getBoundingClientRect() }));
    for (const { box, place } of measured) {
      const above = place.left <= pressed.x && pressed.x <= place.right && place.top < pressed.y;
      box.classList.toggle("held", dragging && above);
      if (dragging || gesture.kind !== "click")
        box.style.setProperty("--held", `${place.height}px`);
    }
  };
}
