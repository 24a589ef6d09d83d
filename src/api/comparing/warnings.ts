type Warn = (message: string) => void;

const mostAlike = 5;

/** Many caches on one trace give the same warning, or the same but for its figures. A few of those are enough. */
export function withoutRepeats(warn: Warn = () => {}): Warn {
  const told = new Map<string, Set<string>>();
  return (message) => {
    const wording = message.replace(/\d[\d,.]*/g, "0");
    const alike = told.get(wording) ?? new Set();
    if (alike.has(message) || alike.size > mostAlike) return;
    told.set(wording, alike.add(message));
    warn(alike.size > mostAlike ? `${message} Further warnings like this one are left out.` : message);
  };
}
