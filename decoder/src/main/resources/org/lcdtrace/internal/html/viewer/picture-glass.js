/** @import {Box, GlassShape} from 'viewer/types.js' */
import { el } from 'viewer/dom.js';
import { colourOf } from 'viewer/picture-data.js';

const MARGIN_DOTS = 2;
const SMALLEST_SCALE_WITH_GAPS = 3;
const SMALLEST_SCALE_WITH_COLOUR_GAPS = 12;
const LARGEST_SCALE = 64;

/** @typedef {{x: number, y: number}} Point */

/**
 * Draws the glass, zoomed and panned. A slot is the room of one dot; the margin and the gaps between characters take slots too.
 * Points and the scale are in the canvas's own pixels, so that dots are even on a dense screen.
 */
export class GlassView {
  canvas = el('canvas', { id: 'glass', tabIndex: 0, role: 'application',
    'aria-label': 'The glass. Arrows move from dot to dot, Enter lists its writes, plus and minus zoom, and 0 fits.' });
  /** @type {?Box} */
  window = null;
  /** @type {?Point} */
  cursor = null;
  #glass;
  #margin;
  /** One pixel for each slot. */
  #slots = el('canvas');
  #hasDots = false;
  #scale = 1;
  #fitted = true;
  #origin = { x: 0, y: 0 };

  /** @param {GlassShape} glass */
  constructor(glass) {
    this.#glass = glass;
    this.#margin = glass.colour ? 0 : MARGIN_DOTS;
    this.#slots.width = this.#slot(glass.width - 1, 0) + 1 + this.#margin;
    this.#slots.height = this.#slot(glass.height - 1, 1) + 1 + this.#margin;
    new ResizeObserver(() => {
      this.canvas.width = Math.max(1, Math.round(this.canvas.clientWidth * devicePixelRatio));
      this.canvas.height = Math.max(1, Math.round(this.canvas.clientHeight * devicePixelRatio));
      this.zoom(this.#fitted ? 0 : 1);
    }).observe(this.canvas);
  }

  /**
   * @param {number} dot
   * @param {0 | 1} axis
   */
  #slot(dot, axis) {
    return this.#margin + dot + Math.floor(dot / (this.#glass.cell?.[axis] ?? Infinity));
  }

