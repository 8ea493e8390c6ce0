/** @import {Model} from 'viewer/model.js' */
/** @import {Dots, GlassShape, Writers} from 'viewer/types.js' */

const RUN_LENGTH = 6;

/**
 * @typedef {object} Write
 * @property {number} number Its instruction.
 * @property {number | undefined} value
 */

/**
 * The dots after an instruction. Null if a report left out what they are made from.
 * @param {Model} model
 * @param {GlassShape} glass
 * @param {number} number
 */
export async function dotsAt(model, glass, number) {
  const { instructions, blocks, blockSize } = model.summary;
  const block = model.blockOf(number);
  const isLast = number >= instructions;
  const [picture, runs] = await Promise.all([
    model.picture(isLast ? 'last' : block),
    isLast || number === block * blockSize || !blocks[block].box ? [] : model.dots(block)]);
  if (!picture || !runs) {
    return null;
  }
  const dots = new Int32Array(glass.width * glass.height);
  for (let i = 0, dot = 0; i < picture.length; dot += picture[i], i += 2) {
    dots.fill(picture[i + 1], dot, dot + picture[i]);
  }
  for (let i = 0; i < runs.length; i += RUN_LENGTH) {
    const [writer, writerStep, dot, dotStep, length, value] = runs.slice(i, i + RUN_LENGTH);
    for (let k = 0; k < length; k++) {
      if (writer + k * writerStep <= number) {
        dots[dot + k * dotStep] = value;
      }
    }
  }
  return dots;
}

/**
 * @param {Model} model
 * @param {number} number
 */
export async function windowAt(model, number) {
  const state = number > 0 ? await model.state(model.blockOf(number)) : null;
  return state?.windows.findLast(([from]) => from <= number)?.[1] ?? null;
}

/**
 * What one block writes to a dot, in order.
 * @param {Dots} runs
 * @param {number} wanted
 */
export function writesTo(runs, wanted) {
  /** @type {Write[]} */
  const writes = [];
  for (let i = 0; i < runs.length; i += RUN_LENGTH) {
    const [writer, writerStep, dot, dotStep, length, value] = runs.slice(i, i + RUN_LENGTH);
    for (let k = 0; k < length; k++) {
      if (dot + k * dotStep === wanted) {
        writes.push({ number: writer + k * writerStep, value });
      }
    }
  }
  return writes;
}

/**
 * The instruction behind a dot of the last picture, or 0.
 * @param {Writers} writers
 * @param {number} wanted
 */
export function lastWriter(writers, wanted) {
  for (let i = 0, dot = 0; i < writers.length; dot += writers[i], i += 3) {
    if (wanted < dot + writers[i]) {
      return writers[i + 1] + (wanted - dot) * writers[i + 2];
    }
  }
  return 0;
}

/**
 * @param {GlassShape} glass
 * @param {number} value
 */
export function nameOf(glass, value) {
  if (glass.colour) {
    return value < 0 ? 'unknown' : `#${value.toString(16).padStart(6, '0').toUpperCase()}`;
  }
  return ['off', 'on', 'unknown'][value] ?? 'red';
}

/**
 * A dot's colour, as #RRGGBB.
 * @param {GlassShape} glass
 * @param {number} value
 */
export function colourOf(glass, value) {
  const [, , unknown] = glass.palette;
  if (glass.colour) {
    return value < 0 ? unknown : nameOf(glass, value);
  }
  return glass.palette[value];
}
