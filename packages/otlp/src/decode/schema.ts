import type { Signal } from '../signals.ts';

/** The protobuf types that OTLP uses, and its ids, which are bytes that JSON writes in hex. */
export type Scalar =
  | 'string'
  | 'bytes'
  | 'traceId'
  | 'spanId'
  | 'bool'
  | 'double'
  | 'enum'
  | 'uint32'
  | 'sint32'
  | 'fixed32'
  | 'int64'
  | 'uint64'
  | 'fixed64'
  | 'sfixed64';

export interface Field {
  readonly number: number;
  /** As in JSON. */
  readonly name: string;
  readonly type: Scalar | Message;
  readonly repeated: boolean;
}

type Fields = Record<string, [number: number, type: Scalar | Message | [Scalar | Message]]>;

/** The fields of one message type. In a declaration, a type in brackets is repeated. */
export class Message {
  readonly byNumber = new Map<number, Field>();
  readonly byName = new Map<string, Field>();
  /** The fields of which only one may be set. No OTLP message has two such groups. */
  readonly oneOf: string[] = [];

  constructor(fields: Fields = {}, oneOf: Fields = {}) {
    this.declare(fields, oneOf);
  }

  declare(fields: Fields, oneOf: Fields): void {
    this.oneOf.push(...Object.keys(oneOf));
    for (const [name, [number, type]] of Object.entries({ ...fields, ...oneOf })) {
      const repeated = Array.isArray(type);
      const field = { number, name, type: repeated ? type[0] : type, repeated };
      this.byNumber.set(number, field);
      // OTLP forbids the names of the .proto files, but to ignore them would lose a sender's data in silence.
      this.byName.set(name, field).set(
        name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
        field,
      );
    }
  }
}

/** Messages within messages. An attribute value at the SDK's greatest depth, 64 maps, needs about 200. */
export const MAX_DEPTH = 256;

const AnyValue = new Message();
const KeyValue = new Message({ key: [1, 'string'], value: [2, AnyValue] });
AnyValue.declare(
  {},
  {
    stringValue: [1, 'string'],
    boolValue: [2, 'bool'],
    intValue: [3, 'int64'],
    doubleValue: [4, 'double'],
    arrayValue: [5, new Message({ values: [1, [AnyValue]] })],
    kvlistValue: [6, new Message({ values: [1, [KeyValue]] })],
    bytesValue: [7, 'bytes'],
  },
);

/** Attributes, with the count of dropped ones in the next field. */
function attributes(number: number): Fields {
  return { attributes: [number, [KeyValue]], droppedAttributesCount: [number + 1, 'uint32'] };
}

const EntityRef = new Message({
  schemaUrl: [1, 'string'],
  type: [2, 'string'],
  idKeys: [3, ['string']],
  descriptionKeys: [4, ['string']],
});
const Resource = new Message({ ...attributes(1), entityRefs: [3, [EntityRef]] });
const Scope = new Message({ name: [1, 'string'], version: [2, 'string'], ...attributes(3) });

const spanContext: Fields = { traceId: [1, 'traceId'], spanId: [2, 'spanId'], traceState: [3, 'string'] };
const Span = new Message({
  ...spanContext,
  parentSpanId: [4, 'spanId'],
  name: [5, 'string'],
  kind: [6, 'enum'],
  startTimeUnixNano: [7, 'fixed64'],
  endTimeUnixNano: [8, 'fixed64'],
  ...attributes(9),
  events: [11, [new Message({ timeUnixNano: [1, 'fixed64'], name: [2, 'string'], ...attributes(3) })]],
  droppedEventsCount: [12, 'uint32'],
  links: [13, [new Message({ ...spanContext, ...attributes(4), flags: [6, 'fixed32'] })]],
  droppedLinksCount: [14, 'uint32'],
  status: [15, new Message({ message: [2, 'string'], code: [3, 'enum'] })],
  flags: [16, 'fixed32'],
});

