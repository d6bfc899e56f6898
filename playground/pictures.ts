// Pictures of solutions, chosen by the names and shapes of a solution's values.

import type { Values } from "../mod.ts";
import { drawing, scale, shape } from "./dom.ts";

const WIDTH = 560;
const MOST_SHAPES = 2500;

export function pictureOf(values: Values): Element | undefined {
  return schedule(values) ?? route(values) ?? board(values);
}

function numbers(value: unknown): number[] | undefined {
  const items = Array.isArray(value) ? value.flat() : [];
  return items.length > 0 && items.length <= MOST_SHAPES && items.every(Number.isFinite) ? items : undefined;
}

function colour(index: number): string {
  return `oklch(0.8 0.11 ${(250 + 137.5 * index) % 360})`;
}

/** From `start` and `duration`: a lane for each `machine` if there is one, else for each job, the first index. */
function schedule(values: Values): Element | undefined {
  const start = numbers(values.start), duration = numbers(values.duration), machine = numbers(values.machine);
  if (!start || duration?.length !== start.length) return;
  const steps = start.length / (values.start as unknown[]).length,
    jobs = start.map((_, i) => Math.floor(i / steps) + 1);
  const byMachine = machine?.length === start.length, laneOf = byMachine ? machine : jobs;
  const lanes = [...new Set(laneOf)].sort((a, b) => a - b), ends = start.map((time, i) => time + duration[i]);
  const first = Math.min(0, ...start), last = Math.max(...ends), x = scale([first, last], 80, WIDTH - 14);
  const top = (lane: number): number => 36 * lanes.indexOf(lane), bottom = 36 * lanes.length;
  const tick = Math.max(1, Math.ceil((last - first) / 8));
  const ticks = Array.from({ length: Math.ceil((last - first) / tick - 0.5) }, (_, i) => first + i * tick);
  return drawing("Gantt chart", WIDTH, bottom + 20, [
    ...[...ticks, last].flatMap((time) => [
      shape("line", { x1: x(time), x2: x(time), y1: 0, y2: bottom, class: "rule" }),
      shape("text", { x: x(time), y: bottom + 11, class: "centred" }, `${time}`),
    ]),
    ...lanes.map((lane) => shape("text", { x: 0, y: top(lane) + 18 }, `${byMachine ? "machine" : "job"} ${lane}`)),
    ...start.flatMap((time, i) => {
      const y = top(laneOf[i]) + 4,
        width = Math.max(1, x(ends[i]) - x(time) - 1),
        label = width > 14 ? `${jobs[i]}` : "";
      const title = shape("title", {}, `job ${jobs[i]}, from ${time} to ${ends[i]}`);
      return [
        shape("rect", { x: x(time), y, width, height: 28, rx: 4, fill: colour(jobs[i] - 1) }, title),
        shape("text", { x: x(time) + width / 2, y: y + 14, class: "centred on-colour" }, label),
      ];
    }),
  ]);
}

/** From places `x` and `y`, and the number of the place that comes `next` after each. */
function route(values: Values): Element | undefined {
  const xs = numbers(values.x), ys = numbers(values.y), next = numbers(values.next), size = 260;
  if (!xs || ys?.length !== xs.length || next?.length !== xs.length || next.some((to) => !(to - 1 in xs))) return;
  const centred = (items: number[]): number[] => {
    const middle = (Math.min(...items) + Math.max(...items)) / 2;
    return items.map((item) => item - middle);
  };
  const across = centred(xs), up = centred(ys), place = scale([...across, ...up], 16, size - 16);
  const points = across.map((x, i) => [place(x), size - place(up[i])]);
  return drawing("Route map", size, size, [
    shape("path", { d: next.map((to, from) => `M${points[from]}L${points[to - 1]}`).join("") }),
    ...points.flatMap(([x, y], i) => [
      shape("circle", { cx: x, cy: y, r: 10, fill: colour(0) }),
      shape("text", { x, y, class: "centred on-colour" }, `${i + 1}`),
    ]),
  ]);
}

/** From the first table of numbers, Booleans or enum members; or else from a permutation, as one mark a row. */
function board(values: Values): Element | undefined {
  const all = Object.values(values), rows = all.map(asTable).find(Boolean) ?? all.map(asMarks).find(Boolean);
  if (!rows || rows.length * rows[0].length > MOST_SHAPES) return;
  const side = 26,
    box = Math.sqrt(rows.length),
    block = Number.isInteger(box) && !rows.flat().includes(false) ? box : 1;
  const squares = rows.flatMap((row, i) =>
    row.flatMap((cell, j) => {
      const x = 1 + j * side, y = 1 + i * side, isShaded = (Math.floor(i / block) + Math.floor(j / block)) % 2 === 1;
      const square = shape("rect", { x, y, width: side, height: side, class: isShaded ? "square shaded" : "square" });
      if (cell === true) return [square, shape("circle", { cx: x + side / 2, cy: y + side / 2, r: 8, class: "mark" })];
      return [square, shape("text", { x: x + side / 2, y: y + side / 2, class: "centred value" }, cell || "")];
    })
  );
  return drawing("Board", rows[0].length * side + 2, rows.length * side + 2, squares);
}

type Cell = boolean | string;

function asTable(value: unknown): Cell[][] | undefined {
  if (!Array.isArray(value) || !Array.isArray(value[0]) || value[0].length === 0) return;
  const rows = value.map((row: unknown[]) => row.map(asCell));
  return rows.flat().includes(undefined) ? undefined : rows as Cell[][];
}

function asCell(value: unknown): Cell | undefined {
  if (typeof value === "boolean") return value;
  const member = (value as { e?: unknown } | null)?.e;
  return value === null
    ? ""
    : typeof member === "string"
    ? member.slice(0, 3)
    : Number.isInteger(value)
    ? `${value}`
    : undefined;
}

function asMarks(value: unknown): Cell[][] | undefined {
  const columns = numbers(value);
  if (!columns || columns.length ** 2 > MOST_SHAPES || !columns.every((_, i) => columns.includes(i + 1))) return;
  return columns.map((column) => columns.map((_, j) => j + 1 === column));
}
