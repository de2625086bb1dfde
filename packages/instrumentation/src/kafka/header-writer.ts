import { headerEntries, headerName } from './headers.ts';

/** Returns a copy of `headers` that also holds `added`, in the form that the client expects. */
export type HeaderWriter = (headers: unknown, added: Record<string, string>) => unknown;

function keptEntries(headers: unknown, added: Record<string, string>): [unknown, unknown][] {
  const replaced = new Set<unknown>(Object.keys(added).map(headerName));
  return headerEntries(headers).filter(([key]) => !replaced.has(headerName(key)));
}

type Serializer = (data: unknown) => unknown;
type Serializers = { headerKey?: Serializer; headerValue?: Serializer } | undefined;
type Encoder = (text: string) => unknown;

interface PlatformaticOptions {
  serializers?: Serializers;
  registry?: { getSerializers(): Serializers };
}

const asText: Encoder = (text) => text;
const asBytes: Encoder = (text) => Buffer.from(text);

/** Finds by trial whether a serializer takes text or bytes, preferring what reaches the wire unchanged. */
function encoderFor(serializer: Serializer = (data) => data): Encoder | undefined {
  const sample = 'traceparent';
  const accepted = [asText, asBytes].flatMap((encode) => {
    try {
      const bytes = serializer(encode(sample));
      return Buffer.isBuffer(bytes) ? [{ encode, unchanged: bytes.toString() === sample }] : [];
    } catch {
      return [];
    }
  });
  return (accepted.find(({ unchanged }) => unchanged) ?? accepted[0])?.encode;
}

function platformaticWriter(producer: object): HeaderWriter {
  // The client exports this symbol, but importing it would make the client a dependency.
  const key = Object.getOwnPropertySymbols(producer).find(
    (one) => one.description === 'plt.kafka.base.options',
  );
  const options = key && (producer as Record<symbol, PlatformaticOptions>)[key];
  const serializers = options?.registry?.getSerializers() ?? options?.serializers;
  const encodeName = encoderFor(serializers?.headerKey);
  const encodeValue = encoderFor(serializers?.headerValue);
  if (encodeName === undefined || encodeValue === undefined) {
    throw new TypeError(
      `serializers.${encodeName ? 'headerValue' : 'headerKey'} of the producer must accept a string or a Buffer, so that it can write trace headers`,
    );
  }
  return (headers, added) =>
    new Map([
      ...keptEntries(headers, added),
      ...Object.entries(added).map(([name, value]) => [encodeName(name), encodeValue(value)] as const),
    ]);
}

const kafkaJsWriter: HeaderWriter = (headers, added) => ({
  ...Object.fromEntries(keptEntries(headers, added)),
  ...added,
});

export function headerWriterFor(producer: object): HeaderWriter {
  return 'beginTransaction' in producer && !('sendBatch' in producer)
    ? platformaticWriter(producer)
    : kafkaJsWriter;
}
