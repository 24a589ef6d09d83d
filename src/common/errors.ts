/** The user's input is wrong. The message says where, what is wrong and what would be right. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** A tool that the command needs is missing or failed. */
export class ToolError extends Error {
  override readonly name = "ToolError";
}
