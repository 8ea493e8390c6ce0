/** @import {Model} from 'viewer/model.js' */
import { byId, count, el } from 'viewer/dom.js';

/**
 * The outlook and the cause, at the top of the page.
 * @param {Model} model
 * @param {() => void} showProblems
 */
export function mountCause(model, showProblems) {
  const { capture, outlook, word, headline, cause, problems } = model.summary;
  document.title = `${word}: ${capture}`;
  byId('outlook').classList.add(outlook);
  byId('outlook').textContent = word;
  byId('capture').textContent = capture;
  byId('headline').textContent = headline;
  if (cause) {
    const onclick = () => {
      showProblems();
      return model.selectFault(problems[0].listed[0]);
    };
    byId('cause').append(
      el('strong', {}, `${cause.label}: ${cause.rule}. `),
      `${cause.text} `,
      el('button', { id: 'evidence', className: 'link', onclick }, 'Show the evidence'));
  }
}

/**
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountProblems(element, model) {
  if (model.summary.problems.length === 0) {
    element.append(el('p', { className: 'faint' }, 'No rule is broken, and there is no finding.'));
  }
  for (const problem of model.summary.problems) {
    const [first, ...others] = problem.listed.map((fault) =>
      el('li', {}, el('button', { className: 'link', onclick: () => model.selectFault(fault) }, fault.text)));
    element.append(
      el('h2', { className: problem.severity }, `${problem.rule} `,
        el('span', { className: 'faint' }, `${problem.severity}, ×${count(problem.count)}${problem.follows ? ', follows from the cause' : ''}`)),
      el('p', {}, problem.advice),
      el('ul', {}, first));
    if (others.length > 0) {
      element.append(el('details', {}, el('summary', {}, `${others.length} more`), el('ul', {}, ...others)));
    }
  }
}

/**
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountFacts(element, model) {
  element.append(el('table', {}, ...model.summary.facts.map(({ name, value }) =>
    el('tr', {}, el('th', { className: 'faint', width: 90 }, name), el('td', {}, value)))));
  for (const { title, items } of model.summary.notes) {
    element.append(el('h2', {}, title), el('ul', {}, ...items.map((item) => el('li', {}, item))));
  }
}
