/** @import {Model} from 'viewer/model.js' */
import { el, LEFT_OUT } from 'viewer/dom.js';

/**
 * The registers at the selected moment, with what its row changed.
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountRegisters(element, model) {
  model.onMove(async (moment) => {
    const [state, row] = await Promise.all([model.state(model.blockOf(moment.number)), model.rowOf(moment.number)]);
    if (moment !== model.moment) {
      return;
    }
    if (!state) {
      element.replaceChildren(el('p', { className: 'faint' }, moment.number > 0 ? LEFT_OUT : 'Nothing is known yet.'));
      return;
    }
    // Registers are kept for the end of each row, so a moment inside one shows the state that it leads to.
    const upTo = row ? Math.max(row.last, moment.number) : moment.number;
    const before = new Map(state.registers);
    const after = new Map(state.registers);
    for (const [number, name, value] of state.changes.filter(([at]) => at <= upTo)) {
      after.set(name, value);
      if (!row || number < row.first) {
        before.set(name, value);
      }
    }
    const known = [...after].filter(([name, value]) => value !== null || before.get(name) !== null);
    const unknown = [...after.keys()].filter((name) => !known.some(([other]) => other === name));
    element.replaceChildren(
      el('p', { className: 'faint' }, row && row.last > moment.number ? 'After the selected run.' : ''),
      el('table', {}, ...known.map(([name, value]) => {
        const was = before.get(name) ?? null;
        return el('tr', { className: was === value ? '' : 'changed' },
          el('th', {}, name),
          el('td', {}, was === value ? '' : `${was ?? 'unknown'} → `, value ?? 'unknown'));
      })),
      el('p', { className: 'faint' }, unknown.length > 0 ? `Not shown by the capture: ${unknown.join(', ')}.` : ''));
  });
}
