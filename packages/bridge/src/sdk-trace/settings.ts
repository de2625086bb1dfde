import { printable, warn } from '@spanlight/common';

/** The value of an environment variable, unless it is blank or there is no environment. */
export function variable(name: string): string | undefined {
  return globalThis.process?.env?.[name]?.trim() || undefined;
}

export function ignore(name: string, value: unknown, expected: string): undefined {
  warn(name, `Ignoring ${name}, which must be ${expected}, but is ${printable(String(value))}`);
}

/** The official SDK refuses no option, so a number that ours would refuse is reported and left out. */
export function wholeNumber(name: string, value: unknown, least = 0): number | undefined {
  if (value == null) return undefined;
  const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : Number.NaN;
  return number >= least ? Math.ceil(number) : ignore(name, value, `a number of ${least} or more`);
}

export function wholeVariable(name: string, least = 0): number | undefined {
  return wholeNumber(name, variable(name), least);
}
