/** @import {Pen} from 'viewer/timeline-pen.js' */
import { duration, el, moment } from 'viewer/dom.js';
import { drawMarker } from 'viewer/timeline-marks.js';

const NAMES = ['A', 'B'];

/** @param {number} period In nanoseconds. */
function frequency(period) {
  const hertz = 1e9 / period;
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(hertz) / 3)));
  return `${Number((hertz / 1000 ** step).toPrecision(4))} ${['Hz', 'kHz', 'MHz', 'GHz'][step]}`;
}

/** Two cursors, and the readout of what lies between them. */
export class Cursors {
  /** @type {number[]} */
  times = [];
  readout = el('output', { id: 'timeline-measure' });

  /** @param {() => void} changed */
  constructor(changed) {
    this.changed = changed;
  }

  /** @param {number} time The first, then the second; a third begins a new measurement. */
  add(time) {
    this.#set(this.times.length === 1 ? [this.times[0], time] : [time]);
  }

  /**
   * @param {number} cursor The second becomes the first if there is none yet.
   * @param {number} time
   */
  move(cursor, time) {
    this.#set(this.times.toSpliced(cursor, 1, time));
  }

  clear() {
    this.#set([]);
  }

  /** @param {Pen} pen */
  draw(pen) {
    this.times.forEach((time, i) => drawMarker(pen, time, 'warning', NAMES[i]));
  }

  /** @param {number[]} times */
  #set(times) {
    this.times = times;
    const distance = Math.abs(times[1] - times[0]);
    this.readout.replaceChildren(
      el('b', {}, times.length < 2 ? '' : `Δ ${duration(distance)}${distance > 0 ? `, ${frequency(distance)}` : ''} `),
      times.map((time, i) => `${NAMES[i]} ${moment(time)}`).join(' '));
    this.changed();
  }
}
