/** @import {Model} from 'viewer/model.js' */
/** @import {TimingRow} from 'viewer/types.js' */
import { count, el } from 'viewer/dom.js';

/**
 * The counts span many orders, and a single breach has to show, so the bars are logarithmic.
 * @param {TimingRow['bins']} bins
 */
function histogram(bins) {
  const tallest = Math.log1p(Math.max(1, ...bins.map((bin) => bin.count)));
  return el('div', { className: 'bins', role: 'img', 'aria-label': bins.map((bin) => bin.title).join('; ') }, ...bins.map((bin) => {
    const bar = el('i', { className: bin.below ? 'below' : '', title: bin.title });
    bar.style.height = `${8 + (92 * Math.log1p(bin.count)) / tallest}%`;
    return bar;
  }));
}

/**
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountTiming(element, model) {
  /** @param {TimingRow} row */
  const showWorst = (row) => {
    const fault = model.summary.problems.find((problem) => problem.rule === row.rule)?.listed[0];
    return fault ? model.selectFault(fault) : model.selectTime(row.worstAt);
  };
  element.append(el('table', {},
    el('tr', { className: 'faint' }, ...['rule', 'limit', 'worst', 'slack', ''].map((title) => el('th', {}, title))),
    ...model.summary.timing.map((row) => el('tr', {},
      el('th', { title: `${row.symbol} ${row.source}` },
        el('button', { className: 'link', onclick: () => showWorst(row) }, row.rule),
        el('small', {}, row.state === 'measured' ? 'not judged' : ['pass', 'fail', 'unsure']
          .flatMap((word, i) => (row.counts[i] > 0 ? [`${count(row.counts[i])} ${word}`] : []))
          .concat(row.decider || [])
          .join(', '))),
      el('td', {}, row.limit),
      el('td', {}, row.worst),
      el('td', { className: row.state }, row.slack),
      el('td', {}, histogram(row.bins))))));
}
