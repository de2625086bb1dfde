import { type ProtobufWriter, type RequestBuilder, writeLogRecord, writeSpan } from '@spanlight/otlp';
import type {
  Batch,
  InstrumentationScope,
  LogRecordExporter,
  Parcel,
  ReadableLogRecord,
  ReadableSpan,
  Resource,
  SpanExporter,
} from '@spanlight/sdk';
import { type Packing, packItems } from '../transport/packing.ts';
import { OtlpExporter, type Packer } from './exporter.ts';
import type { OtlpExporterOptions } from './options.ts';

interface Scoped {
  readonly resource: Resource;
  readonly instrumentationScope: InstrumentationScope;
}

/** Encodes each span or log record as it is added. */
class EncodedBatch<Item extends Scoped> implements Batch<Item> {
  private readonly builder: RequestBuilder;
  private writing = false;

  constructor(
    private readonly packer: Packer,
    private readonly write: (writer: ProtobufWriter, item: Item) => void,
  ) {
    this.builder = packer.open();
  }

  get count(): number {
    return this.builder.count;
  }

  get bytes(): number {
    return this.builder.bytes;
  }

  add(item: Item): boolean {
    // A getter of the item runs the application's code, which may record another into the half-written one.
    if (this.writing) throw new Error('it was recorded while another was being encoded');
    const { builder } = this;
    this.writing = true;
    try {
      const room = builder.begin(item.resource, item.instrumentationScope);
      const { writer } = builder;
      const start = writer.at;
      this.write(writer, item);
      const fits = writer.at - start <= room;
      if (fits) builder.commit(1);
      else builder.discard();
      return fits;
    } finally {
      this.writing = false;
    }
  }

  seal(): Parcel {
    return this.packer.seal(this.builder);
  }
}

/** Exports spans with OTLP: over HTTP as protobuf or JSON, over gRPC, or as JSON Lines. */
export class OtlpSpanExporter extends OtlpExporter<readonly ReadableSpan[]> implements SpanExporter {
  constructor(options: OtlpExporterOptions = {}) {
    super('traces', options);
  }

  /** Lets a processor encode each span as it ends. */
  createBatch(): Batch<ReadableSpan> {
    return new EncodedBatch(this.packer, writeSpan);
  }

  /** @internal */
  protected pack(spans: readonly ReadableSpan[]): Packing {
    return packItems(spans, () => this.createBatch());
  }
}

/** Exports log records with OTLP: over HTTP as protobuf or JSON, over gRPC, or as JSON Lines. */
export class OtlpLogRecordExporter
  extends OtlpExporter<readonly ReadableLogRecord[]>
  implements LogRecordExporter
{
  constructor(options: OtlpExporterOptions = {}) {
    super('logs', options);
  }

  /** Lets a processor encode each record as it is emitted. */
  createBatch(): Batch<ReadableLogRecord> {
    return new EncodedBatch(this.packer, writeLogRecord);
  }

  /** @internal */
  protected pack(records: readonly ReadableLogRecord[]): Packing {
    return packItems(records, () => this.createBatch());
  }
}
