/** A format that a scraper asked for. */
export interface Format {
  readonly contentType: string;
  readonly openMetrics: boolean;
  /** Whether names may hold any character. */
  readonly utf8: boolean;
}

interface Choice {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly quality: number;
}

const CLASSIC_TEXT: Format = {
  contentType: 'text/plain; version=0.0.4; charset=utf-8',
  openMetrics: false,
  utf8: false,
};

/** What an `Accept` or `Accept-Encoding` header allows, best first. */
function choicesOf(header = ''): Choice[] {
  const choices = header.split(',').map((choice): Choice => {
    const [name = '', ...rest] = choice.toLowerCase().replace(/[\s"]/g, '').split(';');
    const parameters = new Map(rest.map((parameter) => parameter.split('=', 2) as [string, string]));
    return { name, parameters, quality: Number(parameters.get('q') ?? 1) };
  });
  return choices.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality);
}

function formatOf({ name, parameters }: Choice): Format | undefined {
  const openMetrics = name === 'application/openmetrics-text';
  if (!openMetrics && name !== 'text/plain') return name === '*/*' ? CLASSIC_TEXT : undefined;
  const version = parameters.get('version') ?? (openMetrics ? '1.0.0' : '0.0.4');
  if (!openMetrics && version === '0.0.4') return CLASSIC_TEXT;
  if (openMetrics && version === '0.0.1')
    return { contentType: `${name}; version=0.0.1; charset=utf-8`, openMetrics, utf8: false };
  if (version !== '1.0.0') return undefined;
  const utf8 = parameters.get('escaping') === 'allow-utf-8';
  const contentType = `${name}; version=1.0.0; charset=utf-8; escaping=${utf8 ? 'allow-utf-8' : 'underscores'}`;
  return { contentType, openMetrics, utf8 };
}

/** The best format that both sides know, or else the one that every scraper reads. */
export function negotiate(accept: string | undefined): Format {
  return choicesOf(accept).map(formatOf).find(Boolean) ?? CLASSIC_TEXT;
}

export function acceptsGzip(acceptEncoding: string | undefined): boolean {
  return choicesOf(acceptEncoding).some(({ name }) => name === 'gzip');
}
