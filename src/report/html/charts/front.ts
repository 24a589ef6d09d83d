import type { ScatterSeriesOption } from "echarts";
import type { Means } from "../../../result/sweep-result.js";
import { formatEnergy, formatTime } from "../../format.js";
import { type Html, html, trusted } from "../markup.js";
import { chartWidth, draw, ink, legendOf, palette, textStyle, valueAxis } from "./draw.js";

export interface Dot extends Means {
  /** Stands beside it, where there is room. */
  label: string;
  /** Shows when the pointer rests on it. */
  name: string;
}

export interface Front {
  title: string;
  others: readonly Dot[];
  /** From the fastest to the slowest. */
  front: readonly Dot[];
  baselines: readonly Dot[];
  best?: Dot;
  /** The longest time allowed. */
  bound?: number;
}

/** Finding room for labels takes time with the square of their number. */
const mostLabelled = 500;

/** Gives each dot an SVG title, which a browser shows with no script. */
function withNames(chart: Html, series: readonly (readonly Dot[])[]): Html {
  const dot =
    / ecmeta_series_index="(\d+)" ecmeta_data_index="(\d+)" ecmeta_ssr_type="chart"([^>]*)><\/path>/g;
  return trusted(
    `${chart}`.replace(dot, (all, kind, index, rest) => {
      const name = series[kind]?.[index]?.name;
      return name === undefined ? all : `${rest}>${html`<title>${name}</title>`}</path>`;
    }),
  );
}

/** Energy against time, with the front drawn as the staircase that no point lies below. */
export function frontChart({ title, others, front, baselines, best, bound }: Front): Html {
  const place = ({ microseconds, energyPj }: Means): number[] => [microseconds, energyPj];
  const markLine: ScatterSeriesOption["markLine"] = {
    data: bound === undefined ? [] : [{ xAxis: bound }],
    symbol: "none",
    label: { ...textStyle, formatter: "bound" },
    lineStyle: { color: ink },
  };
  const kinds: [readonly Dot[], ScatterSeriesOption][] = [
    [others, { name: "other designs", color: palette[9], symbolSize: 6, itemStyle: { opacity: 0.55 } }],
    [front, { name: "Pareto front", color: palette[0], symbolSize: 8, z: 3, markLine }],
    [
      best ? [best] : [],
      { name: "best", color: palette[1], symbolSize: 14, itemStyle: { opacity: 1 }, z: 4 },
    ],
    [baselines, { name: "baseline", color: palette[3], symbol: "diamond", symbolSize: 12, z: 5 }],
  ];
  const drawn = kinds.filter(([dots]) => dots.length > 0);
  const series = drawn.map(
    ([dots, style]): ScatterSeriesOption => ({
      type: "scatter",
      data: dots.map(place),
      large: false,
      progressive: 0,
      emphasis: { disabled: true },
      label: {
        ...textStyle,
        show: dots.length <= mostLabelled,
        // Nothing lies to the left of the front.
        position: dots === others ? "right" : "left",
        distance: 2,
        opacity: 1,
        formatter: ({ dataIndex }) => dots[dataIndex].label,
      },
      labelLayout: { hideOverlap: true },
      ...style,
    }),
  );
  const { legend, height } = legendOf(
    series.map(({ name }) => String(name)),
    chartWidth,
  );
  const axisName = { nameLocation: "middle", nameTextStyle: textStyle, scale: true } as const;
  const chart = draw(title, chartWidth, 380, {
    legend,
    grid: { top: height + 16, bottom: 44, left: 78, right: 30 },
    xAxis: { ...valueAxis(formatTime), ...axisName, name: "time", nameGap: 28, boundaryGap: ["3%", "3%"] },
    yAxis: { ...valueAxis(formatEnergy), ...axisName, name: "energy", nameGap: 62 },
    series: [
      ...series,
      { type: "line", step: "end", data: front.map(place), symbol: "none", color: palette[0], silent: true },
    ],
  });
  return withNames(
    chart,
    drawn.map(([dots]) => dots),
  );
}
