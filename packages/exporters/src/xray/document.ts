import type { JsonValue } from '../json-value.ts';

export type JsonObject = Record<string, JsonValue | undefined>;

export interface StackFrame {
  path: string;
  line?: number | undefined;
  label: string;
}

export interface Exception {
  id: string;
  type?: string | undefined;
  message?: string | undefined;
  remote: boolean;
  stack: StackFrame[];
  /** How many frames were left out. */
  truncated?: number | undefined;
  /** The id of the exception that caused this one. */
  cause?: string | undefined;
}

/** An X-Ray segment, or a subsegment that is sent alone. */
export interface SegmentDocument {
  name: string;
  id: string;
  trace_id: string;
  parent_id?: string | undefined;
  start_time: number;
  end_time: number;
  type?: 'subsegment' | undefined;
  namespace?: 'aws' | 'remote' | undefined;
  error?: true;
  throttle?: true;
  fault?: true;
  cause?: { exceptions: Exception[] } | undefined;
  origin?: string | undefined;
  service?: JsonObject | undefined;
  user?: string | undefined;
  http?: { request: JsonObject | undefined; response: JsonObject | undefined } | undefined;
  sql?: JsonObject | undefined;
  aws?: JsonObject | undefined;
  annotations?: JsonObject | undefined;
  /** `default` holds the attributes, and `otel` all else that X-Ray has no field for. */
  metadata: { default?: JsonObject | undefined; otel?: JsonObject | undefined };
}

/** The object, unless none of its fields has a value. */
export function unlessEmpty<Fields extends object>(fields: Fields): Fields | undefined {
  return Object.values(fields).some((value) => value !== undefined) ? fields : undefined;
}
