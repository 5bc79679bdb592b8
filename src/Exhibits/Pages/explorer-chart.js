// Draws an explorer's lines with Plotly. A line has an estimator's number, and points { x, value, error }.
"use strict";

// Okabe and Ito's colours, as in the figures.
const COLORS = ["#000000", "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#8A8A8A"];
const DASHES = ["solid", "dash", "dot", "dashdot", "longdash"];
const MOST_MARKED_POINTS = 25;
const Z95 = 1.96;

const colorOf = (estimator) => COLORS[estimator % COLORS.length];
const dashOf = (estimator) => DASHES[estimator % DASHES.length];

// Plotly reads some HTML in labels.
const asPlotlyText = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
const shortened = (text, most) => ([...text].length > most ? [...text].slice(0, most - 1).join("") + "…" : text);

function tracesOf(line, view) {
  const x = line.points.map((point) => view.place(point.x));
  const shifted = (sign) => line.points.map((point) => (point.value === null ? null : point.value + sign * Z95 * point.error));
  const color = colorOf(line.estimator);
  const isMarked = !line.isLevel && x.length <= MOST_MARKED_POINTS;
  const curve = {
    x,
    y: line.points.map((point) => point.value),
    mode: view.names ? "markers" : `lines${isMarked ? "+markers" : ""}`,
    line: { color, dash: dashOf(line.estimator), width: 2 },
    marker: { color, symbol: line.estimator % 8, size: 8 },
    hoverinfo: "none",
  };
  if (!view.hasBand) {
    return [curve];
  }
  if (isMarked || view.names) {
    return [{ ...curve, error_y: { array: line.points.map((point) => Z95 * point.error), color, thickness: 1 } }];
  }
  const edge = { x, mode: "lines", line: { width: 0 }, hoverinfo: "skip" };
  return [{ ...edge, y: shifted(-1) }, { ...edge, y: shifted(1), fill: "tonexty", fillcolor: color + "22" }, curve];
}

// A few wild values, as at the least k, would flatten all the rest. Null if there are none.
function bulkRange(lines, isLog) {
  const values = lines.flatMap((line) => line.points.map((point) => point.value)).filter((value) => value !== null);
  const plotted = (isLog ? values.filter((value) => value > 0).map(Math.log10) : values).sort((a, b) => a - b);
  const low = plotted[Math.floor(0.05 * plotted.length)];
  const high = plotted[Math.floor(0.95 * plotted.length)];
  const span = high - low;
  const kept = plotted.filter((value) => value >= low - span && value <= high + span);
  return span > 0 && kept.length < plotted.length ? [kept[0] - 0.05 * span, kept.at(-1) + 0.05 * span] : null;
}

// Returns whether values lie off the scale.
function drawChart(element, lines, view) {
  const range = bulkRange(lines, view.isLog);
  const frame = { showline: true, mirror: true, ticks: "outside", linecolor: "#444", gridcolor: "#eee", automargin: true };
  const titled = (text) => ({ ...frame, exponentformat: "e", title: { text: asPlotlyText(shortened(text, 40)), standoff: 6 } });
  const names = view.names && {
    tickvals: view.names.map(view.place),
    ticktext: view.names.map((name) => asPlotlyText(shortened(name, 20))),
  };
  const scale = view.isLog ? { type: "log", minorloglabels: "complete", nticks: 6 } : { type: "linear" };
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const layout = {
    xaxis: { ...titled(view.xLabel), zeroline: false, ...names },
    yaxis: { ...titled(view.yLabel), ...scale, ...(range && { range }) },
    font: { family: "system-ui, sans-serif", color: "#111" },
    margin: { t: 10, r: 10, b: 40, l: 50 },
    showlegend: false,
    hovermode: "x",
    dragmode: isTouch ? false : "zoom",
  };
  const options = { displayModeBar: false, responsive: true, showTips: false, doubleClick: "reset+autosize" };
  Plotly.newPlot(element, lines.flatMap((line) => tracesOf(line, view)), layout, options);
  return range !== null;
}

function markPosition(element, x) {
  const rule = { type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, line: { color: "#888", width: 1 } };
  Plotly.relayout(element, { shapes: [rule] });
}
