import { type Content, type Html, html } from "./markup.js";

export function figure(title: string, caption: string, chart: Content): Html {
  return html`<figure><figcaption><h3>${title}</h3><p>${caption}</p></figcaption>${chart}</figure>\n`;
}

/** Side by side, where the window is wide enough. */
export function columns(...blocks: Content[]): Html {
  return html`<div class="columns">${blocks}</div>\n`;
}

/** The first column names the rows. The others hold figures, unless `kind` says words. Points end in words. */
export function table(
  [headings, ...rows]: readonly (readonly string[])[],
  kind: "figures" | "words" | "points" = "figures",
): Html {
  const row = ([name, ...cells]: readonly string[]): Html =>
    html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`;
  return html`<div class="scroll"><table class="${kind}">
<thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map(row)}</tbody></table></div>\n`;
}

export function bullets(items: readonly string[]): Html {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>\n`;
}

export function warning(text: string): Html {
  return html`<p class="warning">${text}</p>\n`;
}

/** Headline figures under a name. */
export function card(name: string, detail: string, figures: readonly [label: string, value: string][]): Html {
  const entries = figures.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return html`<div class="card"><h3>${name}</h3><p>${detail}</p><dl>${entries}</dl></div>\n`;
}
