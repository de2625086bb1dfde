import { closestName, isHttpUrl } from '@spanlight/common';

/** Reads environment variables by the specification's rules: a wrong value is noted and counts as unset. */
export class Variables {
  /** What is wrong, ready to show. */
  readonly problems: Set<string> = new Set();
  readonly #env: Readonly<Record<string, string | undefined>>;
  readonly #asked = new Set<string>();

  constructor(env: Readonly<Record<string, string | undefined>>) {
    this.#env = env;
  }

  /** The names that are set, and that nothing has asked for. */
  unread(): string[] {
    return Object.keys(this.#env).filter(
      (name) => /^(OTEL|SPANLIGHT)_/.test(name) && !this.#asked.has(name) && this.#env[name]?.trim(),
    );
  }

  /** Notes a variable that nothing has asked for. */
  refuseUnknown(name: string): void {
    const meant = closestName(name, this.#asked, 0);
    this.refuse(name, meant ? `did you mean ${meant}?` : 'Spanlight does not support it');
  }

  text(name: string): string | undefined {
    this.#asked.add(name);
    return this.#env[name]?.trim() || undefined;
  }

  /** Notes a wrong value without showing it, since it may hold credentials. */
  refuse(name: string, reason: string): undefined {
    this.problems.add(`${name} is ignored: ${reason}`);
    return undefined;
  }

  /** `parse` gives undefined for a value that is not `expected`. That value is shown. */
  parsed<Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return parse(text) ?? this.refuse(name, `it must be ${expected}, but is "${text}"`);
  }

  boolean(name: string): boolean | undefined {
    const word = this.choice(name, ['true', 'false']);
    return word === undefined ? undefined : word === 'true';
  }

  count(name: string, least = 0, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    return this.parsed(name, `a whole number ${range}`, (text) => wholeNumber(text, least, most));
  }

  /** In milliseconds, where 0 means no limit. */
  timeout(name: string): number | undefined {
    const millis = this.count(name);
    return millis === 0 ? Infinity : millis;
  }

  choice<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    return this.parsed(name, `one of ${words.join(', ')}`, (text) =>
      words.find((word) => word === text.toLowerCase()),
    );
  }

  list(name: string): string[] | undefined {
    return this.text(name)
      ?.split(',')
      .flatMap((item) => item.trim() || []);
  }

  /** Each known word once, in order; `none` adds nothing. A list without any known word counts as unset. */
  choices<Word extends string>(name: string, words: readonly Word[]): Word[] | undefined {
    const given = new Set(this.list(name)?.map((item) => item.toLowerCase()));
    const none = given.delete('none');
    const known = [...given].filter((item): item is Word => words.includes(item as Word));
    for (const item of given) {
      if (known.includes(item as Word)) continue;
      this.problems.add(`"${item}" in ${name} is ignored: it must be one of ${words.join(', ')}, none`);
    }
    return known.length > 0 || none ? known : undefined;
  }

  /** `key=value,key=value`, percent-encoded. One bad pair discards them all. */
  pairs(name: string): Record<string, string> | undefined {
    const pairs = this.list(name)?.map(pairOf);
    const bad = pairs?.indexOf(undefined) ?? -1;
    if (bad >= 0) return this.refuse(name, `its entry ${bad + 1} is not a percent-encoded key=value`);
    return pairs && Object.fromEntries(pairs as [string, string][]);
  }

  url(name: string): string | undefined {
    const text = this.text(name);
    return text === undefined || isHttpUrl(text)
      ? text
      : this.refuse(name, 'it must be a URL that starts with http:// or https://');
  }
}

export function wholeNumber(text: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
  return /^\+?\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
}

export function probability(text: string): number | undefined {
  return /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number(text) <= 1 ? Number(text) : undefined;
}

function pairOf(item: string): [string, string] | undefined {
  const at = item.indexOf('=');
  try {
    const key = decodeURIComponent(item.slice(0, Math.max(at, 0)).trim());
    return key === '' ? undefined : [key, decodeURIComponent(item.slice(at + 1).trim())];
  } catch {
    return undefined;
  }
}
