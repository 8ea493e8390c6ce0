/** @import {Model} from 'viewer/model.js' */
/** @import {Filter} from 'viewer/rows.js' */
/** @import {Row} from 'viewer/types.js' */
import { count, el, LEFT_OUT, moment } from 'viewer/dom.js';
import { findRows } from 'viewer/rows.js';

/** Only so many rows on each side of an anchor are in the page. Scrolling moves the anchor. */
const ROWS_EACH_WAY = 100;
const STEPS = new Map([['ArrowDown', 1], ['ArrowUp', -1], ['PageDown', 12], ['PageUp', -12]]);

/** @param {Row} row */
function draw(row) {
  return el('div', { id: `row-${row.first}`, role: 'option' },
    el('span', {}, String(row.first)),
    el('span', {}, moment(row.start)),
    el('span', {}, el('b', {}, row.hex), ` ${row.text}`),
    ...(row.faults ?? []).map((fault) => el('span', { className: 'error' }, `${fault.rule}: ${fault.text}`)));
}

/**
 * The folded instructions, with search and filters.
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountList(element, model) {
  /** @type {Filter} */
  const filter = { only: 'all', text: '' };
  /** @type {Row[]} */
  let rows = [];
  /** @type {HTMLElement[]} */
  let drawn = [];
  let loads = 0;
  const more = { before: false, after: false };

  const search = el('input', { id: 'search', type: 'search', placeholder: 'Search', 'aria-label': 'Search the instructions' });
  const kinds = /** @type {const} */ (['all', 'commands', 'faults']);
  const buttons = kinds.map((only) => el('button', { id: `only-${only}`, onclick: () => refilter({ only }) }, only));
  const box = el('div', { id: 'rows', role: 'listbox', tabIndex: 0, 'aria-label': 'Instructions' });
  const status = el('div', { id: 'moment', className: 'faint', role: 'status' });
  element.append(el('div', { className: 'bar' }, search, ...buttons), box, status);

  const selected = () => rows.findLastIndex((row) => row.first <= model.moment.number);

  /** @param {number} anchor */
  async function load(anchor) {
    const mine = ++loads;
    more.before = more.after = false;
    const goesOn = (/** @type {number} */ share) => {
      status.textContent = filter.text && mine === loads ? `Searching at ${Math.round(100 * share)}%` : status.textContent;
      return mine === loads;
    };
    const before = await findRows(model, filter, anchor, -1, ROWS_EACH_WAY, goesOn);
    const after = await findRows(model, filter, anchor, 1, ROWS_EACH_WAY, goesOn);
    if (mine !== loads) {
      return false;
    }
    rows = [...before.rows, ...after.rows];
    drawn = rows.map(draw);
    more.before = before.rows.length === ROWS_EACH_WAY;
    more.after = after.rows.length === ROWS_EACH_WAY;
    const note = before.gaps || after.gaps ? `Some rows are missing here. ${LEFT_OUT}` : rows.length === 0 ? 'No instruction matches.' : '';
    box.replaceChildren(...drawn, el('p', { className: 'faint' }, note));
    mark();
    return true;
  }

  function mark() {
    const { number, time } = model.moment;
    const index = selected();
    drawn.forEach((row, i) => row.setAttribute('aria-selected', String(i === index && number <= rows[i].last)));
    box.setAttribute('aria-activedescendant', drawn[index]?.id ?? '');
    status.textContent = `After #${count(number)} of ${count(model.summary.instructions)}, at ${moment(time)}`
      + (filter.text ? `; ${rows.length}${more.before || more.after ? ' or more' : ''} found` : '');
  }

  /** Scrolls the list alone, since on a phone the page would follow. */
  async function follow() {
    const index = selected();
    const nearEnd = (more.before && index < ROWS_EACH_WAY / 4) || (more.after && index > rows.length - ROWS_EACH_WAY / 4);
    if ((rows.length === 0 || nearEnd) && !(await load(model.moment.number))) {
      return;
    }
    mark();
    const row = drawn[selected()]?.getBoundingClientRect();
    const frame = box.getBoundingClientRect();
    if (row && (row.top < frame.top || row.bottom > frame.bottom)) {
      box.scrollTop += row.top - frame.top - frame.height / 2;
    }
  }

  /** @param {Partial<Filter>} change */
  function refilter(change) {
    Object.assign(filter, change);
    buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(kinds[i] === filter.only)));
    rows = [];
    return follow();
  }

  /** @param {Row | undefined} row */
  const choose = (row) => row && model.select(row.last, row.faults?.[0] ?? null);

  search.addEventListener('input', () => refilter({ text: search.value.trim().toLowerCase() }));
  search.addEventListener('keydown', (event) => event.key === 'Enter' && choose(rows[(selected() + 1) % rows.length]));
  box.addEventListener('click', (event) => choose(rows[drawn.findIndex((row) => row.contains(/** @type {Node} */ (event.target)))]));
  box.addEventListener('keydown', (event) => {
    const step = STEPS.get(event.key);
    if (step) {
      choose(rows[Math.max(0, Math.min(rows.length - 1, selected() + step))]);
    } else if (event.key === 'Home' || event.key === 'End') {
      model.select(event.key === 'Home' ? 1 : model.summary.instructions);
    } else {
      return;
    }
    event.preventDefault();
  });
  box.addEventListener('scroll', async () => {
    const atTop = more.before && box.scrollTop < 1;
    if (atTop || (more.after && box.scrollTop + box.clientHeight > box.scrollHeight - 1)) {
      const edge = atTop ? 0 : rows.length - 1;
      const { first } = rows[edge];
      const top = drawn[edge].getBoundingClientRect().top;
      if (await load(first)) {
        box.scrollTop += drawn[rows.findIndex((row) => row.first === first)].getBoundingClientRect().top - top;
      }
    }
  });
  buttons[0].setAttribute('aria-pressed', 'true');
  model.onMove(follow);
}
