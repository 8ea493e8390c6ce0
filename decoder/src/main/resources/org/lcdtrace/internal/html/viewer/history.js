/** @import {Model} from 'viewer/model.js' */
/** @import {Write} from 'viewer/picture-data.js' */
/** @import {Point} from 'viewer/picture-glass.js' */
/** @import {Box, GlassShape} from 'viewer/types.js' */
import { count, el, LEFT_OUT, moment } from 'viewer/dom.js';
import { colourOf, dotsAt, lastWriter, nameOf, writesTo } from 'viewer/picture-data.js';

const WRITES_AT_ONCE = 100;
const STEPS = new Map([['ArrowDown', 1], ['ArrowUp', -1]]);

/**
 * @param {?Box} box
 * @param {Point} dot
 */
function holds(box, { x, y }) {
  return box !== null && x >= box[0] && y >= box[1] && x < box[0] + box[2] && y < box[1] + box[3];
}

/**
 * Every write to one dot, the latest first.
 * @param {HTMLElement} element
 * @param {Model} model
 * @param {GlassShape} glass
 * @returns {(dot: Point) => Promise<void>} Lists a dot's writes.
 */
export function mountHistory(element, model, glass) {
  const { blocks, blockSize, instructions } = model.summary;
  const title = el('div', { id: 'history-title', className: 'faint', role: 'status' }, 'Click a dot, or use the arrows and Enter, to list its writes.');
  const list = el('div', { id: 'writes' });
  /** @type {{number: number, button: HTMLElement}[]} */
  let listed = [];
  let searches = 0;
  element.append(title, list);

  /** Marks the write that the selected moment shows. */
  function mark() {
    const inForce = listed.find(({ number }) => number <= model.moment.number);
    listed.forEach((one) => one.button.setAttribute('aria-current', String(one === inForce)));
  }

  /**
   * @param {Write} write
   * @param {{start: number, end: number} | undefined} span
   * @param {boolean} isLastWriter
   */
  function draw({ number, value }, span, isLastWriter) {
    const onclick = async () => {
      await model.select(number);
      if (span) {
        document.dispatchEvent(new CustomEvent('show-edges', { detail: { from: span.start, to: span.end } }));
      }
    };
    const swatch = el('i');
    swatch.style.background = value === undefined ? '' : colourOf(glass, value);
    const what = el('span', { className: 'faint' });
    const button = el('button', { onclick, className: isLastWriter ? 'last-writer' : '' },
      el('span', {}, `#${number} `),
      el('span', { title: span ? '' : LEFT_OUT }, span ? `${moment(span.start)} ` : 'time left out '),
      el('span', {}, swatch, value === undefined ? '' : `${nameOf(glass, value)} `),
      what);
    model.rowOf(number).then((row) => {
      what.textContent = button.title = (isLastWriter ? 'last writer: ' : '') + (row && number <= row.last ? row.text : '');
    });
    return { number, button };
  }

  list.addEventListener('keydown', (event) => {
    const step = STEPS.get(event.key);
    if (step) {
      const buttons = [...list.querySelectorAll('button')];
      buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
      event.preventDefault();
    }
  });
  model.onMove(mark);

  return async (dot) => {
    const mine = ++searches;
    const index = dot.y * glass.width + dot.x;
    const name = `Dot ${dot.x},${dot.y}`;
    listed = [];
    list.replaceChildren();
    title.textContent = `${name}: searching`;
    const writer = lastWriter((await model.writers()) ?? [], index);
    const writerBlock = writer > 0 ? model.blockOf(writer) : -1;
    let block = blocks.length - 1;
    let gaps = false;

    /** @param {number} at */
    async function listBlock(at) {
      const runs = holds(blocks[at].box, dot) ? await model.dots(at) : [];
      const writes = writesTo(runs ?? [], index);
      gaps ||= runs === null;
      if (at === writerBlock && !writes.some(({ number }) => number === writer)) {
        writes.push({ number: writer, value: (await dotsAt(model, glass, instructions))?.[index] });
      }
      const times = writes.length > 0 ? await model.times(at) : null;
      return writes.reverse().sort((a, b) => b.number - a.number)
        .map((write) => draw(write, times?.[(write.number - 1) % blockSize], write.number === writer));
    }

    async function listMore() {
      const enough = listed.length + WRITES_AT_ONCE;
      while (mine === searches && block >= 0 && (listed.length < enough || (writer > 0 && block >= writerBlock))) {
        const found = await listBlock(block--);
        if (mine === searches) {
          listed.push(...found);
          list.append(...found.map(({ button }) => button));
        }
      }
      if (mine !== searches) {
        return;
      }
      const more = blocks.slice(0, block + 1).some(({ box }) => holds(box, dot));
      const total = listed.length === 1 ? '1 write' : `${count(listed.length)} writes`;
      title.textContent = `${name}: ${more ? 'the latest ' : ''}${total}.${gaps ? ` There may be more. ${LEFT_OUT}` : ''}`;
      if (more) {
        const earlier = el('button', { id: 'earlier-writes', className: 'link' }, 'Earlier writes');
        earlier.addEventListener('click', () => {
          listed.at(-1)?.button.focus();
          earlier.remove();
          return listMore();
        });
        list.append(earlier);
      }
      mark();
    }

    await listMore();
  };
}
