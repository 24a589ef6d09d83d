/**
 * Turns the transition system that Yosys writes into one question for z3: can a cycle of reset, or a cycle
 * in which every assertion holds, be followed by one in which an assertion fails?
 *
 * yosys-smtbmc asks the same, but leaves each signal a function of the state. z3 4.8 then takes minutes
 * over what it decides in seconds when each signal is a constant.
 */
export function inductionQuery(model: string): string {
  const commands = model
    .replace(/;.*/g, "")
    .split(/\n(?=\(de)/)
    .map((command) => command.trim())
    // Of the named signals, only the harness's own are shown.
    .filter(
      (command) => /^\((declare|define)-fun/.test(command) && !/^\S+ \|harness_n (?!\w+\|)/.test(command),
    );
  const [transition, signals] = [true, false].map((wanted) =>
    commands.filter((command) => command.includes("next_state") === wanted),
  );
  const assertions = [...model.matchAll(/yosys-smt2-assert (\d+) (\w+)/g)];
  const named = [...model.matchAll(/^\(define-fun \|harness_n (\w+)\|/gm)];
  return [
    "(set-logic QF_BV)",
    ...[0, 1].flatMap((cycle) => signals.map((command) => inCycle(command, cycle))),
    ...transition.map((command) => inCycle(command, 0)),
    "(assert |harness_t@0|)",
    "(assert (or |harness_i@0| (and |harness_n rst_ni@0| |harness_a@0|)))",
    "(assert (not (and |harness_n rst_ni@1| |harness_a@1|)))",
    "(check-sat)",
    ...assertions.map(([, id, label]) => `(echo "assertion ${label}") (eval |harness_a ${id}@1|)`),
    ...named.map(([, name]) => `(echo "signal ${name}") (eval |harness_n ${name}@0| :completion true)`),
  ].join("\n");
}

function inCycle(command: string, cycle: number): string {
  const parts = command.match(
    /^\S+ \|([^|]*)\| \((?:\|harness_s\||(?: ?\(\w+ \|harness_s\|\))+)\) (Bool|\(_ BitVec \d+\))(.*)\)$/s,
  );
  if (!parts) throw new Error(`Yosys wrote a command of an unknown form: ${command.slice(0, 200)}`);
  const [, name, sort, body] = parts;
  const constant = `|${name}@${cycle}|`;
  const value = body.replace(
    /\(\|([^|]*)\| (next_)?state\)/g,
    (_, used, next) => `|${used}@${next ? cycle + 1 : cycle}|`,
  );
  return `(declare-const ${constant} ${sort})${value ? ` (assert (= ${constant} ${value}))` : ""}`;
}

/** A state that no assertion rules out, and after which some fail. It may be one that is never reached. */
export interface InductionFailure {
  assertions: string[];
  /** The harness's signals that are not 0 in it. */
  state: string;
}

export function readFailure(answer: string): InductionFailure {
  const signals = [...answer.matchAll(/^signal (\w+)\n(true|#[bx]\w*[1-9a-f]\w*)$/gm)];
  return {
    assertions: [...answer.matchAll(/^assertion (\w+)\nfalse$/gm)].map(([, label]) => label),
    state: signals
      .map(([, name, value]) => (value === "true" ? name : `${name}=${value.slice(1)}`))
      .sort()
      .join(" "),
  };
}
