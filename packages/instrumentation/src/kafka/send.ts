import type { KafkaRecord } from './record.ts';

/** The argument of `send` or `sendBatch`. */
export interface SendRequest {
  topic?: unknown;
  messages?: KafkaRecord[];
  topicMessages?: SendRequest[];
}

/** A plain copy that also has the values of a class's getters, which a spread would leave out. */
export function copyOf<Source extends object>(source: Source): Source {
  const copy = { ...source };
  for (
    let type = Object.getPrototypeOf(source);
    type && Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (get !== undefined) copy[name as keyof Source] = source[name as keyof Source];
    }
  }
  return copy;
}

/** A copy of `request` with each record replaced. What is malformed is left for the client to refuse. */
export function mapRecords(
  request: SendRequest,
  replace: (record: KafkaRecord, topic: unknown) => KafkaRecord,
): SendRequest {
  if (Array.isArray(request?.topicMessages)) {
    return {
      ...copyOf(request),
      topicMessages: request.topicMessages.map((one) => mapRecords(one, replace)),
    };
  }
  if (!Array.isArray(request?.messages)) return request;
  const messages = request.messages.map((record) =>
    typeof record === 'object' && record !== null ? replace(record, request.topic ?? record.topic) : record,
  );
  return { ...copyOf(request), messages };
}

/** Where the broker put the first record. */
export function firstReceipt(result: unknown): KafkaRecord {
  const [first] = Array.isArray(result) ? result : ((result as { offsets?: unknown[] })?.offsets ?? []);
  return { partition: first?.partition, offset: first?.baseOffset ?? first?.offset };
}
