import { ProtobufReader } from './protobuf/reader.ts';
import { ProtobufWriter } from './protobuf/writer.ts';
import type { Signal } from './signals.ts';

/** For each level of a request, the fields that lead to its items. */
type Path = readonly (readonly number[])[];

/** Resource groups, their scope groups, and what those hold. */
const TO_ITEMS: Path = [[1], [2], [2]];
/** On from a metric to its data, of whichever type, and to that one's points. */
const TO_POINTS: Path = [...TO_ITEMS, [5, 7, 9, 10, 11], [1]];

/** Copies a message with only the items that `keeps` picks and no group that is left empty. Gives their number. */
function copy(reader: ProtobufReader, writer: ProtobufWriter, path: Path, keeps: () => boolean): number {
  const [fields, ...deeper] = path;
  let kept = 0;
  for (let start = reader.at; reader.next(); start = reader.at) {
    const isOnPath = fields?.includes(reader.field);
    if (isOnPath && deeper.length > 0) {
      const before = writer.at;
      const opened = writer.begin(reader.field);
      const within = copy(reader.message(), writer, deeper, keeps);
      if (within > 0) writer.end(opened);
      else writer.at = before;
      kept += within;
      continue;
    }
    reader.skip();
    if (isOnPath && !keeps()) continue;
    writer.raw(reader.buffer.subarray(start, reader.at));
    if (isOnPath) kept++;
  }
  return kept;
}

/** Cuts a valid request of `count` spans, log records or data points into two, each with its resources and scopes. */
export function halveRequest(
  signal: Signal,
  request: Uint8Array,
  count: number,
): { request: Uint8Array; count: number }[] {
  const path = signal === 'metrics' ? TO_POINTS : TO_ITEMS;
  return [true, false].map((isFirst) => {
    const writer = new ProtobufWriter(request.length);
    let index = 0;
    const kept = copy(new ProtobufReader(request), writer, path, () => index++ < count / 2 === isFirst);
    return { request: writer.finish(), count: kept };
  });
}
