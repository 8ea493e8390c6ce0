/** @import {Dots, Edges, Fault, Picture, Row, Source, Spans, State, Summary, Writers} from 'viewer/types.js' */

const KEPT_PARTS = 256;

/**
 * @typedef {object} Moment
 * @property {number} number The last instruction that is complete.
 * @property {number} time
 * @property {?Fault} fault The fault that was chosen, if one was.
 */

/** The capture as the panels see it, and the one selected moment that drives them all. */
export class Model {
  /** @type {Map<string, Promise<unknown>>} */
  #parts = new Map();
  /** @type {((moment: Moment) => unknown)[]} */
  #listeners = [];
  #source;
  #choices = 0;

  /**
   * @param {Source} source
   * @param {Summary} summary
   */
  constructor(source, summary) {
    this.#source = source;
    this.summary = summary;
    /** @type {Moment} */
    this.moment = { number: summary.instructions, time: summary.end, fault: null };
  }

  /** @param {string} key */
  #part(key) {
    const part = this.#parts.get(key) ?? this.#source.get(key);
    this.#parts.delete(key);
    this.#parts.set(key, part);
    part.catch(() => this.#parts.delete(key));
    if (this.#parts.size > KEPT_PARTS) {
      this.#parts.delete(/** @type {string} */ (this.#parts.keys().next().value));
    }
    return part;
  }

  // Each gives null where a report left the part out.
  rows = (/** @type {number} */ block) => /** @type {Promise<?Row[]>} */ (this.#part(`rows/${block}`));
  state = (/** @type {number} */ block) => /** @type {Promise<?State>} */ (this.#part(`state/${block}`));
  spans = (/** @type {number} */ block) => /** @type {Promise<?Spans>} */ (this.#part(`spans/${block}`));
  dots = (/** @type {number} */ block) => /** @type {Promise<?Dots>} */ (this.#part(`dots/${block}`));
  edges = (/** @type {number} */ block) => /** @type {Promise<?Edges>} */ (this.#part(`edges/${block}`));
  picture = (/** @type {number | 'last'} */ block) => /** @type {Promise<?Picture>} */ (this.#part(`picture/${block}`));
  writers = () => /** @type {Promise<?Writers>} */ (this.#part('writers'));

  /** @param {number} number */
  blockOf(number) {
    return Math.max(0, Math.floor((number - 1) / this.summary.blockSize));
  }

  /**
   * The row that an instruction is folded into. A run of data may have begun many blocks earlier.
   * @param {number} number
   */
  async rowOf(number) {
    for (let block = this.blockOf(number); block >= 0; block--) {
      const row = this.summary.blocks[block]?.rows ? (await this.rows(block))?.findLast((one) => one.first <= number) : null;
      if (row) {
        return row;
      }
    }
    return null;
  }

  /**
   * When each instruction of a block starts and ends. Null if that was left out.
   * @param {number} block
   */
  async times(block) {
    const spans = block < this.summary.blocks.length ? await this.spans(block) : null;
    let start = this.summary.blocks[block]?.time;
    return spans && spans.gaps.map((gap, i) => ({ start: (start += gap), end: start + spans.lengths[i], value: spans.values[i] }));
  }

  /** @param {(moment: Moment) => unknown} listener It is called at once too. */
  onMove(listener) {
    this.#listeners.push(listener);
    listener(this.moment);
  }

  /**
   * @param {number} wanted
   * @param {?Fault} [fault]
   */
  select(wanted, fault = null) {
    const number = Math.max(0, Math.min(this.summary.instructions, wanted));
    return this.#move(async () => {
      const exact = (await this.times(this.blockOf(number)))?.[(number - 1) % this.summary.blockSize]?.end;
      return { number, time: fault?.to ?? exact ?? (await this.rowOf(number))?.end ?? this.summary.start, fault };
    });
  }

  /** @param {Fault} fault */
  selectFault(fault) {
    return fault.number > 0 ? this.select(fault.number, fault) : this.selectTime(fault.to, fault);
  }

  /**
   * @param {number} time
   * @param {?Fault} [fault]
   */
  selectTime(time, fault = null) {
    return this.#move(async () => {
      const block = Math.max(0, this.summary.blocks.findLastIndex((one) => one.time <= time));
      const within = (await this.times(block))?.findLastIndex((one) => one.end <= time) ?? -1;
      return { number: block * this.summary.blockSize + within + 1, time, fault };
    });
  }

  /**
   * Parts arrive in any order, and only the latest choice may win.
   * @param {() => Promise<Moment>} find
   */
  async #move(find) {
    const choice = ++this.#choices;
    const moment = await find();
    if (choice === this.#choices) {
      this.moment = moment;
      await Promise.all(this.#listeners.map((listener) => listener(moment)));
    }
  }
}
