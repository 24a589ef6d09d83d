// What goes wrong in a plug-in's code is bad input, and its message has to say whose code that is.

import { InputError, ToolError } from "../../common/errors.js";
import type { PluginSource } from "../../contracts/technique.js";

/** Names the innermost line of the plug-in's own files that the error came through. */
export function failureIn({ file, imports }: PluginSource, what: string, error: unknown): InputError {
  const { message = String(error), stack = "" } = Object(error) as Partial<Error>;
  const places = `${message}\n${stack}`.split("\n").flatMap((line) =>
    [file, ...imports].flatMap((path) => {
      const number = /^\d+/.exec(line.split(`${path}:`)[1] ?? "");
      return number ? `${path}:${number[0]}` : [];
    }),
  );
  const cause = String(message).split("\n")[0].trim();
  return new InputError(`${places[0] ?? file}: ${what}: ${cause}`, { cause: error });
}

// biome-ignore lint/suspicious/noExplicitAny: these stand in for functions of every type
export type Hook = (...values: any[]) => any;

/** Makes stand-ins for one technique's functions. */
export class Guard {
  constructor(
    private readonly name: string,
    private readonly source: PluginSource,
  ) {}

  blame(where: string, error: unknown): Error {
    if (error instanceof InputError || error instanceof ToolError) return error;
    return failureIn(this.source, `the plug-in ${this.name} failed in ${where}`, error);
  }

  hook<Call extends Hook>(where: string, call: Call): Call {
    return ((...values) => {
      try {
        return call(...values);
      } catch (error) {
        throw this.blame(where, error);
      }
    }) as Call;
  }

  /** An object like this one, whose methods are guarded and whose other fields follow the original's. */
  object<Target extends object>(where: string, target: Target): Target {
    const facade = {};
    for (let level = target; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
      for (const key of Object.getOwnPropertyNames(level)) {
        if (key === "constructor" || Object.hasOwn(facade, key)) continue;
        const place = where ? `${where}.${key}` : key;
        const { value } = Object.getOwnPropertyDescriptor(level, key) as PropertyDescriptor;
        const field =
          typeof value === "function"
            ? { value: this.hook(place, value.bind(target)), writable: true }
            : { get: this.hook(place, () => Reflect.get(target, key)) };
        Object.defineProperty(facade, key, { ...field, enumerable: true, configurable: true });
      }
    }
    return facade as Target;
  }
}
