/** @import {Model, Moment} from 'viewer/model.js' */
/** @import {Stretch} from 'viewer/timeline-data.js' */
/** @import {Lane} from 'viewer/timeline-lanes.js' */
/** @import {Band} from 'viewer/timeline-pen.js' */
import { duration, el, LEFT_OUT, moment } from 'viewer/dom.js';
import { Cursors } from 'viewer/timeline-cursors.js';
import { loadStretch, nearestEdge, nextEdge } from 'viewer/timeline-data.js';
import { followGestures } from 'viewer/timeline-gestures.js';
import { knownFaults, lanesOf } from 'viewer/timeline-lanes.js';
import { drawAxis, drawInterval, drawMarker, lanesTop } from 'viewer/timeline-marks.js';
import { Pen } from 'viewer/timeline-pen.js';
import { View } from 'viewer/timeline-view.js';

/** How many pixels away a pointer still catches an edge, a cursor or a fault. */
const REACH = 12;
/** The least that is shown around a fault or an instruction, in nanoseconds. */
const SURROUNDINGS = 100;
const KEYS = 'Timeline. + and - zoom, 0 shows all, left and right pan, comma and full stop go from edge to edge, '
  + 'A and B put a cursor at the selected moment, Escape clears them.';

class Timeline {
  #model;
  #view;
  #canvas = el('canvas', { tabIndex: 0, role: 'application', 'aria-label': KEYS });
  #range = el('span', { id: 'timeline-range', className: 'faint' });
  #note = el('p', { id: 'timeline-note', role: 'status' });
  #measure = el('button', { id: 'timeline-cursors', title: 'Click two edges. Shift-click does the same', 'aria-pressed': false }, 'Measure');
  #cursors = new Cursors(() => this.#redraw());
  /** @type {Stretch} */
  #stretch = { from: NaN, to: NaN, waves: [], rows: null, bytes: null, leftOut: false };
  /** @type {(Lane & Band)[]} */
  #lanes = [];
  #loading = false;
  #frame = 0;

