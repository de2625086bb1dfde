/** Whether `version` is `least` or later. Both are dotted numbers, and a pre-release counts as its release. */
export function isAtLeast(version: string, least: string): boolean {
  const [own, other] = [version, least].map((text) =>
    text.split('.').map((part) => Number.parseInt(part, 10)),
  );
  const differences = other?.map((part, i) => (own?.[i] ?? 0) - part);
  return (differences?.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** Whether this Node has a feature. `since` names its first release in each line, oldest line first. */
export function nodeHas(...since: string[]): boolean {
  const { node } = process.versions;
  const line = since.find((release) => Number.parseInt(release, 10) === Number.parseInt(node, 10));
  return isAtLeast(node, line ?? (since.at(-1) as string));
}
