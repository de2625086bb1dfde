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

/** The name that `typed` was most likely meant to be. Case and separators count for nothing. */
export function nearest(typed: string, names: readonly string[]): string {
  const plain = (name: string): string => name.slice(0, 100).toLowerCase().replace(/[-_ ]/g, '');
  const wanted = plain(typed);
  const distance = (name: string): number =>
    plain(name).includes(wanted) || wanted.includes(plain(name))
      ? Math.abs(plain(name).length - wanted.length) / 100
      : editDistance(wanted, plain(name));
  return names.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}