  /**
   * @param {HTMLElement} element
   * @param {Model} model
   */
  constructor(element, model) {
    this.#model = model;
    this.#view = new View(model.summary.start, model.summary.end, () => this.#redraw());
    /** @type {(id: string, text: string, title: string, key: string) => HTMLElement} */
    const button = (id, text, title, key) =>
      el('button', { id: `timeline-${id}`, title: `${title} (${key})`, 'aria-label': title, onclick: () => this.#action(key)?.() }, text);
    element.append(
      el('div', { className: 'bar' },
        button('out', '−', 'Zoom out', '-'), button('in', '+', 'Zoom in', '+'), button('all', 'All', 'Show all', '0'),
        button('previous', '‹', 'Previous edge', ','), button('next', '›', 'Next edge', '.'),
        this.#measure, this.#cursors.readout, this.#range),
      this.#canvas, this.#note);
    this.#listen();
  }

  #listen() {
    this.#measure.addEventListener('click', () => {
      this.#measure.ariaPressed = String(this.#measure.ariaPressed !== 'true');
      this.#cursors.clear();
    });
    this.#canvas.addEventListener('keydown', (event) => {
      const action = event.ctrlKey || event.metaKey || event.altKey ? null : this.#action(event.key.toLowerCase());
      if (action) {
        event.preventDefault();
        action();
      }
    });
    followGestures(this.#canvas, this.#view, (event) => this.#click(event), ({ offsetX }) => {
      const cursor = this.#cursors.times.findLastIndex((time) => Math.abs(this.#view.x(time) - offsetX) < REACH);
      return cursor < 0 ? null : (event) => this.#cursors.move(cursor, this.#snapped(event));
    });
    document.addEventListener('show-edges', (event) => {
      const { from, to } = /** @type {CustomEvent<{from: number, to: number}>} */ (event).detail;
      this.#view.centre((from + to) / 2, Math.max(SURROUNDINGS, 1.5 * (to - from)));
    });
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#redraw());
    this.#model.onMove((selected) => this.#follow(selected));
  }

  /**
   * @param {string} key
   * @returns {(() => unknown) | undefined}
   */
  #action(key) {
    const view = this.#view;
    const { time } = this.#model.moment;
    const anchor = view.holds(time) ? time : view.from + view.span / 2;
    return {
      '+': () => view.zoom(1 / 2, anchor),
      '=': () => view.zoom(1 / 2, anchor),
      '-': () => view.zoom(2, anchor),
      0: () => view.centre(time, Infinity),
      arrowleft: () => view.pan(-view.span / 5),
      arrowright: () => view.pan(view.span / 5),
      home: () => view.centre(view.start),
      end: () => view.centre(view.end),
      ',': () => this.#stepEdge(-1),
      '.': () => this.#stepEdge(1),
      a: () => this.#cursors.move(0, time),
      b: () => this.#cursors.move(1, time),
      escape: () => this.#cursors.clear(),
    }[key];
  }

  /** @param {number} direction */
  async #stepEdge(direction) {
    const edge = await nextEdge(this.#model, this.#model.moment.time, direction);
    if (edge !== null) {
      await this.#model.selectTime(edge);
    }
  }

  /** @param {Moment} selected */
  #follow({ time, fault }) {
    if (fault) {
      const length = Math.max(fault.to - fault.from, fault.limit ?? 0);
      const times = fault.voltage?.times ?? [fault.from];
      const trace = times[times.length - 1] - times[0];
      this.#view.centre(fault.from + length / 2, Math.max(SURROUNDINGS, 3 * length, trace));
    } else if (!this.#view.holds(time)) {
      this.#view.centre(time);
    }
    this.#redraw();
  }

  /** @param {PointerEvent} event */
  #laneAt({ offsetY }) {
    return this.#lanes.find(({ top, height }) => offsetY >= top && offsetY < top + height);
  }

  /** @param {PointerEvent} event An edge of the lane under the pointer comes before those of the others. */
  #snapped(event) {
    const view = this.#view;
    const time = Math.max(view.from, Math.min(view.to, view.time(event.offsetX)));
    const reach = REACH * view.perPixel;
    const near = (/** @type {number} */ pins) => nearestEdge(this.#stretch.waves, pins, time, time - reach, time + reach);
    return near(this.#laneAt(event)?.pins ?? 0) ?? near(this.#lanes.reduce((all, lane) => all | lane.pins, 0)) ?? Math.round(time);
  }

  /** @param {PointerEvent} event */
  #click(event) {
    if (event.offsetX < this.#view.left) {
      return;
    }
    if (event.shiftKey || this.#measure.ariaPressed === 'true') {
      this.#cursors.add(this.#snapped(event));
      return;
    }
    const faults = this.#laneAt(event) === this.#lanes.at(-1) ? knownFaults(this.#model.summary, this.#stretch) : [];
    const [nearest] = faults
      .map((fault) => ({ fault, away: Math.max(0, this.#view.x(fault.from) - event.offsetX, event.offsetX - this.#view.x(fault.to)) }))
      .sort((a, b) => a.away - b.away);
    if (nearest?.away < REACH) {
      this.#model.selectFault(nearest.fault);
    } else {
      this.#model.selectTime(this.#snapped(event));
    }
  }

  #redraw() {
    this.#canvas.ariaBusy = 'true';
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#draw();
      this.#load();
    });
  }

  /** One load at a time, so that a drag does not queue the stretches that it passes. */
  async #load() {
    const { from, to } = this.#view;
    if (from === this.#stretch.from && to === this.#stretch.to) {
      this.#canvas.ariaBusy = 'false';
    } else if (!this.#loading) {
      this.#loading = true;
      try {
        this.#stretch = await loadStretch(this.#model, from, to);
        const counted = this.#stretch.waves.length === 0 ? 'The bars count edges. Zoom in to see them.' : '';
        this.#note.textContent = this.#stretch.leftOut ? `Only counts here. ${LEFT_OUT}` : counted;
        this.#redraw();
      } catch (error) {
        this.#note.textContent = `Cannot load this stretch: ${error}`;
      } finally {
        this.#loading = false;
      }
    }
  }

  #draw() {
    const view = this.#view;
    const { time, number, fault } = this.#model.moment;
    view.right = Math.max(view.left + 1, this.#canvas.clientWidth - 6);
    this.#range.textContent = `${duration(view.span)} from ${moment(view.from)}`;
    const pen = new Pen(this.#canvas, view);
    const lanes = lanesOf(this.#model.summary, this.#stretch, this.#model.moment);
    let bottom = lanesTop(fault);
    const unit = (pen.height - bottom) / lanes.reduce((sum, lane) => sum + lane.weight, 0);
    this.#lanes = lanes.map((lane) => {
      const top = Math.round(bottom);
      bottom += lane.weight * unit;
      return { ...lane, top, height: Math.round(bottom) - top };
    });
    drawAxis(pen);
    for (const { name, pins, top, height, draw } of this.#lanes) {
      const margin = pins && height > 16 ? 4 : 2;
      draw(pen, { top: top + margin + 1, height: height - 2 * margin - 1 });
      pen.box(0, view.left, { top, height }, 'panel');
      pen.box(view.right + 1, view.right + 20, { top, height }, 'panel');
      pen.box(0, view.right, { top, height: 1 }, 'line', 0.6);
      pen.text(name, 6, { top, height }, fault && fault.pins & pins ? 'error' : 'faint', view.left - 8);
    }
    drawMarker(pen, time, 'accent', `#${number}`);
    if (fault) {
      drawInterval(pen, fault);
    }
    this.#cursors.draw(pen);
  }
}

/**
 * The pins, instructions, frames and faults of the whole capture, along its time.
 * @param {HTMLElement} element
 * @param {Model} model
 */
export function mountTimeline(element, model) {
  new Timeline(element, model);
}
