const skeletonOf = (name: string): string => name.toLowerCase().replace(/[_s]/g, '');

/** The known name that differs from `typed` only by case, underscores or a plural, which are the usual slips. */
export function meantBy(typed: string, known: Iterable<string>): string | undefined {
  return [...known].find((name) => skeletonOf(name) === skeletonOf(typed));
}
