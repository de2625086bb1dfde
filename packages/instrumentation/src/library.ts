import { diag } from '@spanlight/api';
import { enableExclusively, type Instrumentation, type Stop } from './subscribe.ts';

const warned = new Set<string>();

/** Says, once for each library, why its calls are not traced. */
export function leaveAlone(library: string, reason: string): void {
  if (warned.has(library)) return;
  warned.add(library);
  diag.warn(`${library} is not traced: ${reason}`);
}

/**
 * Attaches to a library, one step for each `yield`. A step that throws has met a shape that we do not know, so the
 * earlier steps are undone and the library is left alone. Subscribers ask `isNewest`, so that only one records;
 * wrappers need not, because `wrapMethod` sees to that.
 */
export function instrumentLibrary(
  library: string,
  attach: (isNewest: () => boolean) => Iterable<Stop>,
): Instrumentation {
  const stops: Stop[] = [];
  let recognised = true;
  const instrumentation = enableExclusively(library, (isNewest) => {
    try {
      for (const stop of attach(isNewest)) stops.push(stop);
    } catch (error) {
      recognised = false;
      leaveAlone(library, `this is not a version that Spanlight knows (${(error as Error)?.message})`);
    }
    return stops;
  });
  if (!recognised) instrumentation.disable();
  return instrumentation;
}
