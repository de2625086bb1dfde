import type { InstrumentationScope, Resource } from '@spanlight/sdk';
import { DELIMITED, varintSize } from '../protobuf/wire.ts';
import { ProtobufWriter } from '../protobuf/writer.ts';
import { writeAttributes } from './attributes.ts';
import { giveBack, takeBuffer } from './buffer-pool.ts';
import { writeCount, writeText } from './scalars.ts';

// The requests of all three signals have one layout, with the same field numbers:
//   request { 1: resource group { 1: resource, 3: schema URL, 2: scope group { 1: scope, 3: schema URL, 2: items } } }

/** A complete request. */
export interface EncodedRequest {
  /** The memory that it holds. */
  readonly size: number;
  bytes(): Uint8Array;
  /** Lets a later request have that memory. */
  release(): void;
}

export interface ScopeGroup {
  readonly header: Buffer;
  readonly parent: ResourceGroup;
  /** Where its items are in the buffer: a start and an end for each unbroken run of them. */
  readonly runs: number[];
  size: number;
}

export interface ResourceGroup {
  readonly resource: Resource;
  /** Whether `header` lacks attributes that were still being detected. */
  readonly pending: boolean;
  readonly header: Buffer;
  /** By the scope object, and by its encoding, which finds equal scopes that are different objects. */
  readonly lookup: Map<InstrumentationScope | string, ScopeGroup>;
  /** Those that have items. */
  readonly scopes: ScopeGroup[];
}

/** Resources and scopes do not change, and encoding them for each request would run too seldom to be fast. */
const headers = new WeakMap<object, Buffer>();

export function resourceHeader(resource: Resource): Buffer {
  const known = headers.get(resource);
  if (known !== undefined) return known;
  const writer = new ProtobufWriter();
  const start = writer.begin(1);
  writeAttributes(writer, 1, resource);
  writer.end(start);
  writeText(writer, 3, resource.schemaUrl);
  const header = writer.finish();
  if (!resource.asyncAttributesPending) headers.set(resource, header);
  return header;
}

export function scopeHeader(scope: InstrumentationScope & { droppedAttributesCount?: number }): Buffer {
  const known = headers.get(scope);
  if (known !== undefined) return known;
  const writer = new ProtobufWriter(128);
  const start = writer.begin(1);
  writeText(writer, 1, scope.name);
  writeText(writer, 2, scope.version);
  writeAttributes(writer, 3, scope);
  writeCount(writer, 4, scope.droppedAttributesCount);
  writer.end(start);
  writeText(writer, 3, scope.schemaUrl);
  const header = writer.finish();
  headers.set(scope, header);
  return header;
}

function framed(size: number): number {
  return 1 + varintSize(size) + size;
}

/** Gathers the items of each scope under one header. */
function assemble(groups: readonly ResourceGroup[], items: Buffer): ProtobufWriter {
  const sizes = groups.map(({ header, scopes }) =>
    scopes.reduce((sum, { size }) => sum + framed(size), header.length),
  );
  const total = sizes.reduce((sum, size) => sum + framed(size), 0);
  const request = new ProtobufWriter(takeBuffer(total));
  groups.forEach(({ header, scopes }, index) => {
    request.tag(1, DELIMITED);
    request.rawVarint(sizes[index] as number);
    request.raw(header);
    for (const { header, runs, size } of scopes) {
      request.tag(2, DELIMITED);
      request.rawVarint(size);
      request.raw(header);
      for (let i = 0; i < runs.length; i += 2)
        request.at += items.copy(request.buffer, request.at, runs[i], runs[i + 1]);
    }
  });
  return request;
}

function ready({ buffer, at }: ProtobufWriter): EncodedRequest {
  const bytes = buffer.subarray(0, at);
  return { size: buffer.length, bytes: () => bytes, release: () => giveBack(buffer) };
}

function deferred(groups: readonly ResourceGroup[], items: Buffer): EncodedRequest {
  const detected = (group: ResourceGroup): ResourceGroup => ({
    ...group,
    header: resourceHeader(group.resource),
  });
  return {
    size: items.length,
    bytes: () => ready(assemble(groups.map(detected), items)).bytes(),
    release(): void {},
  };
}

/** Copies the items out of `writer`. A resource that was still being detected is encoded when the request is sent. */
export function envelop(groups: readonly ResourceGroup[], writer: ProtobufWriter): EncodedRequest {
  const pending = groups.some((group) => group.pending);
  return pending ? deferred(groups, writer.finish()) : ready(assemble(groups, writer.buffer));
}
