import { diag } from '@spanlight/api';

const warned = new Set<string>();

/** Says once that an undocumented part of Node or of a library is not as we know it, and what is lost by that. */
export function stoppedWorking(loss: string, cause: unknown): void {
  if (warned.has(loss)) return;
  warned.add(loss);
  diag.warn(`${loss}: this is not a version that Spanlight knows (${(cause as Error)?.message ?? cause})`);
}
