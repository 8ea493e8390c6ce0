(async () => {
  const byId = (id) => document.getElementById(id);
  const [NUMBER, TIME, CHIPS, BYTE, TEXT, HEIGHT, CHANGES, START, END] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const ROW_HEIGHT = 22;

  const packed = Uint8Array.from(atob(byId("data").textContent), (c) => c.charCodeAt(0));
  const data = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  const { steps, frames, width, colours } = data;
  const MARGIN = data.colour ? 0 : 2;
  const UNKNOWN = data.colour ? -1 : 2;

  // A run of pixels is one step, under the number of its last byte.
  function indexOf(number) {
    const index = firstFrom(steps.length, (i) => steps[i][NUMBER], number);
    return number <= data.completeUpTo || steps[index]?.[NUMBER] === number ? index : -1;
  }

  const flagged = new Set([...document.querySelectorAll("[data-step]")].map((button) => indexOf(Number(button.dataset.step))));
  const drawEdges = edgeDrawer(byId("edges"), data.lanes, data.edges);
  const canvas = byId("glass");
  const list = byId("list");
  const slider = byId("frame");

  let dots = new Int32Array(0);
  let writers = new Int32Array(0);
  let height = 0;
  let current = -1;
  let picked = null;
  let shown = steps.map((_, index) => index);

  // Each step holds only its changes, so going back starts again from the first.
  function replayTo(index) {
    if (index < current) [current, height] = [-1, 0];
    while (current < index) {
      const step = steps[++current];
      if (step[HEIGHT] !== height) {
        height = step[HEIGHT];
        dots = new Int32Array(width * height);
        writers = new Int32Array(width * height);
      }
      const changes = step[CHANGES];
      const digits = data.colour ? 6 : 1;
      for (let i = 0, dot = 0; i < changes.length; i += 4) {
        dot += changes[i];
        const run = changes[i + 3];
        for (let at = 0, writer = changes[i + 1]; at < run.length; at += digits, writer += changes[i + 2]) {
          dots[dot] = run[at] === "?" ? UNKNOWN : parseInt(run.substr(at, digits), 16);
          writers[dot++] = writer;
        }
      }
    }
  }

  const across = (x) => MARGIN + x + (data.cellWidth ? Math.floor(x / data.cellWidth) : 0);
  const down = (y) => MARGIN + y + (data.textRows ? Math.floor((y * data.textRows) / height) : 0);

  function drawGlass() {
    const columns = across(width - 1) + 1 + MARGIN;
    const rows = down(height - 1) + 1 + MARGIN;
    const fits = Math.min(byId("picture").clientWidth / columns, (0.8 * innerHeight) / rows);
    const scale = Math.max(data.colour ? 1 : 2, Math.min(10, Math.floor(fits)));
    const size = scale > 2 && !data.colour ? scale - 1 : scale;
    canvas.width = columns * scale;
    canvas.height = rows * scale;
    const pen = canvas.getContext("2d");
    pen.fillStyle = colours[3];
    pen.fillRect(0, 0, canvas.width, canvas.height);
    let inForce = NaN;
    dots.forEach((dot, i) => {
      if (dot !== inForce) pen.fillStyle = dot === UNKNOWN ? colours[2] : data.colour ? `#${hex(dot, 6)}` : colours[dot];
      inForce = dot;
      pen.fillRect(across(i % width) * scale, down(Math.floor(i / width)) * scale, size, size);
    });
    if (picked) {
      pen.strokeStyle = "#e00000";
      pen.lineWidth = 2;
      pen.strokeRect(across(picked.x) * scale - 2, down(picked.y) * scale - 2, size + 4, size + 4);
    }
  }

  // Only the rows in view exist, so a long list costs nothing.
  function drawList() {
    const first = Math.floor(list.scrollTop / ROW_HEIGHT);
    const rows = shown.slice(first, first + Math.ceil(list.clientHeight / ROW_HEIGHT) + 1).map((index, i) => {
      const step = steps[index];
      const row = document.createElement("div");
      const mark = flagged.has(index) ? "!" : " ";
      row.textContent = `${mark}${String(step[NUMBER]).padStart(6)} ${step[TIME].padStart(14)} ${step[CHIPS]} ${step[BYTE].padEnd(2)}  ${step[TEXT]}`;
      row.id = `step-${step[NUMBER]}`;
      row.className = mark === "!" ? "flagged" : "";
      row.style.top = `${(first + i) * ROW_HEIGHT}px`;
      row.setAttribute("role", "option");
      row.setAttribute("aria-selected", index === current);
      row.onclick = () => select(index);
      return row;
    });
    byId("rows").replaceChildren(...rows);
  }

  function filter(indexes) {
    shown = indexes;
    byId("rows").style.height = `${shown.length * ROW_HEIGHT}px`;
  }

  function select(index) {
    replayTo(index);
    if (!shown.includes(index)) {
      byId("search").value = byId("found").textContent = "";
      filter(steps.map((_, i) => i));
    }
    const step = steps[index];
    const ended = frames.filter((number) => number <= step[NUMBER]).length;
    const exact = frames[ended - 1] === step[NUMBER] || ended === frames.length;
    slider.value = exact ? ended : ended + 1;
    byId("frame-label").textContent = frames.length ? `${exact ? "Frame" : "Drawing frame"} ${slider.value} of ${frames.length}` : "No frames";
    byId("moment").textContent = index ? `After #${step[NUMBER]} at ${step[TIME]}: ${step[TEXT]}` : step[TEXT];
    const top = shown.indexOf(index) * ROW_HEIGHT;
    if (top < list.scrollTop || top + ROW_HEIGHT > list.scrollTop + list.clientHeight) list.scrollTop = top - list.clientHeight / 2;
    list.setAttribute("aria-activedescendant", `step-${step[NUMBER]}`);
    drawGlass();
    drawList();
    byId("edges-note").textContent = drawEdges(step[START], step[END]);
  }

  function pick(x, y, go) {
    picked = { x: Math.max(0, Math.min(width - 1, x)), y: Math.max(0, Math.min(height - 1, y)) };
    const at = picked.y * width + picked.x;
    const writer = writers[at];
    const origin = !writer ? "nothing shown here was written in the capture"
      : indexOf(writer) >= 0 ? `written by #${writer}` : `written by #${writer}, which this report leaves out`;
    const look = dots[at] === UNKNOWN ? "unknown" : data.colour ? hex(dots[at], 6) : ["off", "on"][dots[at]];
    byId("dot").textContent = `Dot ${picked.x},${picked.y} is ${look}; ${origin}.`;
    if (go && writer && indexOf(writer) >= 0) select(indexOf(writer));
    else drawGlass();
  }

  function search(query) {
    const wanted = query.toLowerCase();
    const hits = new Set();
    steps.forEach((step, index) => {
      const line = `#${step[NUMBER]} ${step[TIME]} 0x${step[BYTE]} ${step[TEXT]}`.toLowerCase();
      if (/^#\d+$/.test(wanted) ? line.startsWith(`${wanted} `) : line.includes(wanted)) hits.add(index);
    });
    // Text is written a character at a time, so it is looked for across instructions too.
    const writes = steps.flatMap((step, index) => (/'.'$/.test(step[TEXT]) ? [index] : []));
    const written = writes.map((index) => steps[index][TEXT].at(-2)).join("");
    for (let at = written.indexOf(query); query && at >= 0; at = written.indexOf(query, at + 1)) {
      writes.slice(at, at + query.length).forEach((index) => hits.add(index));
    }
    filter([...hits].sort((a, b) => a - b));
    byId("found").textContent = query ? `${shown.length} found` : "";
    list.scrollTop = 0;
    drawList();
  }

  const nearest = (count, position, target) => {
    let i = 0;
    while (i < count - 1 && position(i + 1) <= target) i++;
    return i;
  };

  canvas.onclick = (event) => {
    const perDot = canvas.clientWidth / (across(width - 1) + 1 + MARGIN);
    pick(nearest(width, across, event.offsetX / perDot), nearest(height, down, event.offsetY / perDot), true);
  };
  canvas.onkeydown = (event) => {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1], Enter: [0, 0] }[event.key];
    if (!move) return;
    event.preventDefault();
    const stride = event.shiftKey ? 8 : 1;
    pick((picked?.x ?? 0) + move[0] * stride, (picked?.y ?? 0) + move[1] * stride, event.key === "Enter");
  };
  list.onkeydown = (event) => {
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -14, PageDown: 14, Home: -Infinity, End: Infinity }[event.key];
    if (!move || !shown.length) return;
    event.preventDefault();
    select(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(current) + move))]);
  };
  list.onscroll = drawList;
  window.onresize = drawGlass;
  slider.max = Math.max(1, frames.length);
  slider.disabled = !frames.length;
  slider.oninput = () => select(indexOf(frames[slider.value - 1]));
  byId("search").oninput = (event) => search(event.target.value);
  byId("search").onkeydown = (event) => {
    if (event.key === "Enter" && shown.length) select(shown.find((index) => index > current) ?? shown[0]);
  };
  document.querySelectorAll("[data-step]").forEach((button) => {
    button.onclick = () => {
      select(indexOf(Number(button.dataset.step)));
      byId("viewer").scrollIntoView();
      list.focus({ preventScroll: true });
    };
  });

  filter(shown);
  select(steps.length - 1);
})();
