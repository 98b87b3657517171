// Legends and results stand above sliders and fields, which must not move under the hand.

/** @import { Session } from "../state/session.js" */

import { changed } from "./dom.js";

const BOXES = ".figures figcaption, .slider p, .results";

/**
 * From the start of a gesture these boxes do not shrink, and during a drag they do not grow.
 * @param {Session} session
 * @param {HTMLElement} view
 * @returns {() => void} To be called before each drawing.
 */
export function steady(session, view) {
  const boxes = () => /** @type {NodeListOf<HTMLElement>} */ (view.querySelectorAll(BOXES));
  function relax() {
    for (const box of boxes()) box.style.removeProperty("--held");
  }
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (changed(observer, contentRect.width)) relax();
  });
  observer.observe(view);

  return () => {
    const { gesture, dragging, loads } = session;
    if (changed(relax, loads)) relax();
    if (!changed(boxes, [gesture, dragging])) return;
    if (gesture || dragging) {
      const heights = [...boxes()].map((box) => box.getBoundingClientRect().height);
      for (const [i, box] of boxes().entries()) box.style.setProperty("--held", `${heights[i]}px`);
    }
    view.classList.toggle("dragged", dragging);
  };
}
