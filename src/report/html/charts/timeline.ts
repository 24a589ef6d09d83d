import type { LineSeriesOption } from "echarts";
import type { Timeline } from "../../../result/comparison.js";
import { formatTime } from "../../format.js";
import type { Html } from "../markup.js";
import { chartWidth, draw, legendOf, palette, valueAxis } from "./draw.js";

export interface Course {
  title: string;
  timeline: Timeline;
  clockMHz: number;
  /** 1 for a cache without levels. */
  modes: number;
}

/** Where the axes end, so that several charts can share a scale. */
export interface Extent {
  microseconds: number;
  percent: number;
}

type Point = [microseconds: number, value: number];

/** A rate over fewer accesses than this is mostly noise, so samples are merged, as far as a short run allows. */
const steadyAccesses = 2000;
const fewestPoints = 20;

/** The share of accesses that went to memory, and with `sleepHits` those that the awake sets lacked, in percent. */
function missRates({ timeline, clockMHz }: Course, sleepHits: boolean): Point[] {
  const span = Math.min(steadyAccesses, timeline[timeline.length - 1].accesses / fewestPoints);
  const points: Point[] = [];
  let from = { accesses: 0, misses: 0, sleepHits: 0 };
  for (const [index, to] of timeline.entries()) {
    if (to.accesses - from.accesses < span && index < timeline.length - 1) continue;
    const missed = to.misses - from.misses + (sleepHits ? to.sleepHits - from.sleepHits : 0);
    points.push([to.cycle / clockMHz, (100 * missed) / (to.accesses - from.accesses)]);
    from = to;
  }
  return [[0, points[0][1]], ...points];
}

export function extentOf(courses: readonly Course[]): Extent {
  const points = courses.flatMap((course) => missRates(course, true));
  const most = (axis: 0 | 1): number => points.reduce((best, point) => Math.max(best, point[axis]), 0);
  return { microseconds: most(0), percent: Math.max(1, Math.ceil(most(1) / 10)) * 10 };
}

function line(name: string, data: Point[], color: string): LineSeriesOption {
  return {
    type: "line",
    name,
    data,
    color,
    step: "start",
    symbol: "none",
    silent: true,
    lineStyle: { width: 1.3 },
  };
}

/** Miss rate above and mode below, on one axis of time. */
export function timelineChart(course: Course, extent: Extent): Html {
  const { title, timeline, clockMHz, modes } = course;
  const rates = [line("misses", missRates(course, false), palette[0])];
  if (modes > 1) rates.unshift(line("misses and sleep hits", missRates(course, true), palette[1]));
  const mode: LineSeriesOption = {
    ...line(
      "mode",
      timeline.map(({ cycle, mode }) => [cycle / clockMHz, mode]),
      palette[2],
    ),
    xAxisIndex: 1,
    yAxisIndex: 1,
    lineStyle: { width: 0.6 },
    areaStyle: { opacity: 0.45 },
  };
  const series = modes > 1 ? [...rates, mode] : rates;
  const { legend, height: top } = legendOf(
    series.map(({ name }) => String(name)),
    chartWidth,
  );
  const time = valueAxis(formatTime);
  const lanes = modes > 1 ? 2 : 1;
  const sides = { left: 52, right: 16, outerBoundsMode: "none" } as const;
  return draw(title, chartWidth, top + 204, {
    legend,
    grid: [
      { ...sides, top, height: modes > 1 ? 110 : 178 },
      { ...sides, top: top + 130, height: 48 },
    ].slice(0, lanes),
    xAxis: Array.from({ length: lanes }, (_, lane) => ({
      ...time,
      gridIndex: lane,
      max: extent.microseconds,
      axisLabel: { ...time.axisLabel, show: lane === lanes - 1, showMaxLabel: false },
    })),
    yAxis: [
      { ...valueAxis((rate) => `${rate}%`), max: extent.percent, interval: extent.percent / 2 },
      { ...valueAxis((mode) => `mode ${mode}`), gridIndex: 1, min: 1, max: modes, interval: 1 },
    ].slice(0, lanes),
    series,
  });
}
