import { type EChartsOption, init, format as measuring } from "echarts";
import { type Html, html, trusted } from "../markup.js";

/** Mid tones, which show on a light page and on a dark one. */
export const palette = [
  "#3d85d8",
  "#e8912d",
  "#2fa88a",
  "#c765a8",
  "#8d7be0",
  "#d9604f",
  "#9aa632",
  "#45b3d1",
  "#a9825a",
  "#8a94a3",
];
export const ink = "#737d8c";
const faint = "rgba(128, 138, 153, 0.22)";

/** Half a page. */
export const chartWidth = 540;
export const textStyle = { color: ink, fontSize: 12, fontFamily: "Helvetica, Arial, sans-serif" };

export type Format = (value: number) => string;

/** What every axis of numbers has. Ticks are round, so the zeros that pad a figure are dropped. */
export function valueAxis(
  format: Format,
): { type: "value" } & Record<"axisLabel" | "axisLine" | "axisTick" | "splitLine", object> {
  const formatter = (value: number): string =>
    value === 0 ? "0" : format(value).replace(/(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)/, "$1");
  return {
    type: "value",
    axisLabel: { ...textStyle, formatter, hideOverlap: true },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: faint } },
  };
}

/** Keeps the end of a long name, where one path differs from another. */
export function shorten(name: string): string {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > 24 ? `…${letters.slice(-23).join("")}` : letters.join("");
}

/** A legend along the top, and the height to leave for it. */
export function legendOf(names: readonly string[], width: number): { legend: object; height: number } {
  const length = names.reduce((sum, name) => sum + 30 + 6.5 * shorten(name).length, 0);
  const marks = { icon: "roundRect", itemWidth: 11, itemHeight: 11, itemGap: 12, padding: 0 };
  return {
    legend: { ...marks, data: [...names], top: 2, left: 0, textStyle, formatter: shorten },
    height: 6 + 24 * Math.ceil(length / (width - 40)),
  };
}

/** The width for which the layout left room. The library knows ASCII, and takes all else for a full square. */
function widthOf(escaped: string): number {
  const text = escaped.replace(/&#?\w+;/g, "n").replace(/[\u00a0-\u2025\u2027-\u2e7f]/g, "n");
  return measuring.getTextRect(text, `${textStyle.fontSize}px ${textStyle.fontFamily}`).width;
}

/** A reader who lacks Helvetica and Arial gets a wider font, whose labels would overlap or be cut off. */
function withFixedWidths(svg: string): string {
  return svg.replace(
    /(<text [^>]*)>([^<]+)</g,
    (_all, tag, text) =>
      `${tag} textLength="${widthOf(text).toFixed(1)}" lengthAdjust="spacingAndGlyphs">${text}<`,
  );
}

/** An SVG element that also stands alone as a file. `title` is what a screen reader says of it. */
export function draw(title: string, width: number, height: number, option: EChartsOption): Html {
  const chart = init(null, null, { renderer: "svg", ssr: true, width, height });
  try {
    chart.setOption({ animation: false, color: palette, textStyle, ...option });
    const named = html`<svg role="img" aria-label="${title}"`;
    return trusted(`${named}${withFixedWidths(chart.renderToSVGString()).slice("<svg".length)}`);
  } finally {
    chart.dispose();
  }
}
