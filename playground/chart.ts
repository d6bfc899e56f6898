// The objective and its bound over time.

import { drawing, scale, shape } from "./dom.ts";

export interface Sample {
  seconds: number;
  objective: number;
  bound?: number;
}

const WIDTH = 560, HEIGHT = 150, LEFT = 80, RIGHT = WIDTH - 14, TOP = 24, BOTTOM = HEIGHT - 22;
const MOST_SAMPLES = 500;

export function chartOf(all: readonly Sample[]): Element {
  const stride = Math.ceil(all.length / MOST_SAMPLES),
    samples = all.filter((_, i) => (all.length - 1 - i) % stride === 0);
  const values = samples.flatMap(({ objective, bound }) => [objective, bound ?? objective]), last = samples.at(-1)!;
  const x = scale([samples[0].seconds, last.seconds], LEFT, RIGHT), y = scale(values, BOTTOM, TOP);
  const short = (value: number): string => `${Number(value.toPrecision(8))}`;
  const steps = (series: "objective" | "bound"): Element => {
    const known = samples.filter((sample) => sample[series] !== undefined);
    const moves = known.map(({ seconds, [series]: value }, i) =>
      `${i ? "H" : "M"}${x(seconds)}${i ? "V" : ","}${y(value!)}`
    );
    return shape("path", { d: moves.join(""), class: series });
  };
  return drawing("Objective and bound over time", WIDTH, HEIGHT, [
    ...[Math.min(...values), Math.max(...values)].flatMap((value) => [
      shape("line", { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value), class: "rule" }),
      shape("text", { x: LEFT - 8, y: y(value), class: "right" }, short(value)),
    ]),
    shape("text", { x: LEFT, y: HEIGHT - 8 }, `${samples[0].seconds.toFixed(2)} s`),
    shape("text", { x: RIGHT, y: HEIGHT - 8, class: "right" }, `${last.seconds.toFixed(2)} s`),
    shape("text", { x: LEFT, y: 8, class: "objective" }, `objective ${short(last.objective)}`),
    shape(
      "text",
      { x: RIGHT, y: 8, class: "bound right" },
      last.bound === undefined ? "" : `bound ${short(last.bound)}`,
    ),
    steps("bound"),
    steps("objective"),
  ]);
}
