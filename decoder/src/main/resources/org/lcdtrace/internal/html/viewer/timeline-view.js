const NARROWEST = 10;

/** The stretch of the capture that the timeline shows, and where on the canvas a time lies. */
export class View {
  /** The lanes' names are to the left of this. */
  left = 76;
  right = 77;

  /**
   * @param {number} start
   * @param {number} end
   * @param {() => void} changed
   */
  constructor(start, end, changed) {
    this.from = this.start = start;
    this.to = this.end = Math.max(end, start + NARROWEST);
    this.changed = changed;
  }

  get span() {
    return this.to - this.from;
  }

  get perPixel() {
    return this.span / (this.right - this.left);
  }

  /** @param {number} time What is far outside comes closer, since a canvas loses precision on huge coordinates. */
  x(time) {
    return Math.max(-10, Math.min(this.right + 20, this.left + (time - this.from) / this.perPixel));
  }

  /** @param {number} x */
  time(x) {
    return this.from + (x - this.left) * this.perPixel;
  }

  /** @param {number} time */
  holds(time) {
    return time >= this.from && time <= this.to;
  }

  /**
   * @param {number} from
   * @param {number} span
   */
  place(from, span) {
    this.from = Math.max(this.start, Math.min(this.end - span, from));
    this.to = this.from + span;
    this.changed();
  }

  /**
   * @param {number} factor Above 1 shows more.
   * @param {number} anchor The time that stays where it is.
   */
  zoom(factor, anchor) {
    const span = this.#allowed(this.span * factor);
    this.place(anchor - ((anchor - this.from) * span) / this.span, span);
  }

  /** @param {number} time */
  pan(time) {
    this.place(this.from + time, this.span);
  }

  /**
   * @param {number} time
   * @param {number} [span]
   */
  centre(time, span = this.span) {
    this.place(time - this.#allowed(span) / 2, this.#allowed(span));
  }

  /** @param {number} span */
  #allowed(span) {
    return Math.min(this.end - this.start, Math.max(NARROWEST, span));
  }
}