const LogRecord = new Message({
  timeUnixNano: [1, 'fixed64'],
  severityNumber: [2, 'enum'],
  severityText: [3, 'string'],
  body: [5, AnyValue],
  ...attributes(6),
  flags: [8, 'fixed32'],
  traceId: [9, 'traceId'],
  spanId: [10, 'spanId'],
  observedTimeUnixNano: [11, 'fixed64'],
  eventName: [12, 'string'],
});

const Exemplar = new Message(
  {
    timeUnixNano: [2, 'fixed64'],
    spanId: [4, 'spanId'],
    traceId: [5, 'traceId'],
    filteredAttributes: [7, [KeyValue]],
  },
  { asDouble: [3, 'double'], asInt: [6, 'sfixed64'] },
);
const interval: Fields = { startTimeUnixNano: [2, 'fixed64'], timeUnixNano: [3, 'fixed64'] };
const distribution: Fields = { ...interval, count: [4, 'fixed64'], sum: [5, 'double'] };
const NumberPoint = new Message(
  { ...interval, exemplars: [5, [Exemplar]], attributes: [7, [KeyValue]], flags: [8, 'uint32'] },
  { asDouble: [4, 'double'], asInt: [6, 'sfixed64'] },
);
const HistogramPoint = new Message({
  ...distribution,
  bucketCounts: [6, ['fixed64']],
  explicitBounds: [7, ['double']],
  exemplars: [8, [Exemplar]],
  attributes: [9, [KeyValue]],
  flags: [10, 'uint32'],
  min: [11, 'double'],
  max: [12, 'double'],
});
const Buckets = new Message({ offset: [1, 'sint32'], bucketCounts: [2, ['uint64']] });
const ExponentialPoint = new Message({
  attributes: [1, [KeyValue]],
  ...distribution,
  scale: [6, 'sint32'],
  zeroCount: [7, 'fixed64'],
  positive: [8, Buckets],
  negative: [9, Buckets],
  flags: [10, 'uint32'],
  exemplars: [11, [Exemplar]],
  min: [12, 'double'],
  max: [13, 'double'],
  zeroThreshold: [14, 'double'],
});
const SummaryPoint = new Message({
  ...distribution,
  quantileValues: [6, [new Message({ quantile: [1, 'double'], value: [2, 'double'] })]],
  attributes: [7, [KeyValue]],
  flags: [8, 'uint32'],
});
const temporality: Fields = { aggregationTemporality: [2, 'enum'] };
const Metric = new Message(
  { name: [1, 'string'], description: [2, 'string'], unit: [3, 'string'], metadata: [12, [KeyValue]] },
  {
    gauge: [5, new Message({ dataPoints: [1, [NumberPoint]] })],
    sum: [7, new Message({ dataPoints: [1, [NumberPoint]], ...temporality, isMonotonic: [3, 'bool'] })],
    histogram: [9, new Message({ dataPoints: [1, [HistogramPoint]], ...temporality })],
    exponentialHistogram: [10, new Message({ dataPoints: [1, [ExponentialPoint]], ...temporality })],
    summary: [11, new Message({ dataPoints: [1, [SummaryPoint]] })],
  },
);

function request(resources: string, scopes: string, items: string, item: Message): Message {
  const ofScope = new Message({ scope: [1, Scope], [items]: [2, [item]], schemaUrl: [3, 'string'] });
  const ofResource = new Message({
    resource: [1, Resource],
    [scopes]: [2, [ofScope]],
    schemaUrl: [3, 'string'],
  });
  return new Message({ [resources]: [1, [ofResource]] });
}

/** The export request of each signal. */
export const REQUESTS: Readonly<Record<Signal, Message>> = {
  traces: request('resourceSpans', 'scopeSpans', 'spans', Span),
  metrics: request('resourceMetrics', 'scopeMetrics', 'metrics', Metric),
  logs: request('resourceLogs', 'scopeLogs', 'logRecords', LogRecord),
};
