import type { InstrumentationScope, Resource } from '@spanlight/sdk';
import { ProtobufWriter } from '../protobuf/writer.ts';
import {
  type EncodedRequest,
  envelop,
  type ResourceGroup,
  resourceHeader,
  type ScopeGroup,
  scopeHeader,
} from './envelope.ts';
import { tidyKeys } from './key-cache.ts';
import { forgetTexts } from './text-cache.ts';

/** The sizes that a request is kept to, in bytes of protobuf. */
export interface SizeLimits {
  /** For a request with one item. */
  readonly alone: number;
  /** For a request with several. */
  readonly shared: number;
}

/** A tag and the longest length. */
const FRAME_BYTES = 6;
/** Kept free for resource attributes that are still being detected. */
const PENDING_RESOURCE_BYTES = 4096;
const MAX_SPARE_WRITERS = 4;
const MAX_SPARE_CAPACITY = 1024 * 1024;

/** Buffers that have grown to the size of a batch are used again, each by one builder at a time. */
const spareWriters: ProtobufWriter[] = [];

/**
 * One export request, filled as items come. For each: `begin`, write it to `writer`, and `commit` if it fits.
 * What is not committed, because it is too large or because it threw, leaves no trace.
 */
export class RequestBuilder {
  writer: ProtobufWriter = spareWriters.pop() ?? new ProtobufWriter(16_384);
  count = 0;
  /** The most that the request can come to. */
  bytes = 0;
  private readonly resources = new Map<Resource, ResourceGroup>();
  private committed = 0;
  private scope: InstrumentationScope | undefined = undefined;
  private group: ScopeGroup | undefined = undefined;
  /** What the current group's headers will add with its first item. */
  private headerBytes = 0;

  constructor(private readonly limits: SizeLimits) {}

  /** Gives how many bytes the next item may take. */
  begin(resource: Resource, scope: InstrumentationScope, alone = this.count === 0): number {
    if (scope !== this.scope || resource !== this.group?.parent.resource) this.select(resource, scope);
    this.writer.at = this.committed;
    return (alone ? this.limits.alone : this.limits.shared) - this.bytes - this.headerBytes;
  }

  /** Keeps what was written since `begin`, which holds `count` items. */
  commit(count: number): void {
    const group = this.group as ScopeGroup;
    const { runs } = group;
    const start = this.committed;
    const end = this.writer.at;
    if (runs.length === 0) group.parent.scopes.push(group);
    if (runs.length > 0 && runs[runs.length - 1] === start) runs[runs.length - 1] = end;
    else runs.push(start, end);
    group.size += end - start;
    this.bytes += end - start + this.headerBytes;
    this.count += count;
    this.committed = end;
    this.headerBytes = 0;
  }

  /** Lets go of the memory that an item which did not fit has claimed. */
  discard(): void {
    if (this.count === 0 && this.writer.capacity > MAX_SPARE_CAPACITY) this.writer = new ProtobufWriter();
  }

  /** The builder must not be used afterwards. */
  finish(): EncodedRequest {
    const { writer } = this;
    writer.at = this.committed;
    const groups = [...this.resources.values()].filter(({ scopes }) => scopes.length > 0);
    const request = envelop(groups, writer);
    tidyKeys();
    forgetTexts();
    if (writer.capacity <= MAX_SPARE_CAPACITY && spareWriters.length < MAX_SPARE_WRITERS)
      spareWriters.push(writer);
    return request;
  }

  private select(resource: Resource, scope: InstrumentationScope): void {
    // A builder that takes nothing may live long, and must not collect the scopes of what it refused.
    if (this.count === 0) this.resources.clear();
    let parent = this.resources.get(resource);
    if (parent === undefined) {
      const pending = resource.asyncAttributesPending === true;
      parent = { resource, pending, header: resourceHeader(resource), lookup: new Map(), scopes: [] };
      this.resources.set(resource, parent);
    }
    let group = parent.lookup.get(scope);
    if (group === undefined) {
      const header = scopeHeader(scope);
      const encoding = header.toString('latin1');
      group = parent.lookup.get(encoding) ?? { header, parent, runs: [], size: header.length };
      parent.lookup.set(scope, group).set(encoding, group);
    }
    this.scope = scope;
    this.group = group;
    this.headerBytes = group.runs.length > 0 ? 0 : FRAME_BYTES + group.header.length;
    if (parent.scopes.length > 0) return;
    this.headerBytes += FRAME_BYTES + parent.header.length;
    if (parent.pending)
      this.headerBytes += Math.min(PENDING_RESOURCE_BYTES, Math.floor(this.limits.shared / 4));
  }
}
