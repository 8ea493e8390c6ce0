/** @import {Model} from 'viewer/model.js' */
/** @import {Row} from 'viewer/types.js' */

/**
 * @typedef {object} Filter
 * @property {'all'|'commands'|'faults'} only
 * @property {string} text In lower case.
 *
 * @typedef {object} Found
 * @property {Row[]} rows In the capture's order.
 * @property {boolean} gaps Whether a report left out a block on the way.
 */

/**
 * @param {Row} row
 * @param {Filter} filter
 */
function passes(row, { only, text }) {
  const faults = row.faults ?? [];
  return (only === 'all' || (only === 'commands' ? row.kind === 'command' : faults.length > 0))
    && (text === '' || [row.hex, row.text, ...faults.map((fault) => fault.rule)].join(' ').toLowerCase().includes(text));
}

/**
 * The nearest rows that pass a filter: those that begin after an instruction, or at it and before.
 * @param {Model} model
 * @param {Filter} filter
 * @param {number} number
 * @param {1 | -1} direction
 * @param {number} most
 * @param {(share: number) => boolean} goesOn Is told how far a long search has got, and ends it by giving false.
 * @returns {Promise<Found>}
 */
export async function findRows(model, filter, number, direction, most, goesOn) {
  const { blocks } = model.summary;
  /** @type {Row[]} */
  let rows = [];
  let gaps = false;
  for (let block = model.blockOf(number); blocks[block] && rows.length < most && goesOn(block / blocks.length); block += direction) {
    if (blocks[block][filter.only === 'all' ? 'rows' : filter.only] > 0) {
      const all = await model.rows(block);
      const passed = (all ?? []).filter((row) => (direction > 0 ? row.first > number : row.first <= number) && passes(row, filter));
      gaps ||= all === null;
      rows = direction > 0 ? rows.concat(passed) : passed.concat(rows);
    }
  }
  return { rows: direction > 0 ? rows.slice(0, most) : rows.slice(-most), gaps };
}
