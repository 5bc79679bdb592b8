// The controls and the readout of each study's explorer. ExplorerData.cs writes what it reads.

const LOSSES = ["mse", "rmse", "variance"];

const distinct = (values) => [...new Set(values)];
const inPrint = (value) => (value === null || value === undefined ? "–" : String(value).replace(/^-/, "−"));

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

// Keeps the choice if it is still on offer. A menu with nothing to choose is hidden.
function offer(select, labels) {
  const chosen = select.selectedOptions[0]?.label;
  select.replaceChildren(...labels.map((label) => new Option(label)));
  select.selectedIndex = Math.max(0, labels.indexOf(chosen));
  select.parentElement.hidden = labels.length < 2;
}

function pointOf(curve, measure, row, x) {
  const { values, errors } = curve.measures[measure];
  return { x, value: values[row], error: errors[row], undefinedCount: curve.undefined[row] };
}

// An estimator that chooses its own index is a level across the others' grid.
function linesAlongIndex(curves, key, measure) {
  const grid = distinct(curves.flatMap((curve) => curve[key] ?? [])).sort((a, b) => a - b);
  return curves
    .filter((curve) => curve[key] || !curve.index)
    .map((curve) => ({
      estimator: curve.estimator,
      isLevel: !curve.index,
      points: (curve[key] ?? grid).map((x, row) => pointOf(curve, measure, curve.index ? row : 0, x)).sort((a, b) => a.x - b.x),
    }));
}

function linesAlongSettings(curves, positions, measure) {
  const placed = curves.filter((curve) => positions[curve.setting] !== null && positions[curve.setting] !== "");
  return distinct(placed.map((curve) => curve.estimator)).map((estimator) => ({
    estimator,
    points: placed
      .filter((curve) => curve.estimator === estimator)
      .map((curve) => pointOf(curve, measure, curve.best, positions[curve.setting]))
      .sort((a, b) => (typeof a.x === "number" ? a.x - b.x : 0)),
  }));
}

class Explorer {
  constructor(root, data) {
    root.append(document.getElementById("/explorer").content.cloneNode(true));
    this.data = data;
    this.part = (selector) => root.querySelector(selector);
    this.control = (name) => this.part(`[name=${name}]`);
    this.leftOut = new Set();
    offer(this.control("measure"), data.measures.map((measure) => measure.label));
    offer(this.control("axis"), data.axes.map((axis) => axis.label));
    this.control("measure").selectedIndex = data.firstMeasure;
    this.chooseScale();
    this.control("measure").addEventListener("change", () => this.chooseScale());
    this.part(".controls").addEventListener("change", () => this.choose());
    this.control("position").addEventListener("input", () => this.read());
    this.choose();
  }

  get axis() {
    return this.data.axes[this.control("axis").selectedIndex];
  }

  chooseScale() {
    this.control("log").checked = LOSSES.includes(this.data.measures[this.control("measure").selectedIndex].key);
  }

  // Takes the lines that the menus ask for, and stays at the position that was being read if they have it.
  choose() {
    const { axis, data } = this;
    const hasAxis = (curve) => (axis.positions ? ![null, ""].includes(axis.positions[curve.setting]) : curve[axis.key]);
    const cases = distinct(data.curves.filter(hasAxis).map((curve) => axis.cases[curve.setting]));
    offer(this.control("case"), cases);
    const curves = data.curves.filter((curve) => axis.cases[curve.setting] === cases[this.control("case").selectedIndex]);
    const measure = this.control("measure").selectedIndex;
    const before = this.positions?.[this.control("position").value];
    this.lines = axis.positions ? linesAlongSettings(curves, axis.positions, measure) : linesAlongIndex(curves, axis.key, measure);
    this.positions = distinct(this.lines.flatMap((line) => line.points.map((point) => point.x)));
    this.hasNames = typeof this.positions[0] === "string";
    this.positions.sort((a, b) => (this.hasNames ? 0 : a - b));
    this.control("position").max = this.positions.length - 1;
    this.control("position").value = this.positions.includes(before) ? this.positions.indexOf(before) : this.positions.length >> 1;
    this.isAtBest = Boolean(axis.positions) && curves.some((curve) => curve.undefined.length > 1);
    this.part(".readout").classList.toggle("all-defined", curves.every((curve) => curve.undefined.every((count) => count === 0)));
    this.part("tbody").replaceChildren(...this.lines.map((line) => this.rowFor(line.estimator)));
    this.draw();
  }

  rowFor(estimator) {
    const row = document.createElement("tr");
    row.innerHTML =
      `<td><label><input type="checkbox"><span class="swatch ${dashOf(estimator)}"></span><bdi></bdi></label></td>` +
      '<td class="number"></td>'.repeat(3);
    row.querySelector("bdi").textContent = this.data.estimators[estimator];
    row.querySelector(".swatch").style.color = colorOf(estimator);
    const box = row.querySelector("input");
    box.checked = !this.leftOut.has(estimator);
    box.addEventListener("change", () => {
      this.leftOut[box.checked ? "delete" : "add"](estimator);
      this.draw();
    });
    return row;
  }

  place(x) {
    return this.hasNames ? this.positions.indexOf(x) : x;
  }

  draw() {
    const chart = this.part(".chart");
    const shown = this.lines.filter((line) => !this.leftOut.has(line.estimator));
    const isLog = this.control("log").checked;
    const isClipped = drawChart(chart, shown, {
      xLabel: this.axis.label,
      yLabel: this.control("measure").value,
      names: this.hasNames ? this.positions : null,
      place: (x) => this.place(x),
      hasBand: this.control("band").checked,
      isLog,
    });
    const follow = (event) => {
      this.control("position").value = this.positions.findIndex((x) => this.place(x) === event.points[0].x);
      this.read();
    };
    chart.on("plotly_hover", follow);
    chart.on("plotly_click", follow);
    const losesValues = isLog && shown.some((line) => line.points.some((point) => point.value !== null && point.value <= 0));
    this.part(".note").textContent = [
      "Point at the chart or move the slider to read values.",
      this.isAtBest ? `Each estimator is at its index of least ${this.data.bestBy}.` : "",
      isClipped ? "Some values lie off the scale; double-click to see all." : "",
      losesValues ? "The log scale leaves out values that are not positive." : "",
      this.data.isThinned ? "The grid is thinned here; summary.csv has all of it." : "",
    ].join(" ");
    this.read();
  }

  read() {
    const x = this.positions[this.control("position").value];
    const words = this.hasNames ? x : `${this.axis.label} = ${inPrint(x)}`;
    this.part("output").textContent = words;
    this.control("position").setAttribute("aria-valuetext", words);
    this.lines.forEach((line, i) => {
      const point = line.points.find((candidate) => candidate.x === x);
      const cells = this.part("tbody").rows[i].cells;
      [point?.value, point?.error, point?.undefinedCount].forEach((value, column) => {
        cells[column + 1].textContent = inPrint(value);
      });
    });
    markPosition(this.part(".chart"), this.place(x));
  }
}

// An explorer stays hidden where it could not work, and is built when it is first opened.
for (const root of "DecompressionStream" in window ? document.querySelectorAll(".explorer") : []) {
  let isBuilt = false;
  const build = async () => {
    if (root.open && !isBuilt) {
      isBuilt = true;
      new Explorer(root, await unpack(root.dataset.curves));
    }
  };
  root.hidden = false;
  root.addEventListener("toggle", build);
  build();
}
