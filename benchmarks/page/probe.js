// Runs in the page before its own scripts, and times it by the page's clock.

const app = () => document.getElementById("app");

/** The frame that shows the present state has been drawn. */
const painted = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now());
      channel.port2.postMessage(null);
    });
  });

const ready = () =>
  new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const state = app()?.dataset.state;
      if (state !== "ready" && state !== "error") return;
      observer.disconnect();
      if (state === "ready") resolve();
      else reject(new Error(app().querySelector("[role=alert]").textContent));
    });
    observer.observe(document, { subtree: true, attributeFilter: ["data-state"] });
  });

window.answered = ready().then(painted);

// The figure is painted: the picture that a snippet carries, or else the computed one.
window.seen = new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    const figure = document.querySelector(".stage img[src], .picture svg");
    if (!figure) return;
    observer.disconnect();
    resolve(figure.decode?.());
  });
  if (parent !== window) observer.observe(document, { subtree: true, childList: true });
}).then(painted);

window.edit = async (name, text, wait = painted) => {
  const field = document.querySelector(`[name=${name}]`);
  const start = performance.now();
  const done = ready();
  field.value = text;
  field.dispatchEvent(new Event("input"));
  await done;
  return (await wait()) - start;
};

window.editMany = async (name, texts) => {
  for (const text of texts) await window.edit(name, text, () => 0);
};

// For each move of a pressed pointer: until the answer is laid out, and until it is painted.
const typed = () => String([...document.querySelectorAll(".form [name]")].map((f) => f.value));
let moved = 0;

function follow() {
  const [since, before] = [moved, typed()];
  window.followed = ready().then(async () => {
    app().getBoundingClientRect();
    const laidOut = performance.now() - since;
    return typed() !== before ? [laidOut, (await painted()) - since] : null;
  });
}

// A slider asks for an answer only when its thumb reaches another step.
const onSlider = (event) => event.target.type === "range";
addEventListener("input", (event) => onSlider(event) && follow(), { capture: true });
addEventListener(
  "pointermove",
  (event) => {
    moved = performance.now();
    window.followed = null;
    if (event.buttons && !onSlider(event)) follow();
  },
  { capture: true },
);
