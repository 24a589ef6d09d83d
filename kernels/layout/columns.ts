/** The most values in a column. */
export const columnLength = 4096;

/** A column is copied to 0, and a result is left here. Both have room for a last vector that runs over. */
export const resultStart = 4 * columnLength + 16;
export const columnsBytes = resultStart + 8 * columnLength + 16;
