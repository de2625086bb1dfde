export interface WildcardOptions {
  /** Takes `?` as itself, as patterns for URLs need. */
  readonly starOnly?: boolean;
  readonly ignoreCase?: boolean;
}

function sourceOf(pattern: string, starOnly: boolean): string {
  const [first, ...rest] = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', starOnly ? '\\?' : '.')
    .split(/\*+/);
  const last = rest.pop();
  // The text may be a caller's, so matching must not backtrack. Each middle part takes its first fit and, being
  // inside a lookahead, never gives it up.
  const middle = rest.map((part, i) => `(?=(.*?${part}))(?:\\${i + 1})`).join('');
  return `^${first}${middle}${last === undefined ? '$' : last && `.*${last}$`}`;
}

/** Tells whether a whole text fits any of the patterns: `*` stands for any text and `?` for one character. */
export function wildcardMatcher(
  patterns: readonly string[],
  { starOnly = false, ignoreCase = false }: WildcardOptions = {},
): (text: string) => boolean {
  const matchers = patterns.map((pattern): ((text: string) => boolean) => {
    if (!ignoreCase && !(starOnly ? /\*/ : /[*?]/).test(pattern)) return (text) => text === pattern;
    const expression = new RegExp(sourceOf(pattern, starOnly), ignoreCase ? 'si' : 's');
    return (text) => expression.test(text);
  });
  return (matchers.length === 1 && matchers[0]) || ((text) => matchers.some((matches) => matches(text)));
}
