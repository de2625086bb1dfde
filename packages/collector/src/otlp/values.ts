import type { ProtobufReader } from '@spanlight/exporters/internal';

// These read messages that have been checked. As in all protobuf, the last of a field that comes twice wins.

function readScalars(array: ProtobufReader): unknown[] {
  const values: unknown[] = [];
  while (array.next()) {
    if (array.field === 1) values.push(readValue(array.message()));
    else array.skip();
  }
  return values;
}

/** An `AnyValue` as far as it can be compared with text: a string, boolean, bigint, number or array. */
function readValue(any: ProtobufReader): unknown {
  let value: unknown;
  while (any.next()) {
    if (any.field === 1) value = any.string();
    else if (any.field === 2) value = any.uint64() !== 0n;
    else if (any.field === 3) value = any.int64();
    else if (any.field === 4) value = any.double();
    else if (any.field === 5) value = readScalars(any.message());
    else any.skip();
  }
  return value;
}

export function readKeyValue(pair: ProtobufReader): { key: string; value: unknown } {
  let key = '';
  let value: unknown;
  while (pair.next()) {
    if (pair.field === 1) key = pair.string();
    else if (pair.field === 2) value = readValue(pair.message());
    else pair.skip();
  }
  return { key, value };
}

/** The values that `key` has among the attributes in field `field` of a message, with arrays spread out. */
export function findAttribute(message: ProtobufReader, field: number, key: string): unknown[] {
  let values: unknown[] = [];
  while (message.next()) {
    const pair = message.field === field ? readKeyValue(message.message()) : message.skip();
    if (pair?.key === key) values = values.concat(pair.value);
  }
  return values;
}
