/** @import {Band, Colour, Pen} from 'viewer/timeline-pen.js' */
/** @import {Fault} from 'viewer/types.js' */
import { duration } from 'viewer/dom.js';

const AXIS = { top: 4, height: 15 };
/** The selected fault's interval and limit each take a band of this height, under the axis. */
const RULER = 15;

/** @param {?Fault} fault The one that is selected. */
export function lanesTop(fault) {
  return AXIS.top + AXIS.height + (fault ? 1 + Number(fault.limit !== null) : 0) * RULER;
}

/**
 * The times, and above them a bar that shows which part of the capture is in view.
 * @param {Pen} pen
 */
export function drawAxis(pen) {
  const { view } = pen;
  const least = Math.max(1, view.perPixel * 105);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const decimals = Math.max(0, 6 - Math.floor(Math.log10(step)));
  for (let time = Math.ceil(view.from / step) * step; time <= view.to; time += step) {
    const x = view.x(time);
    const label = `${(time / 1e6).toFixed(decimals)}ms`;
    pen.box(x, x, AXIS, 'line');
    if (x + 3 + label.length * pen.letter < view.right) {
      pen.text(label, x + 3, AXIS, 'faint');
    }
  }
  const [left, right] = [view.from, view.to].map((time) => view.left + ((view.right - view.left) * (time - view.start)) / (view.end - view.start));
  pen.box(view.left, view.right, { top: 0, height: 3 }, 'line');
  pen.box(left - 2, right + 2, { top: 0, height: 3 }, 'accent');
}

/**
 * @param {Pen} pen
 * @param {number} time
 * @param {Colour} colour
 * @param {string} label
 */
export function drawMarker(pen, time, colour, label) {
  if (pen.view.holds(time)) {
    const x = pen.view.x(time);
    pen.box(x, x, { top: AXIS.top, height: pen.height }, colour);
    pen.tag(label, x, AXIS, colour);
  }
}

/**
 * The interval that was measured, and under it the limit from the same start.
 * @param {Pen} pen
 * @param {Fault} fault
 */
export function drawInterval(pen, fault) {
  const { rule, from, to, limit } = fault;
  const { view } = pen;
  /** @type {(row: number, end: number, colour: Colour, label: string) => void} */
  const ruler = (row, end, colour, label) => {
    if (end < view.from || from > view.to) {
      return;
    }
    const band = { top: AXIS.top + AXIS.height + row * RULER + 2, height: RULER - 2 };
    const left = Math.max(view.left, view.x(from));
    const right = view.x(end);
    const width = label.length * pen.letter + 8;
    pen.box(left, right, { top: lanesTop(fault), height: pen.height }, colour, row === 0 ? 0.14 : 0.07);
    pen.box(left, right, band, colour);
    // A label beside the bar has no ground, or the bar would look longer than it is.
    if (Math.min(right, view.right) - left > width) {
      pen.text(label, left + 4, band, 'panel');
    } else {
      pen.text(label, right + width > view.right ? Math.max(0, left - width) : right + 4, band, colour);
    }
  };
  if (limit !== null) {
    ruler(1, from + limit, 'pass', `limit ${duration(limit)}`);
  }
  ruler(0, to, 'error', limit !== null ? `${rule} ${duration(to - from)}` : rule);
}

/**
 * @param {Pen} pen
 * @param {Band} band
 * @param {NonNullable<Fault['voltage']>} voltage
 */
export function drawVoltage(pen, band, { times, volts, limits }) {
  const { view, context } = pen;
  const lowest = Math.min(0, ...volts, ...limits);
  const range = Math.max(...volts, ...limits) - lowest || 1;
  const y = (/** @type {number} */ level) => band.top + band.height * (1 - (level - lowest) / range);
  limits.forEach((limit, i) => {
    pen.box(view.left, view.right, { top: Math.round(y(limit)), height: 1 }, 'warning', 0.6);
    pen.tag(`${Number(limit.toFixed(2))} V`, view.left + 30 + 54 * i, { top: Math.max(band.top, y(limit) - 6), height: 12 }, 'warning');
  });
  context.beginPath();
  times.forEach((time, i) => context.lineTo(view.left + (time - view.from) / view.perPixel, y(volts[i])));
  context.strokeStyle = pen.colour('accent');
  context.lineWidth = 1.5;
  context.stroke();
}
