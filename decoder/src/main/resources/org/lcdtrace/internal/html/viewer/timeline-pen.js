/** @import {View} from 'viewer/timeline-view.js' */
/** @typedef {{top: number, height: number}} Band */
/** @typedef {'panel'|'ink'|'faint'|'line'|'accent'|'error'|'warning'|'pass'} Colour */

/** Draws one frame of the timeline, in CSS pixels and the page's colours. */
export class Pen {
  /** @type {Map<Colour, string>} */
  #colours = new Map();

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {View} view
   */
  constructor(canvas, view) {
    this.view = view;
    this.height = canvas.clientHeight;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = this.height * devicePixelRatio;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.context.font = '11px ui-monospace, monospace';
    this.context.textBaseline = 'middle';
    this.letter = this.context.measureText('0').width;
  }

  /** @param {Colour} name */
  colour(name) {
    const colour = this.#colours.get(name) ?? getComputedStyle(this.context.canvas).getPropertyValue(`--${name}`);
    this.#colours.set(name, colour);
    return colour;
  }

  /**
   * A box that is at least a pixel wide, so that nothing vanishes.
   * @param {number} left
   * @param {number} right
   * @param {Band} band
   * @param {Colour} colour
   */
  box(left, right, { top, height }, colour, opacity = 1) {
    this.context.fillStyle = this.colour(colour);
    this.context.globalAlpha = opacity;
    this.context.fillRect(Math.round(left), top, Math.max(1, Math.round(right) - Math.round(left)), height);
    this.context.globalAlpha = 1;
  }

  /**
   * @param {string} text It is cut to the room.
   * @param {number} x
   * @param {Band} band
   * @param {Colour} colour
   */
  text(text, x, { top, height }, colour, room = Infinity) {
    const letters = Math.floor(room / this.letter);
    if (letters >= Math.min(5, text.length)) {
      this.context.fillStyle = this.colour(colour);
      this.context.fillText(text.length > letters ? `${text.slice(0, letters - 1)}…` : text, x, top + height / 2 + 1);
    }
  }

  /**
   * Text on a ground of its own, moved as far as it takes to be whole.
   * @param {string} text
   * @param {number} middle
   * @param {Band} band
   * @param {Colour} colour
   */
  tag(text, middle, band, colour) {
    const width = Math.min(this.view.right, text.length * this.letter + 7);
    const x = Math.max(0, Math.min(this.view.right - width, middle - width / 2));
    this.box(x, x + width, band, colour);
    this.text(text, x + 3, band, 'panel', width - 6);
  }

  /**
   * A labelled stretch of time.
   * @param {number} from
   * @param {number} to
   * @param {Band} band
   * @param {Colour} colour
   * @param {string} label
   */
  span(from, to, band, colour, label) {
    const left = this.view.x(from);
    const right = this.view.x(to);
    const shown = Math.max(left, this.view.left);
    this.box(left, right, band, colour, 0.2);
    this.box(left, left, band, colour);
    this.text(label, shown + 3, band, 'ink', Math.min(right, this.view.right) - shown - 4);
  }
}
