"use strict";
const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, "0");

// The first index whose key is at least the target, where the keys rise.
function firstFrom(count, key, target) {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(middle) < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Gives a function that draws the pins around a transfer, and returns a caption.
function edgeDrawer(svg, lanes, packed) {
  const [LEFT, WIDTH, LANE, SWING] = [76, 560, 22, 13];
  const rows = [];
  for (let i = 0, time = 0, levels = 0, unknown = 0; i < packed.length; i += 3) {
    rows.push({ time: (time += packed[i]), levels: (levels ^= packed[i + 1]), unknown: (unknown ^= packed[i + 2]) });
  }

  function add(name, attributes, text = "") {
    const element = document.createElementNS(svg.namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.textContent = text;
    svg.append(element);
  }

  function drawLane([name, mask], top, shown, x) {
    const shift = 31 - Math.clz32(mask & -mask);
    const isBus = mask >>> shift > 1;
    const value = (row) => (row.unknown & mask ? "?" : hex((row.levels & mask) >>> shift, mask === 0xff ? 2 : 1));
    const changes = shown.filter((row, i) => i === 0 || value(row) !== value(shown[i - 1]));
    let path = "";
    changes.forEach((row, i) => {
      const [from, to] = [x(row.time), i + 1 < changes.length ? x(changes[i + 1].time) : LEFT + WIDTH];
      if (isBus || value(row) === "?") {
        path += `M${from} ${top}H${to}v${SWING}H${from}Z`;
        if (to - from > 22) add("text", { class: "value", x: (from + to) / 2, y: top + SWING - 2 }, value(row));
      } else {
        path += `${path && !path.endsWith("Z") ? "L" : "M"}${from} ${value(row) === "1" ? top : top + SWING}H${to}`;
      }
    });
    // A flat line does not show which level it is.
    add("text", { x: 0, y: top + SWING - 1 }, changes.length === 1 && !isBus ? `${name} ${value(changes[0])}` : name);
    add("path", { class: "culprit", d: path });
  }

  return (start, end) => {
    svg.replaceChildren();
    const kept = end > 0 && rows.length > 0 && end <= rows.at(-1).time;
    svg.style.display = kept ? "" : "none";
    if (!kept) return end > 0 ? "The edges of this instruction are left out. 'wave' in 'lcdtrace repl' has them." : "";
    const after = (time) => firstFrom(rows.length, (i) => rows[i].time, time + 1);
    const length = Math.max(end - start, 1000);
    const lead = start - (rows[after(start - 1) - 1]?.time ?? start);
    const margin = Math.max(length / 4, Math.min(1.2 * lead, 2 * length));
    const [from, to] = [start - margin, end + margin];
    const x = (time) => LEFT + Math.round((WIDTH * Math.max(0, time - from)) / (to - from));
    svg.setAttribute("viewBox", `0 0 ${LEFT + WIDTH + 4} ${LANE * lanes.length + 4}`);
    add("rect", { class: "transfer", x: x(start), y: 0, width: Math.max(1, x(end) - x(start)), height: LANE * lanes.length + 4 });
    lanes.forEach((lane, i) => drawLane(lane, 6 + i * LANE, rows.slice(Math.max(0, after(from) - 1), after(to)), x));
    const nanos = (end - start) / 1000;
    return `The shaded transfer takes ${nanos < 10000 ? `${+nanos.toPrecision(4)} ns` : `${+(nanos / 1000).toPrecision(4)} µs`}.`;
  };
}
