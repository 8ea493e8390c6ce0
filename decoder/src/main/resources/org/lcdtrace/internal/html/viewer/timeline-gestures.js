/** @import {View} from 'viewer/timeline-view.js' */

/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;

/**
 * Zooms by wheel and pinch, and pans by dragging.
 * @param {HTMLElement} canvas
 * @param {View} view
 * @param {(event: PointerEvent) => void} click
 * @param {(event: PointerEvent) => ?((event: PointerEvent) => void)} grab What a drag from here moves, if not the view.
 */
export function followGestures(canvas, view, click, grab) {
  /** @type {Map<number, number>} Where each pointer that is down was last. */
  const pointers = new Map();
  /** @type {ReturnType<typeof grab>} */
  let held = null;
  let dragged = false;

  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      view.pan((event.deltaX || event.deltaY) * unit * view.perPixel);
    } else {
      view.zoom(2 ** ((event.deltaY * unit) / 150), view.time(event.offsetX));
    }
  }, { passive: false });

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, event.offsetX);
      dragged = pointers.size > 1;
      held = dragged ? null : grab(event);
    }
  });

  canvas.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    const x = event.offsetX;
    if (last === undefined || (!dragged && Math.abs(x - last) < SLOP)) {
      return;
    }
    dragged = true;
    pointers.set(event.pointerId, x);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other !== undefined) {
      view.zoom(Math.max(SLOP, Math.abs(last - other)) / Math.max(SLOP, Math.abs(x - other)), view.time(other));
    } else if (held) {
      held(event);
    } else {
      view.pan((last - x) * view.perPixel);
    }
  });

  canvas.addEventListener('pointerup', (event) => pointers.delete(event.pointerId) && !dragged && click(event));
  canvas.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
}
