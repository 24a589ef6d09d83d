import Handlebars from "handlebars";

/** Markup. Anything else that goes into a page is text, and is escaped. */
export type Html = Handlebars.SafeString;
export type Content = Html | string | false | readonly Content[];

/** For markup that holds no unescaped text from a user. */
export function trusted(markup: string): Html {
  return new Handlebars.SafeString(markup);
}

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join("");
  return content === false ? "" : Handlebars.escapeExpression(content as string);
}

export function html(markup: TemplateStringsArray, ...contents: Content[]): Html {
  return trusted(String.raw({ raw: markup }, ...contents.map(render)));
}
