/** Small helpers for the document. Text enters it only as text nodes, never as markup. */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page lacks #${id}`);
  return element;
}

/**
 * Calls back with the value of the radio button that was chosen in a group.
 * @param {string} id
 * @param {(value: string) => void} listener
 */
export function onChoice(id, listener) {
  byId(id, HTMLFieldSetElement).addEventListener("change", (event) => {
    if (event.target instanceof HTMLInputElement) listener(event.target.value);
  });
}

/**
 * Clears a canvas, and gives it the screen's resolution with coordinates in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function freshContext(canvas) {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw");
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  Object.assign(context, { lineCap: "round", lineJoin: "round", font: "11.5px system-ui, sans-serif" });
  return context;
}

/**
 * Wraps a painter so that it runs at most once for each refresh of the screen.
 * @param {() => void} paint
 */
export function oncePerRefresh(paint) {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      paint();
    });
  };
}

/**
 * Leaves a text alone that is already right, which spares a layout on every frame.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
