import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";

export interface Page {
  name: string;
  text: string;
  /** The blocks whose first line is a comment that names a file. */
  files: Record<string, string>;
  /** The commands of the shell blocks, each on one line. */
  commands: string[];
}

export function parsePage(name: string, text: string): Page {
  const page: Page = { name, text, files: {}, commands: [] };
  for (const [, language, body] of text.matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)) {
    const isShell = ["sh", "bash", "shell"].includes(language);
    const file = /^(?:#|\/\/) ([\w/-]+\.\w+)(?::|\n)/.exec(body)?.[1];
    if (isShell) {
      const lines = body.replace(/\s*\\\n\s*/g, " ").split("\n");
      page.commands.push(...lines.map((line) => line.replace(/(^|\s)#.*/, "").trim()).filter(Boolean));
    } else if (/^(\$ )?(npx )?cachesmith [a-z]+ /m.test(body) && language !== "text") {
      throw new Error(
        `${name} has a command in a block that is marked neither sh nor, as output, text:\n${body}`,
      );
    } else if (file) page.files[file] = body;
  }
  return page;
}

export function manual(): Page[] {
  const docs = readdirSync(packagePath("docs")).filter((name) => name.endsWith(".md"));
  const folders = ["techniques", "buses"].flatMap((top) =>
    readdirSync(packagePath(top), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${top}/${name}/README.md`),
  );
  return ["README.md", ...docs.map((name) => `docs/${name}`), ...folders].map((name) =>
    parsePage(name, readFileSync(packagePath(name), "utf8")),
  );
}
