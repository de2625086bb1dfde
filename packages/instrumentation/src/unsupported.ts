import { diag } from '@spanlight/api';

const warned = new Set<string>();

function warnOnce(loss: string, reason: string): void {
  if (warned.has(loss)) return;
  warned.add(loss);
  diag.warn(`${loss}: ${reason}`);
}

/** Says, once for each library, why its calls are not traced. */
export function leaveAlone(library: string, reason: string): void {
  warnOnce(`${library} is not traced`, reason);
}

/** Says once that an undocumented part of Node or of a library is not as we know it, and what is lost by that. */
export function stoppedWorking(loss: string, cause: unknown): void {
  warnOnce(loss, `this is not a version that Spanlight knows (${(cause as Error)?.message ?? cause})`);
}
