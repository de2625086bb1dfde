/** Matches whole names: `*` stands for any text and `?` for one character. */
export function wildcardPattern(pattern: string, flags = ''): RegExp {
  const [first, ...rest] = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .split(/\*+/);
  // Callers choose baggage keys, so matching must not backtrack. Each middle part takes its first fit and, being
  // inside a lookahead, never gives it up.
  const tail = rest.map((part, i) => (i < rest.length - 1 ? `(?=(.*?${part}))(?:\\${i + 1})` : `.*${part}`));
  return new RegExp(`^${first}${tail.join('')}$`, `s${flags}`);
}
