/** @import {Model} from 'viewer/model.js' */
/** @import {Edges, Row} from 'viewer/types.js' */

/** A stretch that needs more parts than this is drawn from the overview's counts. */
const MOST_EDGE_BLOCKS = 24;
const MOST_BYTE_BLOCKS = 4;
const MOST_ROW_BLOCKS = 24;

/**
 * @typedef {{from: number, to: number, times: number[], levels: number[], unknown?: number[]}} Wave
 *
 * @typedef {object} Stretch What is known in detail between two times.
 * @property {number} from
 * @property {number} to
 * @property {Wave[]} waves
 * @property {?Row[]} rows Null if they are too many, or left out.
 * @property {?{start: number, end: number, value: number}[]} bytes The same.
 * @property {boolean} leftOut Whether a report lacks some of it.
 */

/** @type {WeakMap<Edges, number[]>} */
const TIMES = new WeakMap();

/**
 * @param {number[]} starts When each block begins.
 * @param {number} from
 * @param {number} to
 */
function blocksBetween(starts, from, to) {
  const first = Math.max(0, starts.findLastIndex((time) => time <= from));
  return Array.from({ length: starts.findLastIndex((time) => time <= to) - first + 1 }, (_, i) => first + i);
}

/**
 * @param {Model} model
 * @param {number} block
 * @returns {Promise<?Wave>}
 */
async function loadWave(model, block) {
  const { edgeBlocks, end } = model.summary;
  const edges = await model.edges(block);
  if (!edges) {
    return null;
  }
  let time = edgeBlocks[block];
  const times = TIMES.get(edges) ?? edges.gaps.map((gap) => (time += gap));
  TIMES.set(edges, times);
  return { from: edgeBlocks[block], to: edgeBlocks[block + 1] ?? end, times, levels: edges.levels, unknown: edges.unknown };
}

/**
 * @param {Model} model
 * @param {number} from
 * @param {number} to
 * @returns {Promise<Stretch>}
 */
export async function loadStretch(model, from, to) {
  const { blocks, edgeBlocks } = model.summary;
  const crossed = blocksBetween(blocks.map((block) => block.time), from, to);
  // A run of data may have begun many blocks earlier.
  const earlier = blocks.findLastIndex((block, i) => i < crossed[0] && block.rows > 0);
  const withRows = [earlier, ...crossed].filter((block) => blocks[block]?.rows > 0);
  const withEdges = blocksBetween(edgeBlocks, from, to);
  const [waves, rows, bytes] = await Promise.all([
    Promise.all((withEdges.length > MOST_EDGE_BLOCKS ? [] : withEdges).map((block) => loadWave(model, block))),
    withRows.length > MOST_ROW_BLOCKS ? null : Promise.all(withRows.map(model.rows)),
    crossed.length > MOST_BYTE_BLOCKS ? null : Promise.all(crossed.map((block) => model.times(block))),
  ]);
  const rowsLeftOut = rows?.some((part, i) => !part && withRows[i] !== earlier);
  return {
    from,
    to,
    waves: waves.filter((wave) => wave !== null),
    rows: rows && !rowsLeftOut ? rows.flatMap((part) => part ?? []) : null,
    bytes: bytes && !bytes.includes(null) ? bytes.flatMap((part) => part ?? []) : null,
    leftOut: Boolean(waves.includes(null) || rowsLeftOut || bytes?.includes(null)),
  };
}

/**
 * The time of the edge that is closest to a time, strictly between two others.
 * @param {Wave[]} waves
 * @param {number} pins A mask.
 * @param {number} time
 * @param {number} from
 * @param {number} to
 */
export function nearestEdge(waves, pins, time, from, to) {
  /** @type {?number} */
  let best = null;
  let levelBefore = waves[0]?.levels[0];
  let unknownBefore = waves[0]?.unknown?.[0] ?? 0;
  for (const { times, levels, unknown } of waves) {
    for (const [i, at] of times.entries()) {
      const changed = (levels[i] ^ levelBefore) | ((unknown?.[i] ?? 0) ^ unknownBefore);
      if (changed & pins && at > from && at < to && (best === null || Math.abs(at - time) < Math.abs(best - time))) {
        best = at;
      }
      levelBefore = levels[i];
      unknownBefore = unknown?.[i] ?? 0;
    }
  }
  return best;
}

/**
 * The next edge of any lane after a time or before it, in view or not.
 * @param {Model} model
 * @param {number} time
 * @param {number} direction
 */
export async function nextEdge(model, time, direction) {
  const { edgeBlocks, lanes } = model.summary;
  const block = edgeBlocks.findLastIndex((start) => start <= time);
  const around = [block - 1, block, block + 1].filter((one) => one in edgeBlocks);
  const waves = (await Promise.all(around.map((one) => loadWave(model, one)))).filter((wave) => wave !== null);
  const pins = lanes.reduce((all, lane) => all | lane.mask, 0);
  return direction > 0 ? nearestEdge(waves, pins, time, time, Infinity) : nearestEdge(waves, pins, time, -Infinity, time);
}