  /** @param {?Int32Array} dots */
  show(dots) {
    const { width, palette } = this.#glass;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#slots.getContext('2d'));
    const image = pen.createImageData(this.#slots.width, this.#slots.height);
    const pixels = new DataView(image.data.buffer);
    const opaque = (/** @type {string} */ colour) => parseInt(`${colour.slice(1)}ff`, 16);
    const between = opaque(palette[3]);
    for (let at = 0; at < pixels.byteLength; at += 4) {
      pixels.setUint32(at, between);
    }
    let colour = 0;
    dots?.forEach((value, i) => {
      colour = value === dots[i - 1] ? colour : opaque(colourOf(this.#glass, value));
      pixels.setUint32(4 * (this.#slot(Math.floor(i / width), 1) * image.width + this.#slot(i % width, 0)), colour);
    });
    pen.putImageData(image, 0, 0);
    this.#hasDots = dots !== null;
    this.draw();
  }

  /**
   * The dot under a point. A gap counts as the dot before it.
   * @param {Point} point
   * @returns {?Point}
   */
  dotAt(point) {
    const [x, y] = [point.x - this.#origin.x, point.y - this.#origin.y].map((offset, axis) => {
      const slot = Math.floor(offset / this.#scale) - this.#margin;
      return slot - Math.floor((slot + 1) / ((this.#glass.cell?.[axis] ?? Infinity) + 1));
    });
    return x >= 0 && y >= 0 && x < this.#glass.width && y < this.#glass.height ? { x, y } : null;
  }

  /** @param {Point} dot */
  #cornerOf(dot) {
    return { x: this.#origin.x + this.#slot(dot.x, 0) * this.#scale, y: this.#origin.y + this.#slot(dot.y, 1) * this.#scale };
  }

  /**
   * @param {number} factor With 0 the glass fits the canvas.
   * @param {Point} [fixed] What stays in place: the cursor, or else the middle.
   */
  zoom(factor, fixed = this.cursor ? this.#cornerOf(this.cursor) : { x: this.canvas.width / 2, y: this.canvas.height / 2 }) {
    const room = Math.min(this.canvas.width / this.#slots.width, this.canvas.height / this.#slots.height);
    const fit = room >= 2 ? Math.floor(room) : room;
    const wanted = (factor > 1 ? Math.ceil : Math.floor)(this.#scale * factor);
    const scale = Math.max(fit, Math.min(LARGEST_SCALE * devicePixelRatio, wanted));
    const growth = scale / this.#scale - 1;
    this.#scale = scale;
    this.#fitted = scale === fit;
    this.pan((this.#origin.x - fixed.x) * growth, (this.#origin.y - fixed.y) * growth);
  }

  /**
   * The glass stays in the middle where it fits, and covers the canvas where it does not.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    const place = (/** @type {number} */ wanted, /** @type {number} */ spare) =>
      Math.round(spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, wanted)));
    this.#origin = {
      x: place(this.#origin.x + right, this.canvas.width - this.#slots.width * this.#scale),
      y: place(this.#origin.y + down, this.canvas.height - this.#slots.height * this.#scale),
    };
    this.canvas.classList.toggle('zoomed', !this.#fitted);
    this.draw();
  }

  /** @param {Point} dot It is brought into view. */
  moveCursor(dot) {
    this.cursor = dot;
    const { x, y } = this.#cornerOf(dot);
    const into = (/** @type {number} */ at, /** @type {number} */ size) => Math.max(0, Math.min(size - this.#scale, at)) - at;
    this.pan(into(x, this.canvas.width), into(y, this.canvas.height));
  }

  draw() {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext('2d'));
    const { x, y } = this.#origin;
    const scale = this.#scale;
    const [width, height] = [this.#slots.width * scale, this.#slots.height * scale];
    pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
    if (!this.#hasDots) {
      return;
    }
    pen.imageSmoothingEnabled = !Number.isInteger(scale);
    pen.drawImage(this.#slots, x, y, width, height);
    if (scale >= (this.#glass.colour ? SMALLEST_SCALE_WITH_COLOUR_GAPS : SMALLEST_SCALE_WITH_GAPS)) {
      const gap = this.#glass.colour ? 1 : Math.max(1, Math.floor(scale / 8));
      pen.fillStyle = this.#glass.palette[3];
      for (let at = scale - gap; at < width; at += scale) {
        pen.fillRect(x + at, y, gap, height);
      }
      for (let at = scale - gap; at < height; at += scale) {
        pen.fillRect(x, y + at, width, gap);
      }
    }
    if (this.window) {
      this.#outline(pen, this.window, '#ffb000', [4, 4]);
    }
    if (this.cursor) {
      this.#outline(pen, [this.cursor.x, this.cursor.y, 1, 1], '#ff3030', []);
    }
  }

  /**
   * The line lies outside the dots, and is backed with black to show on any picture.
   * @param {CanvasRenderingContext2D} pen
   * @param {Box} box
   * @param {string} colour
   * @param {number[]} dashes
   */
  #outline(pen, [x, y, width, height], colour, dashes) {
    const from = this.#cornerOf({ x, y });
    const to = this.#cornerOf({ x: x + width - 1, y: y + height - 1 });
    const line = Math.round(2 * devicePixelRatio);
    const path = new Path2D();
    path.rect(from.x - line / 2, from.y - line / 2, to.x - from.x + this.#scale + line, to.y - from.y + this.#scale + line);
    pen.lineWidth = line;
    pen.strokeStyle = '#000';
    pen.setLineDash([]);
    pen.stroke(path);
    pen.strokeStyle = colour;
    pen.setLineDash(dashes.map((length) => length * devicePixelRatio));
    pen.stroke(path);
  }
}
