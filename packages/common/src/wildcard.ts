export interface WildcardOptions {
  /** Takes `?` as itself, as patterns for URLs need. */
  readonly starOnly?: boolean;
  readonly ignoreCase?: boolean;
}

type Matcher = (text: string) => boolean;

// The text may be a caller's, so neither matcher backtracks: each middle part takes its first fit.

/** Unlike a regular expression, it takes a pattern of any length, and finds a suffix without a scan. */
function starMatcher(pattern: string): Matcher {
  const [start = '', ...middle] = pattern.split('*');
  const end = middle.pop();
  if (end === undefined) return (text) => text === pattern;
  return (text) => {
    if (!text.startsWith(start)) return false;
    let from = start.length;
    for (const part of middle) {
      const at = text.indexOf(part, from);
      if (at < 0) return false;
      from = at + part.length;
    }
    return text.length - end.length >= from && text.endsWith(end);
  };
}

function expressionMatcher(pattern: string, starOnly: boolean, ignoreCase: boolean): Matcher {
  const [first, ...rest] = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', starOnly ? '\\?' : '.')
    .split(/\*+/);
  const tail = rest.map((part, i) => (i < rest.length - 1 ? `(?=(.*?${part}))(?:\\${i + 1})` : `.*${part}`));
  const expression = new RegExp(`^${first}${tail.join('')}$`, ignoreCase ? 'si' : 's');
  return (text) => expression.test(text);
}

/** Tells whether a whole text fits any of the patterns: `*` stands for any text and `?` for one character. */
export function wildcardMatcher(
  patterns: readonly string[],
  { starOnly = false, ignoreCase = false }: WildcardOptions = {},
): Matcher {
  const matchers = patterns.map((pattern) =>
    ignoreCase || (!starOnly && pattern.includes('?'))
      ? expressionMatcher(pattern, starOnly, ignoreCase)
      : starMatcher(pattern),
  );
  return (matchers.length === 1 && matchers[0]) || ((text) => matchers.some((matches) => matches(text)));
}
