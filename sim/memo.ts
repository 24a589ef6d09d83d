/** Few enough to take little memory. */
const capacity = 16_384;

/** Remembers a function's recent results. */
export function memoized<Result>(compute: (value: bigint) => Result): (value: bigint) => Result {
  const results = new Map<bigint, Result>();
  return (value) => {
    const known = results.get(value);
    if (known !== undefined) return known;
    if (results.size === capacity) results.clear();
    const result = compute(value);
    results.set(value, result);
    return result;
  };
}
