// Readers of SAIF and VCD, written from the formats. They share nothing with the code that measures.

/** A SAIF file as nested lists of words. */
export function parseSaif(text) {
  const stack = [[]];
  for (const [token] of text.matchAll(/[()]|"[^"]*"|(?:\\.|[^\s()\\])+/g)) {
    if (token === "(") stack.push([]);
    else if (token === ")") stack.at(-2).push(stack.pop());
    else stack.at(-1).push(token);
  }
  if (stack.length !== 1 || stack[0].length !== 1) throw new Error("The brackets do not match.");
  return stack[0][0];
}

export function entries(list, keyword) {
  return list.filter((item) => Array.isArray(item) && item[0] === keyword);
}

/** Every net's figures below an instance, by its path. */
export function saifNets(instance, prefix = "") {
  const plain = (name) => {
    if (!/^(\w|\\\W)+$/.test(name)) throw new Error(`${name} is not escaped.`);
    return name.replaceAll("\\", "");
  };
  const own = entries(instance, "NET").flatMap(([, ...nets]) => {
    if (nets.length === 0) throw new Error("A NET is empty.");
    return nets.map(([name, ...figures]) => [
      prefix + plain(name),
      Object.fromEntries(figures.map(([key, value]) => [key, Number(BigInt(value))])),
    ]);
  });
  const below = entries(instance, "INSTANCE").flatMap((child) => [
    ...saifNets(child, `${prefix}${plain(child[1])}/`),
  ]);
  return new Map([...own, ...below]);
}

/** The history of each bit of each wire and register outside functions: path to a list of [time, value]. */
export function parseVcd(text) {
  const [header, body] = text.split("$enddefinitions");
  const scopes = [];
  const histories = new Map();
  const byCode = new Map();
  for (const [, keyword, rest] of header.matchAll(/\$(scope|upscope|var)\s(.*?)\s?\$end/g)) {
    const words = rest.split(" ");
    if (keyword === "scope") scopes.push(words);
    else if (keyword === "upscope") scopes.pop();
    else if (/^(wire|reg)$/.test(words[0]) && !scopes.some(([kind]) => kind === "function")) {
      const [, width, code, name, range] = words;
      if (!byCode.has(code))
        byCode.set(
          code,
          Array.from({ length: Number(width) }, () => []),
        );
      const highest = Number(range?.match(/\d+/)[0]);
      for (const [index, history] of byCode.get(code).entries()) {
        const bit = range ? `[${highest - index}]` : "";
        histories.set([...scopes.map(([, scope]) => scope), name + bit].join("/"), history);
      }
    }
  }
  let time = 0;
  for (const line of body.split("\n")) {
    if (line.startsWith("#")) time = Number(line.slice(1));
    const [, digits, code] = /^b(\S+) (\S+)$/.exec(line) ?? /^([01xz])(\S+)$/.exec(line) ?? [];
    const bits = byCode.get(code) ?? [];
    const value = digits?.padStart(bits.length, digits[0] === "1" ? "0" : digits[0]);
    for (const [index, history] of bits.entries()) {
      if (history.at(-1)?.[1] !== value[index]) history.push([time, value[index]]);
    }
  }
  return histories;
}

/** Toggles and time at 1 from `start` up to `end`, unless the bit is unknown at some time in there. */
export function activityIn(history, start, end) {
  const before = history.findLast(([time]) => time < start);
  const changes = history.filter(([time]) => time >= start && time < end);
  const spans = [[start, before[1]], ...changes];
  if (spans.some(([, value]) => !"01".includes(value))) return undefined;
  const high = spans.reduce(
    (sum, [time, value], index) => sum + Number(value) * ((spans[index + 1]?.[0] ?? end) - time),
    0,
  );
  return { toggles: changes.length, high };
}
