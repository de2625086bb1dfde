/** Sixteen bytes at a time, so up to 15 too many. For so few, a native copy costs several times more. */
export function copy(source: DataView, from: number, target: DataView, to: number, size: number): void {
  for (let i = 0; i < size; i += 16) {
    target.setInt32(to + i, source.getInt32(from + i, true), true);
    target.setInt32(to + i + 4, source.getInt32(from + i + 4, true), true);
    target.setInt32(to + i + 8, source.getInt32(from + i + 8, true), true);
    target.setInt32(to + i + 12, source.getInt32(from + i + 12, true), true);
  }
}
/** V8 takes an access to a view's very last bytes for out of bounds, and then stops inlining that call. */
export function paddedView(size: number): DataView {
  return new DataView(new ArrayBuffer(size + 8));
}
