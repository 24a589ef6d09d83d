import { type Content, html, trusted } from "./markup.js";
import { style } from "./style.js";

export interface Section {
  title: string;
  lead: string;
  body: Content;
}

/** The plotting library numbers ids and classes through the whole process. Here they count from each page's start. */
function renumbered(markup: string): string {
  const names = new Map<string, string>();
  return markup.replace(/\bzr\d+-[a-z]+-?\d+\b/g, (name) => {
    if (!names.has(name)) names.set(name, `chart-${names.size}`);
    return names.get(name) ?? name;
  });
}

/** A whole document. Its charts are drawn already, so it runs no script and loads nothing. */
export function page(title: string, lead: string, sections: readonly Section[]): string {
  const anchor = (index: number): string => `section-${index + 1}`;
  const links = sections.map(({ title }, index) => html`<a href="#${anchor(index)}">${title}</a>`);
  const bodies = sections.map(
    ({ title, lead, body }, index) =>
      html`<section id="${anchor(index)}"><h2>${title}</h2><p>${lead}</p>\n${body}</section>\n`,
  );
  const document = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="cachesmith">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${trusted(style)}</style>
</head>
<body>
<header><h1>${title}</h1><p>${lead}</p><nav>${links}</nav></header>
<main>
${bodies}</main>
</body>
</html>
`;
  return renumbered(document.toString());
}
