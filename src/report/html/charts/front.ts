import type { ScatterSeriesOption } from "echarts";
import type { Means } from "../../../result/sweep-result.js";
import { formatEnergy, formatTime } from "../../format.js";
import type { Html } from "../markup.js";
import { chartWidth, draw, ink, legendOf, palette, textStyle, valueAxis } from "./draw.js";

export interface Front {
  title: string;
  others: readonly Means[];
  /** From the fastest to the slowest. */
  front: readonly Means[];
  baselines: readonly Means[];
  best?: Means;
  /** The longest time allowed. */
  bound?: number;
}

/** Energy against time, with the front drawn as the staircase that no point lies below. */
export function frontChart({ title, others, front, baselines, best, bound }: Front): Html {
  const place = ({ microseconds, energyPj }: Means): number[] => [microseconds, energyPj];
  const dots = (name: string, means: readonly Means[], style: ScatterSeriesOption): ScatterSeriesOption[] =>
    means.length > 0
      ? [
          {
            type: "scatter",
            name,
            data: means.map(place),
            silent: true,
            large: false,
            progressive: 0,
            ...style,
          },
        ]
      : [];
  const markLine: ScatterSeriesOption["markLine"] = {
    data: bound === undefined ? [] : [{ xAxis: bound }],
    symbol: "none",
    label: { ...textStyle, formatter: "bound" },
    lineStyle: { color: ink },
  };
  const series = [
    ...dots("other designs", others, { color: palette[9], symbolSize: 6, itemStyle: { opacity: 0.55 } }),
    ...dots("Pareto front", front, { color: palette[0], symbolSize: 8, z: 3, markLine }),
    ...dots("best", best ? [best] : [], {
      color: palette[1],
      symbolSize: 14,
      itemStyle: { opacity: 1 },
      z: 4,
    }),
    ...dots("baseline", baselines, { color: palette[3], symbol: "diamond", symbolSize: 12, z: 5 }),
  ];
  const { legend, height } = legendOf(
    series.map(({ name }) => String(name)),
    chartWidth,
  );
  const axisName = { nameLocation: "middle", nameTextStyle: textStyle, scale: true } as const;
  return draw(title, chartWidth, 380, {
    legend,
    grid: { top: height + 16, bottom: 44, left: 78, right: 30 },
    xAxis: { ...valueAxis(formatTime), ...axisName, name: "time", nameGap: 28, boundaryGap: ["3%", "3%"] },
    yAxis: { ...valueAxis(formatEnergy), ...axisName, name: "energy", nameGap: 62 },
    series: [
      { type: "line", step: "end", data: front.map(place), symbol: "none", color: palette[0], silent: true },
      ...series,
    ],
  });
}
