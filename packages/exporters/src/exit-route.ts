import { TIMEOUT } from '@spanlight/common';
import type { Signal } from '@spanlight/otlp';
import type { ExportResult, Parcel } from '@spanlight/sdk';
import type { Handover } from '@spanlight/sdk/internal';
import type { OtlpExporterOptions } from './otlp/options.ts';
import type { Certificates } from './transport/certificates.ts';
import type { RequestHeaders } from './transport/headers.ts';
import type { Transport } from './transport/transport.ts';

/** An exporter's options as plain data, from which another thread builds the same transport. */
export interface Destination {
  readonly format: Signal | 'zipkin';
  readonly options: OtlpExporterOptions;
  /** Stands for an `output` that is the process's stdout or stderr. */
  readonly fd?: number | undefined;
}

/** Turns an exporter's parcels into plain data when the process ends, so that another thread can send them. */
export class ExitRoute {
  /** For the exporter's own transport. A headers function in them remembers what it gave last. */
  readonly options: OtlpExporterOptions;
  private lastHeaders: RequestHeaders | undefined = undefined;
  private destination: Destination | undefined = undefined;
  private certificates: Certificates | undefined = undefined;
  private diverted: Uint8Array[] | undefined = undefined;

  constructor(
    private readonly format: Destination['format'],
    private readonly given: OtlpExporterOptions,
  ) {
    const { headers } = given;
    const remembering = async (): Promise<RequestHeaders> => {
      this.lastHeaders = await (headers as () => RequestHeaders | Promise<RequestHeaders>)();
      return this.lastHeaders;
    };
    this.options = typeof headers === 'function' ? { ...given, headers: remembering } : given;
  }

  /** A parcel shows its request only to a transport, so `handOver` stands in for that. */
  divertible(transport: Transport): Transport {
    this.certificates = transport.certificates;
    return {
      send: (body, ...rest): Promise<ExportResult> =>
        this.diverted?.push(body) ? Promise.resolve(TIMEOUT) : transport.send(body, ...rest),
      close: () => transport.close(),
    };
  }

  handOver(parcel: Parcel): Handover | undefined {
    this.destination ??= this.describe();
    const bodies: Uint8Array[] = [];
    this.diverted = bodies;
    try {
      parcel.send(new AbortController().signal);
    } finally {
      this.diverted = undefined;
    }
    const [body] = bodies;
    return body && { status: 'handed-over', destination: this.destination, body };
  }

  private describe(): Destination {
    const { format } = this;
    const { url, endpoint, output } = this.given;
    if (typeof output === 'string') return { format, options: { output } };
    if (output !== undefined) {
      const { fd, writableLength } = output as { fd?: number; writableLength?: number };
      // Behind text that still waits in the stream, a line would be out of order, or inside a torn one.
      if ((fd === 1 || fd === 2) && writableLength === 0) return { format, options: {}, fd };
      throw new Error('the output stream cannot be written at exit');
    }
    const plain = Object.entries(this.given).filter(([, value]) => typeof value !== 'function');
    const addresses = { url: url && String(url), endpoint: endpoint && String(endpoint) };
    const tls = this.certificates?.toOptions();
    const options = { ...Object.fromEntries(plain), ...addresses, tls, headers: this.headers() };
    return structuredClone({ format, options });
  }

  /** Nothing can be awaited any more, so the last answer of an asynchronous function has to do. */
  private headers(): RequestHeaders {
    const { headers: source = {} } = this.given;
    let headers: RequestHeaders | Promise<RequestHeaders> | undefined =
      typeof source === 'function' ? source() : source;
    if (typeof headers?.then === 'function') {
      headers.then(undefined, () => {});
      headers = this.lastHeaders;
    }
    if (headers === undefined) throw new Error('the headers function has never answered');
    const known = headers as RequestHeaders;
    return Symbol.iterator in known ? Object.fromEntries(known as never) : { ...known };
  }
}
