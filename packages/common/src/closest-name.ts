function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const replace = (above[column] as number) + (a[row] === b[column] ? 0 : 1);
      current.push(Math.min(replace, (above[column + 1] as number) + 1, (current[column] as number) + 1));
    }
    above = current;
  }
  return above[b.length] as number;
}

const plain = (name: string): string => name.slice(0, 100).toLowerCase().replace(/[-_ ]/g, '');

function distance(a: string, b: string): number {
  if (a.replaceAll('s', '') === b.replaceAll('s', '')) return 0;
  return a.includes(b) || b.includes(a) ? Math.abs(a.length - b.length) / 100 : editDistance(a, b);
}

/**
 * The name that `typed` was most likely meant to be, for a "did you mean". Case, separators and plurals count
 * for nothing, so a `maxDistance` of 0 allows just those slips.
 */
export function closestName(
  typed: string,
  names: Iterable<string>,
  maxDistance = Infinity,
): string | undefined {
  const ranked = Array.from(names, (name) => ({ name, away: distance(plain(typed), plain(name)) }));
  return ranked.sort((a, b) => a.away - b.away).find(({ away }) => away <= maxDistance)?.name;
}
