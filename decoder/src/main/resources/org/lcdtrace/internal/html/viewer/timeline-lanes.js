/** @import {Stretch, Wave} from 'viewer/timeline-data.js' */
/** @import {Band, Colour, Pen} from 'viewer/timeline-pen.js' */
/** @import {Moment} from 'viewer/model.js' */
/** @import {Fault, Summary} from 'viewer/types.js' */
import { drawVoltage } from 'viewer/timeline-marks.js';

/** @typedef {{name: string, pins: number, weight: number, draw: (pen: Pen, band: Band) => void}} Lane */

/** @type {Record<string, Colour>} */
const ROW_COLOURS = { command: 'accent', data: 'pass', read: 'warning', poll: 'faint' };
const UNKNOWN = -1;
const WIDEST_SLICE = 16;

/**
 * @param {number} value
 * @param {number} digits
 */
const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, '0');

/**
 * Bars as high as the logarithm of the counts. They have no outline, so that none is taken for a pulse.
 * @param {Pen} pen
 * @param {Band} band
 * @param {Summary} summary
 * @param {number[]} counts
 * @param {Colour} colour
 */
function drawCounts(pen, band, { start, end }, counts, colour) {
  const slice = (end - start) / counts.length;
  const tallest = Math.log1p(Math.max(...counts));
  counts.forEach((count, i) => {
    const from = start + i * slice;
    if (count > 0 && from <= pen.view.to && from + slice >= pen.view.from) {
      const height = Math.ceil((band.height * Math.log1p(count)) / tallest);
      pen.box(pen.view.x(from), pen.view.x(from + slice), { top: band.top + band.height - height, height }, colour, 0.45);
    }
  });
}

/**
 * @param {Pen} pen
 * @param {Band} band
 * @param {Wave[]} waves
 * @param {number} mask
 */
function drawPin(pen, band, waves, mask) {
  const { view } = pen;
  const shift = 31 - Math.clz32(mask & -mask);
  const bits = 32 - Math.clz32(mask) - shift;
  const [low, high] = [band.top + band.height - 1, band.top].map((top) => ({ top, height: 1 }));
  let since = 0;
  let value = NaN;
  let lastColumn = NaN;

  /** @param {number} until */
  function drawLevel(until) {
    const left = view.x(since);
    const right = view.x(until);
    if (right - left < 1) {
      return;
    }
    if (value === UNKNOWN) {
      pen.span(since, until, band, 'warning', 'x');
    } else if (bits > 1) {
      const shown = Math.max(left, view.left);
      pen.box(left, right, low, 'ink');
      pen.box(left, right, high, 'ink');
      pen.text(hex(value, Math.ceil(bits / 4)), shown + 4, band, 'ink', right - shown - 5);
    } else {
      pen.box(left, right, band, 'pass', value * 0.14);
      pen.box(left, right, value ? high : low, 'ink');
    }
  }

  waves.forEach((wave) => pen.box(view.x(wave.from), view.x(wave.to), band, 'panel'));
  waves.forEach(({ times, levels, unknown, to }, w) => {
    for (let i = 0; i < times.length; i++) {
      const next = unknown && unknown[i] & mask ? UNKNOWN : (levels[i] & mask) >>> shift;
      if (next !== value) {
        const column = Math.round(view.x(times[i]));
        if (!Number.isNaN(value) && column !== lastColumn) {
          drawLevel(times[i]);
          pen.box(column, column, band, 'ink', 0.75);
          lastColumn = column;
        }
        since = times[i];
        value = next;
      }
    }
    if (waves[w + 1]?.from !== to) {
      drawLevel(to);
      value = NaN;
    }
  });
}

/**
 * @template {{start: number, end: number}} T
 * @param {Pen} pen
 * @param {T[]} items In order of time. Those that end in one pixel are drawn once.
 * @param {(item: T) => void} draw
 */
