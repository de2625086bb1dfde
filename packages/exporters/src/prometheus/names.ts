import type { MetricDescriptor } from '@spanlight/sdk';

const UNIT_WORDS = new Map(
  Object.entries({
    d: 'days',
    h: 'hours',
    min: 'minutes',
    s: 'seconds',
    ms: 'milliseconds',
    us: 'microseconds',
    ns: 'nanoseconds',
    By: 'bytes',
    KiBy: 'kibibytes',
    MiBy: 'mebibytes',
    GiBy: 'gibibytes',
    TiBy: 'tebibytes',
    kBy: 'kilobytes',
    MBy: 'megabytes',
    GBy: 'gigabytes',
    TBy: 'terabytes',
    m: 'meters',
    V: 'volts',
    A: 'amperes',
    J: 'joules',
    W: 'watts',
    g: 'grams',
    Cel: 'celsius',
    Hz: 'hertz',
    '%': 'percent',
    1: '',
  }),
);

/** After "per", a unit is singular. */
function perWord(unit: string): string {
  return (UNIT_WORDS.get(unit) ?? unit).replace(/(?<=[a-z]{3})(?<!celsiu)s$/, '');
}

/** A UCUM unit in words: `By/s` is `bytes_per_second`, and `{request}` and `1` are nothing. */
export function unitWords(unit: string): string {
  const [main = '', ...divisors] = unit.replace(/\{[^{}]*\}/g, '').split('/');
  const rates = divisors.map(perWord).map((word) => word && `per_${word}`);
  const words = [UNIT_WORDS.get(main) ?? main, ...rates].join('_');
  return words.replace(/[^a-zA-Z0-9]+/g, '_').replace(/^_|_$/g, '');
}

/** How names are written in one response. */
export interface Naming {
  /** Whether names keep characters beyond letters, digits and `_`. */
  readonly utf8: boolean;
  /** Whether names end in their unit, and counters in `_total`. */
  readonly suffixes: boolean;
  /** What each metric's name begins with. */
  readonly prefix?: string;
}

function escapeMetricName(name: string): string {
  return name.replace(/^(?=\d)/, '_').replace(/[^a-zA-Z0-9:]+/g, '_');
}

/** The name of a metric's samples, or their stem for a histogram. Always valid. */
export function metricName(
  { name: own, unit }: MetricDescriptor,
  isCounter: boolean,
  naming: Naming,
): string {
  const given = (naming.prefix ?? '') + own;
  const name = (naming.utf8 ? given.toWellFormed() : escapeMetricName(given)) || 'unnamed';
  if (!naming.suffixes) return name;
  const withSuffix = (stem: string, suffix: string): string => `${stem.replace(/_$/, '')}_${suffix}`;
  const stem = isCounter ? name.replace(/(?<=.)_total$/, '') : name;
  const words = unitWords(unit);
  const hasUnit = words === '' || `_${stem.replaceAll('.', '_')}`.endsWith(`_${words}`);
  const measured = hasUnit ? stem : withSuffix(stem, words);
  return isCounter ? withSuffix(measured, 'total') : measured;
}

/** Always valid, and never with the `__` that Prometheus keeps for itself. */
export function labelName(key: string, naming: Naming): string {
  if (naming.utf8) return key.toWellFormed().replace(/^_+/, '_') || '_';
  return key.replace(/^(?=\d)/, 'key_').replace(/[^a-zA-Z0-9]+/g, '_') || '_';
}
