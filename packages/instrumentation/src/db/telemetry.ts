import {
  type Attributes,
  type BoundRecorder,
  bindAttributes,
  type Histogram,
  type Meter,
  SpanKind,
  type SpanOptions,
  type Tracer,
} from '@spanlight/api';
import { warnOfUnknownOptions } from '@spanlight/common';
import { type InstrumentationOptions, openTelemetryOf } from '../options.ts';
import { VERSION } from '../version.ts';
import { Cache } from './cache.ts';
import type { System } from './failure.ts';

/** The boundaries that the database conventions advise. */
export const BUCKET_SECONDS: number[] = [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10];

/** All that is the same each time that one kind of call goes to one database. */
export interface Operation {
  readonly telemetry: DatabaseTelemetry;
  readonly name: string;
  readonly spanOptions: SpanOptions;
  /** The attributes of its duration. */
  readonly measured: Attributes;
  readonly succeeded: BoundRecorder;
}

/** All that one library records with, resolved once. */
export class DatabaseTelemetry {
  readonly tracer: Tracer;
  readonly meter: Meter;
  readonly duration: Histogram;
  private readonly databases = new Cache<Database>(64_000);
  /** Shared by the databases, so that one limit holds however many there are. */
  readonly operations: Cache<Operation> = new Cache(500_000);

  constructor(
    library: string,
    readonly system: System,
    options: InstrumentationOptions,
  ) {
    warnOfUnknownOptions('A database instrumentation', options, ['openTelemetry']);
    const { tracerProvider, meterProvider } = openTelemetryOf(options);
    const scope = `@spanlight/instrumentation/${library}`;
    this.tracer = tracerProvider.getTracer(scope, VERSION);
    this.meter = meterProvider.getMeter(scope, VERSION);
    this.duration = this.meter.createHistogram('db.client.operation.duration', {
      description: 'Duration of database client operations.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKET_SECONDS },
    });
  }

  /** A Unix socket's path is an address without a port. */
  database(address?: string, port?: number | string, namespace?: number | string): Database {
    const tcpPort = address === undefined || address.startsWith('/') ? undefined : Number(port) || undefined;
    const name = `${address ?? ''}${tcpPort === undefined ? '' : `:${tcpPort}`}/${namespace ?? ''}`;
    return (
      this.databases.get(name) ??
      this.databases.keep(
        name,
        new Database(this, name, {
          'db.system.name': this.system,
          'db.namespace': String(namespace ?? '') || undefined,
          'server.address': address,
          'server.port': tcpPort,
        }),
      )
    );
  }
}

/** One namespace on one server. */
export class Database {
  /** The usual commands, which are then found without building a key. */
  private readonly commands = new Cache<Operation>(16_000);

  constructor(
    private readonly telemetry: DatabaseTelemetry,
    readonly name: string,
    private readonly attributes: Attributes,
  ) {}

  query(summary: string, text: string): Operation {
    const namespace = this.attributes['db.namespace'] ?? this.telemetry.system;
    const operation = this.operation(summary || String(namespace), {
      'db.query.summary': summary || undefined,
    });
    if (text === '') return operation;
    const attributes = { ...operation.measured, 'db.query.text': text };
    return { ...operation, spanOptions: { kind: SpanKind.CLIENT, attributes } };
  }

  command(name: string, collection?: string): Operation {
    const spanName = collection === undefined ? name : `${name} ${collection}`;
    return (
      this.commands.get(spanName) ??
      this.commands.keep(
        spanName,
        this.operation(spanName, { 'db.operation.name': name, 'db.collection.name': collection }),
      )
    );
  }

  private operation(name: string, own: Attributes): Operation {
    const { telemetry } = this;
    const key = `${this.name} ${name}`;
    const known = telemetry.operations.get(key);
    if (known !== undefined) return known;
    const entries = Object.entries({ ...this.attributes, ...own });
    const measured = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    return telemetry.operations.keep(key, {
      telemetry,
      name,
      spanOptions: { kind: SpanKind.CLIENT, attributes: measured },
      measured,
      succeeded: bindAttributes(telemetry.duration, measured),
    });
  }
}