function drawVisible(pen, items, draw) {
  let lastColumn = NaN;
  for (const item of items) {
    const column = Math.round(pen.view.x(item.end));
    if (item.end >= pen.view.from && item.start <= pen.view.to && column !== lastColumn) {
      draw(item);
      lastColumn = column;
    }
  }
}

/**
 * The faults that are known one by one. The overview counts them all.
 * @param {Summary} summary
 * @param {Stretch} stretch
 * @returns {Fault[]}
 */
export function knownFaults(summary, stretch) {
  const all = [...(stretch.rows ?? []).flatMap((row) => row.faults ?? []), ...summary.problems.flatMap((problem) => problem.listed)];
  return [...new Map(all.map((fault) => [`${fault.rule} ${fault.to}`, fault])).values()].sort((a, b) => a.from - b.from);
}

/**
 * @param {Pen} pen
 * @param {Band} band
 * @param {Summary} summary
 * @param {Stretch} stretch
 */
function drawFaults(pen, band, summary, stretch) {
  const { view } = pen;
  // Close up, a slice of the overview would look like one long fault.
  if (!stretch.rows || (summary.end - summary.start) / summary.overview.faults.length < WIDEST_SLICE * view.perPixel) {
    drawCounts(pen, { top: band.top + band.height - 4, height: 4 }, summary, summary.overview.faults, 'error');
  }
  const faults = knownFaults(summary, stretch).filter((fault) => fault.to >= view.from && fault.from <= view.to);
  faults.forEach((fault, i) => {
    const colour = summary.problems.find((problem) => problem.rule === fault.rule)?.severity ?? 'error';
    const left = Math.max(view.left, view.x(fault.from));
    pen.box(left, Math.max(left + 2, view.x(fault.to)), band, colour, 0.25);
    pen.box(view.x(fault.from), view.x(fault.from) + 2, band, colour);
    pen.text(fault.rule, left + 5, band, colour, view.x(faults[i + 1]?.from ?? view.to) - left - 7);
  });
}

/**
 * The lanes from top to bottom.
 * @param {Summary} summary
 * @param {Stretch} stretch
 * @param {Moment} moment
 * @returns {Lane[]}
 */
export function lanesOf(summary, stretch, { fault }) {
  const { overview, frames } = summary;
  const voltage = fault?.voltage;
  /** @type {(name: string, draw: Lane['draw'], pins?: number, weight?: number) => Lane} */
  const lane = (name, draw, pins = 0, weight = 1) => ({ name, draw, pins, weight });
  return [
    ...summary.lanes.map(({ name, mask }, i) => lane(name, (pen, band) => {
      drawCounts(pen, band, summary, overview.lanes[i], 'faint');
      drawPin(pen, band, stretch.waves, mask);
    }, mask, 1.2)),
    ...(voltage ? [lane('volts', (pen, band) => drawVoltage(pen, band, voltage), 0, 3)] : []),
    lane('bytes', (pen, band) => {
      if (stretch.bytes) {
        drawVisible(pen, stretch.bytes, (byte) => pen.span(byte.start, byte.end, band, 'faint', byte.value < 0 ? '??' : hex(byte.value, 2)));
      } else {
        drawCounts(pen, band, summary, overview.instructions, 'faint');
      }
    }),
    lane('decoded', (pen, band) => {
      if (stretch.rows) {
        drawVisible(pen, stretch.rows, (row) => pen.span(row.start, row.end, band, ROW_COLOURS[row.kind], row.text));
      } else {
        drawCounts(pen, band, summary, overview.instructions, 'accent');
      }
    }),
    lane('frames', (pen, band) => drawVisible(pen,
      frames.map(({ time }, i) => ({ start: time, end: frames[i + 1]?.time ?? summary.end, label: `frame ${i + 1}` })),
      (frame) => pen.span(frame.start, frame.end, band, 'faint', frame.label))),
    lane('faults', (pen, band) => drawFaults(pen, band, summary, stretch)),
  ];
}
