import { RequestBuilder, type Signal, type SizeLimits } from '@spanlight/otlp';
import type { ExportResult, Parcel } from '@spanlight/sdk';
import { maxRequestBytesOption } from '../transport/options.ts';
import { RequestExporter } from '../transport/request-exporter.ts';
import { OtlpClient } from './client.ts';
import type { OtlpExporterOptions } from './options.ts';

/** Encodes requests within the size limit, and ties them to the client that sends them. */
export class Packer {
  readonly client: OtlpClient;
  private readonly limits: SizeLimits;

  constructor(signal: Signal, options: OtlpExporterOptions) {
    const maxRequestBytes = maxRequestBytesOption(options);
    this.client = new OtlpClient(signal, { ...options, maxRequestBytes });
    this.limits = { alone: maxRequestBytes, shared: Math.floor(maxRequestBytes / this.client.expansion) };
  }

  open(): RequestBuilder {
    return new RequestBuilder(this.limits);
  }

  seal(builder: RequestBuilder): Parcel {
    const { client } = this;
    const request = builder.finish();
    return {
      count: builder.count,
      bytes: request.size,
      async send(signal): Promise<ExportResult> {
        const result = await client.send(request.bytes(), signal);
        // After any other ending the parcel may be sent again.
        if (result.status === 'success' && !signal?.aborted) request.release();
        return result;
      },
    };
  }
}

/** The semantic conventions' words in `otel.component.type`. */
const CHANNELS = { 'http/protobuf': 'http', 'http/json': 'http_json', grpc: 'grpc' };
const ITEMS = { traces: 'span', metrics: 'metric', logs: 'log' };

/** What the exporters of the three signals share. */
export abstract class OtlpExporter<Payload> extends RequestExporter<Payload> {
  /** How many requests may be in flight at once. */
  readonly concurrency: number;
  /** Its name in the SDK's own metrics, such as `otlp_http_span_exporter`. */
  readonly componentType: string;
  /** @internal */
  protected readonly packer: Packer;

  constructor(signal: Signal, options: OtlpExporterOptions) {
    super();
    this.packer = new Packer(signal, options);
    this.concurrency = this.packer.client.concurrency;
    const { protocol = 'http/protobuf', output } = options;
    const channel = output === undefined ? CHANNELS[protocol] : 'file';
    this.componentType = `otlp_${channel}_${ITEMS[signal]}_exporter`;
  }

  /** @internal */
  protected close(): void {
    this.packer.client.close();
  }
}
