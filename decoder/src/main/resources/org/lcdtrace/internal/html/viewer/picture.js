/** @import {Model} from 'viewer/model.js' */
/** @import {Point} from 'viewer/picture-glass.js' */
/** @import {GlassShape} from 'viewer/types.js' */
import { el, LEFT_OUT } from 'viewer/dom.js';
import { mountHistory } from 'viewer/history.js';
import { dotsAt, nameOf, windowAt } from 'viewer/picture-data.js';
import { GlassView } from 'viewer/picture-glass.js';
import { makePlayer } from 'viewer/picture-player.js';

const ZOOM_STEP = 1.5;
const WHEEL_PIXELS_PER_STEP = 50;
const SHORTEST_DRAG = 4;
const STRIDE_WITH_SHIFT = 8;
const ARROWS = new Map([['ArrowLeft', [-1, 0]], ['ArrowRight', [1, 0]], ['ArrowUp', [0, -1]], ['ArrowDown', [0, 1]]]);
const ZOOMS = new Map([['+', ZOOM_STEP], ['=', ZOOM_STEP], ['-', 1 / ZOOM_STEP], ['0', 0]]);

/**
 * The wheel zooms, a drag pans, and a click picks a dot.
 * @param {GlassView} view
 * @param {(dot: Point) => unknown} pick
 */
function followPointer(view, pick) {
  const { canvas } = view;
  const pointOf = (/** @type {MouseEvent} */ event) => ({ x: event.offsetX * devicePixelRatio, y: event.offsetY * devicePixelRatio });
  let held = { x: 0, y: 0 };
  let dragged = false;
  let turned = 0;
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    held = pointOf(event);
    dragged = false;
  });
  canvas.addEventListener('pointermove', (event) => {
    const { x, y } = pointOf(event);
    if (event.buttons > 0 && event.isPrimary && (dragged || Math.hypot(x - held.x, y - held.y) >= SHORTEST_DRAG * devicePixelRatio)) {
      view.pan(x - held.x, y - held.y);
      held = { x, y };
      dragged = true;
    }
  });
  canvas.addEventListener('click', (event) => {
    const dot = view.dotAt(pointOf(event));
    if (dot && !dragged) {
      pick(dot);
    }
  });
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    // A touchpad sends many small turns, and each would be a whole step.
    turned += event.deltaY;
    if (Math.abs(turned) >= WHEEL_PIXELS_PER_STEP) {
      view.zoom(turned < 0 ? ZOOM_STEP : 1 / ZOOM_STEP, pointOf(event));
      turned = 0;
    }
  }, { passive: false });
}

/**
 * @param {GlassView} view
 * @param {GlassShape} glass
 * @param {(dot: Point) => unknown} point
 * @param {(dot: Point) => unknown} pick
 */
function followKeys(view, glass, point, pick) {
  view.canvas.addEventListener('keydown', (event) => {
    const { x, y } = view.cursor ?? { x: 0, y: 0 };
    const arrow = ARROWS.get(event.key)?.map((step) => step * (event.shiftKey ? STRIDE_WITH_SHIFT : 1));
    const factor = ZOOMS.get(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (arrow) {
      point({ x: Math.max(0, Math.min(glass.width - 1, x + arrow[0])), y: Math.max(0, Math.min(glass.height - 1, y + arrow[1])) });
    } else if (factor !== undefined) {
      view.zoom(factor);
    } else if (event.key === 'Enter') {
      pick({ x, y });
    } else {
      return;
    }
    event.preventDefault();
  });
}

/**
 * The glass at the selected moment, with its frames and the history of a dot.
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountPicture(element, model) {
  const { glass } = model.summary;
  if (!glass) {
    element.append(el('p', { className: 'faint' }, 'There is no picture for this capture.'));
    return;
  }
  const view = new GlassView(glass);
  const player = makePlayer(model);
  const missing = el('p', { id: 'picture-missing', className: 'faint', hidden: true }, `No picture for this moment. ${LEFT_OUT}`);
  const windowLabel = el('span', { id: 'window' });
  const dotLabel = el('span', { id: 'dot', role: 'status' });
  const history = el('div', { id: 'history' });
  const listWrites = mountHistory(history, model, glass);
  /** @type {?Int32Array} */
  let dots = null;

  const describeDot = () => {
    const dot = view.cursor;
    dotLabel.textContent = dot && dots ? `${dot.x},${dot.y} is ${nameOf(glass, dots[dot.y * glass.width + dot.x])}` : '';
  };
  const point = (/** @type {Point} */ dot) => {
    view.moveCursor(dot);
    describeDot();
  };
  const pick = (/** @type {Point} */ dot) => {
    point(dot);
    return listWrites(dot);
  };
  followPointer(view, pick);
  followKeys(view, glass, point, pick);

  element.append(
    el('div', { className: 'bar' }, ...player.controls,
      el('button', { id: 'glass-out', 'aria-label': 'Zoom out of the picture', onclick: () => view.zoom(1 / ZOOM_STEP) }, '−'),
      el('button', { id: 'glass-in', 'aria-label': 'Zoom into the picture', onclick: () => view.zoom(ZOOM_STEP) }, '+'),
      el('button', { id: 'glass-fit', onclick: () => view.zoom(0) }, 'Fit')),
    el('div', { id: 'stage' }, view.canvas, missing),
    el('div', { id: 'picture-caption', className: 'faint' }, player.label, windowLabel, dotLabel),
    history);

  model.onMove(async (moment) => {
    const [shown, box] = await Promise.all([dotsAt(model, glass, moment.number), windowAt(model, moment.number)]);
    if (moment === model.moment) {
      dots = shown;
      view.window = box;
      view.show(dots);
      view.canvas.dataset.after = String(moment.number);
      missing.hidden = dots !== null;
      windowLabel.textContent = box ? `window ${box[2]}×${box[3]} at ${box[0]},${box[1]}` : '';
      describeDot();
    }
  });
}
