/** What DynamoRIO's view tool says of a branch: its disassembly, or without the program's files, its kind. */

const ENCODING =
  /^(?:(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{8})\s+)*(?:(?:bnd|notrack|repn?[ez]?|data16|addr32)\s+)*/i;
/** Of x86, Arm and RISC-V. */
const UNCONDITIONAL =
  /^(l?(jmp|call|ret)[lqw]?|b|bl?[rx]|bl|(c\.)?j(al)?r?|(indirect )?(jump|call)|return)(\s|$)/i;
const CONDITIONAL =
  /^(j[a-z]{1,4}|loop\w*|b\.\w+|[ct]bn?z|(c\.)?b(eq|ne|lt|ge)[uz]?|[a-z ]*conditional jump|([a-z]+ )*branch)(\s|$)/i;

export interface Branch {
  /** Either may have to be told from the next instruction. */
  isTaken?: boolean;
  target?: bigint;
}

export function branchIn(text: string): Branch | undefined {
  const instruction = text.replace(ENCODING, "");
  const outcome = /(?:^|\()(un)?taken\b/i.exec(instruction);
  const told = /\(target (0x[\da-f]{1,16})\)/i.exec(instruction)?.[1];
  const isUnconditional = told !== undefined || UNCONDITIONAL.test(instruction);
  if (!outcome && !isUnconditional && !CONDITIONAL.test(instruction)) return undefined;
  const operand = /^l?ret/i.test(instruction) ? undefined : /\$(0x[\da-f]{8,16})\b/i.exec(instruction)?.[1];
  const target = told ?? operand;
  return {
    isTaken: outcome ? outcome[1] === undefined : isUnconditional || undefined,
    target: target === undefined ? undefined : BigInt(target),
  };
}
