import type { BarSeriesOption, SeriesOption } from "echarts";
import type { Html } from "../markup.js";
import { chartWidth, draw, type Format, ink, legendOf, shorten, textStyle, valueAxis } from "./draw.js";

export interface Bars {
  title: string;
  /** From top to bottom. */
  rows: readonly string[];
  /** Each has a name of its own and a value for every row. */
  series: readonly { name: string; values: readonly (number | null)[]; color?: string }[];
  format: Format;
  /** What the figures are, where their unit does not say. */
  axisName?: string;
  width?: number;
}

const rowGap = 14;

function drawBars(bars: Bars, rowHeight: number, series: SeriesOption[]): Html {
  const { title, rows, format, axisName, width = chartWidth } = bars;
  const bottom = axisName ? 42 : 24;
  const { legend, height: top } = legendOf(
    bars.series.map(({ name }) => name),
    width,
  );
  return draw(title, width, top + rows.length * (rowHeight + rowGap) + bottom, {
    legend,
    grid: { top, bottom, left: 2, right: 56 },
    xAxis: {
      ...valueAxis(format),
      name: axisName,
      nameLocation: "middle",
      nameGap: 26,
      nameTextStyle: textStyle,
    },
    yAxis: {
      type: "category",
      data: rows.map(shorten),
      inverse: true,
      axisLabel: { ...textStyle, interval: 0 },
      axisLine: { lineStyle: { color: ink } },
    },
    series,
  });
}

function barSeries({ name, values, color }: Bars["series"][number]): BarSeriesOption {
  return { type: "bar", name, data: [...values], color, silent: true };
}

function endLabel(text: (row: number) => string): BarSeriesOption["label"] {
  return { ...textStyle, show: true, position: "right", formatter: ({ dataIndex }) => text(dataIndex) };
}

/** One bar a row, made of its parts, with their sum at its end. */
export function stackedBars(bars: Bars): Html {
  const { series, format } = bars;
  const barWidth = 18;
  const total = (row: number): number => series.reduce((sum, { values }) => sum + (values[row] ?? 0), 0);
  const parts = series.map((part) => ({ ...barSeries(part), stack: "all", barWidth }));
  parts[parts.length - 1].label = endLabel((row) => format(total(row)));
  return drawBars(bars, barWidth, parts);
}

/** A bar for each series in each row, and a dashed line at 1: the baseline. */
export function ratioBars(bars: Bars): Html {
  const barWidth = 12;
  const series = bars.series.map(
    (part): BarSeriesOption => ({
      ...barSeries(part),
      barWidth,
      barGap: 0.2,
      label: endLabel((row) => bars.format(part.values[row] ?? 0)),
    }),
  );
  // A point that is not drawn keeps 1 on the axis when every bar is shorter.
  const baseline: SeriesOption = {
    type: "scatter",
    data: [[1, 0]],
    symbolSize: 0,
    silent: true,
    markLine: {
      data: [{ xAxis: 1 }],
      symbol: "none",
      label: { show: false },
      lineStyle: { color: ink },
      z: 1,
    },
  };
  return drawBars(bars, series.length * barWidth * 1.2, [...series, baseline]);
}
