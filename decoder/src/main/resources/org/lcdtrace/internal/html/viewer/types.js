/**
 * What Java sends to the page. It comes in parts, each under a key, so that a report can hold some of them and the server can
 * make any on request. Times are nanoseconds. Instructions count from 1, and 0 is the moment before the first.
 * Block K holds the instructions from K * blockSize + 1 to (K + 1) * blockSize. Dots count along the rows.
 *
 * @typedef {object} Source
 * @property {(key: string) => Promise<unknown>} get Gives null for a part that a report left out.
 *
 * @typedef {object} Summary The part `summary`.
 * @property {string} capture
 * @property {{name: string, value: string}[]} facts
 * @property {string} options Those that reproduce the result.
 * @property {'healthy'|'marginal'|'faulty'|'unknown'} outlook
 * @property {string} word The headline's first word, such as PASS.
 * @property {string} headline
 * @property {?{label: string, rule: string, text: string}} cause It is also the first of the problems.
 * @property {Problem[]} problems
 * @property {TimingRow[]} timing
 * @property {{title: string, items: string[]}[]} notes
 * @property {number} start
 * @property {number} end
 * @property {number} instructions
 * @property {{name: string, mask: number}[]} lanes A mask of several adjacent bits is a data bus.
 * @property {?GlassShape} glass Null if there is no picture.
 * @property {number} blockSize
 * @property {Block[]} blocks
 * @property {number[]} edgeBlocks The time at which each `edges/K` begins.
 * @property {{number: number, time: number}[]} frames The last instruction of each frame that looks different.
 * @property {{lanes: number[][], instructions: number[], faults: number[]}} overview Counts in equal slices of the capture.
 *
 * @typedef {object} Block
 * @property {number} time When its first instruction starts.
 * @property {number} rows How many rows begin in it.
 * @property {number} commands How many of those are commands.
 * @property {number} faults How many of those have a fault.
 * @property {?Box} box Where its instructions write on the glass.
 *
 * @typedef {[x: number, y: number, width: number, height: number]} Box
 *
 * @typedef {object} GlassShape
 * @property {number} width
 * @property {number} height
 * @property {boolean} colour If so a dot is 0xRRGGBB, or -1 for unknown. If not it is 0 for off, 1 for on and 2 for unknown.
 * @property {string[]} palette CSS colours for off, on, unknown, and the glass between the dots; on e-paper then red, which is the dot 4.
 * @property {?[width: number, height: number]} cell The size of a character, if there are gaps between them.
 *
 * @typedef {object} Problem
 * @property {string} rule
 * @property {'error'|'warning'} severity
 * @property {number} count
 * @property {string} advice
 * @property {boolean} follows Whether the cause explains it.
 * @property {Fault[]} listed The worst, then the first few.
 *
 * @typedef {object} Fault
 * @property {string} rule
 * @property {string} text
 * @property {number} from
 * @property {number} to
 * @property {?number} limit What the interval had to be.
 * @property {number} pins A mask, as in the lanes.
 * @property {number} number Its instruction, or 0.
 * @property {?{times: number[], volts: number[], limits: number[]}} voltage An analog pin around it, and its input levels.
 *
 * @typedef {object} TimingRow
 * @property {string} rule
 * @property {string} symbol
 * @property {string} source
 * @property {'pass'|'inconclusive'|'warning'|'error'|'measured'} state
 * @property {string} limit
 * @property {string} worst
 * @property {string} slack
 * @property {number} worstAt
 * @property {[pass: number, fail: number, inconclusive: number]} counts
 * @property {string} decider What would settle the inconclusive ones.
 * @property {{count: number, below: boolean, title: string}[]} bins
 *
 * @typedef {object} Row One line of the folded listing. The part `rows/K` lists those that begin in block K.
 * @property {number} first
 * @property {number} last
 * @property {number} start
 * @property {number} end
 * @property {'command'|'data'|'read'|'poll'} kind
 * @property {string} hex Its first bytes.
 * @property {string} text What it is and does.
 * @property {Fault[]} [faults] The first of each rule.
 *
 * @typedef {object} State The part `state/K`.
 * @property {[name: string, value: ?string][]} registers Before the block. Null is unknown.
 * @property {[number: number, name: string, value: ?string][]} changes What differs at the end of each row, and of the block.
 * @property {[number: number, window: ?Box][]} windows The active window on the glass, from the block's start on.
 *
 * @typedef {number[]} Picture The part `picture/K`, before block K, or `picture/last`: pairs of a count and a dot's value.
 *
 * @typedef {number[]} Writers The part `writers`, for the last picture: runs of a count, the first dot's instruction (0 for none),
 *     and what that grows by from dot to dot.
 *
 * @typedef {number[]} Dots The part `dots/K`, all that block K does to the glass, in order. Each run is six numbers: the instruction of
 *     its first dot, what that grows by from dot to dot, the first dot, what that grows by, a count, and the value of all those dots.
 *     A write that leaves a dot as it was is listed too.
 *
 * @typedef {object} Edges The part `edges/K`, as columns. Its first row gives the levels that it begins with.
 * @property {number[]} gaps The time from the row before; the first is from the time in `edgeBlocks`.
 * @property {number[]} levels A bit for each pin.
 * @property {number[]} [unknown] The bits that are x or z.
 *
 * @typedef {object} Spans The part `spans/K`: when each instruction of block K starts and ends, and its byte.
 * @property {number[]} gaps From the start of the one before; the first is from the block's time.
 * @property {number[]} lengths
 * @property {number[]} values -1 for a byte that is not wholly known.
 */
export {};
