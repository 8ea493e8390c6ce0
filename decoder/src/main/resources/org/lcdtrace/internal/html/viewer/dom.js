export const LEFT_OUT = "This report leaves that out. 'lcdtrace view' has it.";

/**
 * Makes an element. A child that is a string stays text, whatever it holds.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, unknown>} [properties] One with a dash in its name is an attribute.
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-') || name === 'role') {
      element.setAttribute(name, String(value));
    } else {
      Object.assign(element, { [name]: value });
    }
  }
  element.append(...children);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} nanoseconds As the command line prints a moment. */
export function moment(nanoseconds) {
  return `${(nanoseconds / 1e6).toFixed(6)}ms`;
}

/** @param {number} nanoseconds */
export function duration(nanoseconds) {
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(Math.abs(nanoseconds)) / 3)));
  return `${Number((nanoseconds / 1000 ** step).toPrecision(4))} ${['ns', 'µs', 'ms', 's'][step]}`;
}

/** @param {number} number */
export function count(number) {
  return number.toLocaleString('en');
}
