/** A Boolean expression. A string is a pin, a flip-flop's state, "0" or "1". */
export type Logic = string | { not: Logic } | { operator: Operator; left: Logic; right: Logic };

type Operator = "|" | "&" | "^";

/** From the loosest. Liberty also takes two operands side by side as an AND. */
const operators: { operator: Operator; spellings: string[] }[] = [
  { operator: "|", spellings: ["|", "+"] },
  { operator: "&", spellings: ["&", "*"] },
  { operator: "^", spellings: ["^"] },
];

const maxTokens = 2000;

/** Reads Liberty's notation. Gives undefined for anything else. */
export function parseLogic(text: string): Logic | undefined {
  const tokens = text.match(/[\w[\]]+|\S/g) ?? [];
  if (tokens.length > maxTokens) return undefined;
  let at = 0;
  let sound = true;
  const take = (...wanted: string[]): boolean => wanted.includes(tokens[at]) && ++at > 0;

  function operand(): Logic {
    if (take("!")) return { not: operand() };
    let logic: Logic;
    if (take("(")) {
      logic = chain(0);
      if (!take(")")) sound = false;
    } else {
      logic = tokens[at++] ?? "";
      if (!/^\w/.test(logic)) sound = false;
    }
    while (take("'")) logic = { not: logic };
    return logic;
  }
  function chain(level: number): Logic {
    if (level === operators.length) return operand();
    const { operator, spellings } = operators[level];
    let left = chain(level + 1);
    while (take(...spellings) || (operator === "&" && /^[\w(!]/.test(tokens[at] ?? "")))
      left = { operator, left, right: chain(level + 1) };
    return left;
  }
  const logic = chain(0);
  return sound && at === tokens.length ? logic : undefined;
}

export function namesIn(logic: Logic): string[] {
  if (typeof logic === "string") return logic === "0" || logic === "1" ? [] : [logic];
  return "not" in logic ? namesIn(logic.not) : [...namesIn(logic.left), ...namesIn(logic.right)];
}

export function evaluate(logic: Logic, values: ReadonlyMap<string, boolean>): boolean {
  if (typeof logic === "string") return values.get(logic) ?? logic === "1";
  if ("not" in logic) return !evaluate(logic.not, values);
  const left = evaluate(logic.left, values);
  const right = evaluate(logic.right, values);
  return logic.operator === "&" ? left && right : logic.operator === "|" ? left || right : left !== right;
}

export function logicInVerilog(logic: Logic, spell: (name: string) => string): string {
  if (typeof logic === "string") return logic === "0" || logic === "1" ? `1'b${logic}` : spell(logic);
  if ("not" in logic) return `(~${logicInVerilog(logic.not, spell)})`;
  return `(${logicInVerilog(logic.left, spell)} ${logic.operator} ${logicInVerilog(logic.right, spell)})`;
}

/** The one name that an expression is, or is the inverse of. */
export function literalOf(logic: Logic): { name: string; inverted: boolean } | undefined {
  if (typeof logic === "string")
    return namesIn(logic).length > 0 ? { name: logic, inverted: false } : undefined;
  const inner = "not" in logic ? literalOf(logic.not) : undefined;
  return inner && { name: inner.name, inverted: !inner.inverted };
}
