import type { OtelInstrumentation } from '@spanlight/bridge';
import { messageOf, warn } from '@spanlight/common';
import { LIBRARIES, type LibraryName } from '@spanlight/instrumentation/internal';
import type { InstrumentationSettings } from '../config/instrumentation.ts';

const PACKAGE = '@opentelemetry/auto-instrumentations-node';

/** The official instrumentation that each of Node's own replaces. Ours names Express's routes too. */
const REPLACED = { http: ['http', 'express', 'router'], fetch: ['undici'], runtime: ['runtime-node'] };

function replacedBy({ builtIns, libraries }: InstrumentationSettings): string[] {
  return [
    ...Object.entries(REPLACED).flatMap(([name, official]) => (name in builtIns ? official : [])),
    ...Object.keys(libraries).flatMap((name) => LIBRARIES[name as LibraryName].official),
  ];
}

/** The application's own official instrumentation, for every library that ours is not on for. */
export function loadOfficialInstrumentation(settings: InstrumentationSettings): OtelInstrumentation[] {
  if (!settings.official) return [];
  const off = replacedBy(settings).map((name) => [
    `@opentelemetry/instrumentation-${name}`,
    { enabled: false },
  ]);
  try {
    const load = process.getBuiltinModule('node:module').createRequire(process.execPath);
    const file = load.resolve(PACKAGE, { paths: [process.argv[1] ?? '.', '.'] });
    return load(file).getNodeAutoInstrumentations(Object.fromEntries(off));
  } catch (error) {
    const [cause] = messageOf(error).split('\n', 1);
    warn(PACKAGE, `"official" in SPANLIGHT_INSTRUMENTATIONS needs ${PACKAGE} in the application: ${cause}`);
    return [];
  }
}
