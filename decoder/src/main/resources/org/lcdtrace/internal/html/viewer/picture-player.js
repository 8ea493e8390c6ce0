/** @import {Model} from 'viewer/model.js' */
import { count, el } from 'viewer/dom.js';

/** Frames play at the capture's pace, but slowly enough to see and with no long waits. */
const SHORTEST_MILLISECONDS = 80;
const LONGEST_MILLISECONDS = 700;

/**
 * The controls that play and step through the frames, and the words for the frame that is shown.
 * @param {Model} model
 */
export function makePlayer(model) {
  const { frames } = model.summary;
  const next = () => frames.findIndex((frame) => frame.number > model.moment.number);
  const previous = () => frames.findLastIndex((frame) => frame.number < model.moment.number);
  const go = (/** @type {number} */ index) => frames[index] && model.select(frames[index].number);
  const disabled = frames.length === 0;
  /** @type {?{number: number}} While it plays, the instruction that it chose last. */
  let playing = null;

  const back = el('button', { id: 'frame-back', disabled, title: 'Previous frame', 'aria-label': 'Previous frame', onclick: () => step(previous()) }, '‹');
  const forward = el('button', { id: 'frame-next', disabled, title: 'Next frame', 'aria-label': 'Next frame', onclick: () => step(next()) }, '›');
  const button = el('button', { id: 'play', disabled, onclick: () => (playing ? pause() : play()) }, 'Play');
  const slider = el('input', { id: 'frame', type: 'range', min: 1, max: frames.length, disabled, 'aria-label': 'Frame' });
  const label = el('span', { id: 'frame-label' });

  function pause() {
    playing = null;
    button.textContent = 'Play';
  }

  /** @param {number} index */
  function step(index) {
    pause();
    return go(index);
  }

  async function play() {
    const mine = { number: 0 };
    playing = mine;
    button.textContent = 'Pause';
    for (let index = Math.max(0, next()); playing === mine; index++) {
      mine.number = frames[index].number;
      await go(index);
      if (index + 1 < frames.length) {
        const wait = (frames[index + 1].time - frames[index].time) / 1e6;
        await new Promise((resolve) => setTimeout(resolve, Math.max(SHORTEST_MILLISECONDS, Math.min(LONGEST_MILLISECONDS, wait))));
      } else if (playing === mine) {
        pause();
      }
    }
  }

  slider.addEventListener('input', () => step(slider.valueAsNumber - 1));
  model.onMove(({ number }) => {
    if (playing && playing.number !== number) {
      pause();
    }
    const ended = next() < 0 ? frames.length : next();
    const isWhole = ended === frames.length || frames[ended - 1]?.number === number;
    const shown = isWhole ? ended : ended + 1;
    slider.value = String(shown);
    label.textContent = disabled ? 'No frames' : `${isWhole ? 'Frame' : 'Before frame'} ${count(shown)} of ${count(frames.length)}`;
  });
  return { controls: [back, button, forward, slider], label };
}
