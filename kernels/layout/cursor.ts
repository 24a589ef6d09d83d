// What the memories of both hit kernels start with, in bytes. Each kernel's own part starts at `cursorBytes`.

export const cursorRecords = 4096;

/** The kernel's variables, of 32 bits each, start at 0. The columns of the records in hand follow them. */
export const opStart = 128;
export const addressLowStart = opStart + cursorRecords;
export const addressHighStart = addressLowStart + 4 * cursorRecords;
export const sizeStart = addressHighStart + 4 * cursorRecords;
export const gapStart = sizeStart + 4 * cursorRecords;
/** The kernel's own column, with room for an end mark. */
export const readGapStart = gapStart + 4 * cursorRecords;
export const cursorBytes = readGapStart + 4 * cursorRecords + 16;

/** The most events that one call logs for the model to act on. */
export const logLength = 1024;
