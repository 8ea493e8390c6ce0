import { el } from 'viewer/dom.js';

/**
 * @param {HTMLElement} element
 * @param {string[]} names
 */
export function mountTabs(element, names) {
  const ids = names.map((name) => name.toLowerCase());
  const buttons = names.map((name, i) =>
    el('button', { id: `tab-${ids[i]}`, role: 'tab', 'aria-controls': `panel-${ids[i]}`, onclick: () => show(name) }, name));
  const panels = ids.map((id) => el('div', { id: `panel-${id}`, role: 'tabpanel', 'aria-labelledby': `tab-${id}`, tabIndex: 0 }));
  element.append(el('div', { className: 'bar', role: 'tablist' }, ...buttons), ...panels);

  /** @param {string} shown */
  function show(shown) {
    names.forEach((name, i) => {
      buttons[i].ariaSelected = String(name === shown);
      panels[i].hidden = name !== shown;
    });
  }

  return { show, panel: (/** @type {string} */ name) => panels[names.indexOf(name)] };
}
