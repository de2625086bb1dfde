import { enableExclusively, type Instrumentation, type Stop } from './subscribe.ts';
import { stoppedWorking } from './unsupported.ts';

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
      stoppedWorking(`${library} is not traced`, error);
    }
    return stops;
  });
  if (!recognised) instrumentation.disable();
  return instrumentation;
}
