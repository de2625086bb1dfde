function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for wrong set-up in code: it names the option, what it takes and what it got. */
export function invalidOption(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but is ${show(value)}`);
}

/** A whole number of at least `least`, or `Infinity` for no limit. */
export function countOption(name: string, value: number | undefined, fallback: number, least = 0): number {
  if (value === undefined) return fallback;
  if ((Number.isInteger(value) || value === Infinity) && value >= least) return value;
  throw invalidOption(name, `a whole number of ${least} or more`, value);
}

/** A duration that is not negative, or `Infinity` for no limit. */
export function millisOption(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value === 'number' && value >= 0) return value;
  throw invalidOption(name, 'a number of milliseconds, 0 or more', value);
}

export function probabilityOption(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw invalidOption(name, 'a number from 0 to 1', value);
}

export function booleanOption(name: string, value: boolean | undefined, fallback: boolean): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? fallback;
  throw invalidOption(name, 'true or false', value);
}

export function stringOption(name: string, value: string | undefined): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  throw invalidOption(name, 'a string', value);
}

export function functionOption<Callback>(name: string, value: Callback): Callback {
  if (value === undefined || typeof value === 'function') return value;
  throw invalidOption(name, 'a function', value);
}

/** One of a few words; the first is the default. */
export function choiceOption<Choice extends string>(
  name: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice {
  if (value === undefined || choices.includes(value)) return value ?? (choices[0] as Choice);
  throw invalidOption(name, `one of ${choices.join(', ')}`, value);
}

/** A copy of a list of strings, which are `what`. */
export function stringsOption(name: string, values: readonly string[], what = 'strings'): string[] {
  if (Array.isArray(values) && values.every((value) => typeof value === 'string')) return [...values];
  throw invalidOption(name, `an array of ${what}`, values);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object. With `keys` it refuses any other, since a misspelt one would be ignored without a word. */
export function objectOption(
  name: string,
  value: unknown,
  keys?: readonly string[],
): Record<string, unknown> {
  if (Array.isArray(value)) throw new TypeError(`${name} must be an object, but is an array`);
  if (!isRecord(value)) throw invalidOption(name, 'an object', value);
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return value;
  throw new TypeError(`${name} has no field ${JSON.stringify(unknown)}; it takes ${keys?.join(', ')}`);
}

/** Checks that a plug-in has the methods that will be called on it. */
export function pluginOption<Plugin>(
  name: string,
  value: Plugin,
  ...methods: (keyof Plugin & string)[]
): Plugin {
  const isObject = typeof value === 'object' && value !== null;
  if (isObject && methods.every((method) => typeof value[method] === 'function')) return value;
  const needs = methods.map((method) => `${method}()`).join(' and ');
  throw invalidOption(name, needs ? `an object with ${needs}` : 'an object', value);
}

/** A copy of a list of plug-ins, each one checked. */
export function pluginsOption<Plugin>(
  name: string,
  values: readonly Plugin[] | undefined,
  ...methods: (keyof Plugin & string)[]
): Plugin[] {
  if (values === undefined) return [];
  if (!Array.isArray(values)) throw invalidOption(name, 'an array', values);
  return values.map((value, i) => pluginOption<Plugin>(`${name}[${i}]`, value, ...methods));
}
