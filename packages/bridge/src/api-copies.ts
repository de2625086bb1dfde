import { createRequire } from 'node:module';
import type { LoggerProvider, TracerProvider } from '@spanlight/api';

/** A loaded copy of `@opentelemetry/api` or `api-logs`. Until an SDK is set, its providers are proxies. */
export interface ApiCopy {
  trace?: { getTracerProvider(): { setDelegate?(provider: TracerProvider): void } };
  logs?: { getLoggerProvider(): { _setDelegate?(provider: LoggerProvider): void } };
}

/** The copy of `@opentelemetry/api` that the application's entry point resolves. */
interface InstalledApi {
  readonly version: string;
  /** The file that `import` gets, in the releases where that is not the one that `require` gets. */
  readonly esModule: string | undefined;
}

const COMMONJS_ENTRY =
  /@opentelemetry[\\/]api(-logs)?[\\/](build[\\/]src[\\/]index\.js|dist[\\/]index\.cjs)$/;
const COMMONJS_VERSION = /@opentelemetry[\\/]api[\\/](build[\\/]src[\\/]version\.js|dist[\\/]version\.cjs)$/;

// A CommonJS bundle has no import.meta, and nothing here resolves a relative name.
const load = (): NodeJS.Require => createRequire(process.execPath);

function startingPoints(): string[] {
  const { realpathSync } = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  const script = process.argv[1];
  // The entry may be a link in .bin, lack its extension, or be no file at all.
  const candidates = [
    () => dirname(realpathSync.native(script as string)),
    () => realpathSync.native(dirname(script as string)),
    () => process.cwd(),
  ];
  const found = candidates.flatMap((candidate) => {
    try {
      return candidate();
    } catch {
      return [];
    }
  });
  // An entry among the dependencies is a launcher, whose own copy of the API says less than the project's.
  const rank = (directory: string): number => Number(directory.includes('node_modules'));
  return [...new Set(found)].sort((a, b) => rank(a) - rank(b));
}

/** Reads one manifest and loads no code. Finds nothing beside a bundle. */
function installedApi(): InstalledApi | undefined {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
  const { dirname, join } = process.getBuiltinModule('node:path');
  try {
    for (const start of startingPoints()) {
      for (let directory = start, below = ''; directory !== below; directory = dirname(directory)) {
        below = directory;
        const home = join(directory, 'node_modules/@opentelemetry/api');
        if (!existsSync(join(home, 'package.json'))) continue;
        const { version, exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
        const imported = exports?.['.']?.default?.default;
        if (/^1\.\d+\.\d+$/.test(version)) return { version, esModule: imported && join(home, imported) };
      }
    }
  } catch {
    // A process that may not read these files is treated like a bundle.
  }
  return undefined;
}

function loadedModules<Exports>(pattern: RegExp): Exports[] {
  const { cache } = load();
  return Object.keys(cache).flatMap((file) => (pattern.test(file) ? (cache[file]?.exports ?? []) : []));
}

/** The version of the API that the application has installed, or else of the first that a dependency loaded. */
export function applicationApiVersion(): string | undefined {
  return installedApi()?.version ?? loadedModules<{ VERSION: string }>(COMMONJS_VERSION)[0]?.VERSION;
}

/** The CommonJS copies that are already loaded, however deeply nested. */
export function loadedCopies(): ApiCopy[] {
  return loadedModules(COMMONJS_ENTRY);
}

/** Node does not tell which ES modules are loaded, so this loads the copy if the application has not. */
export function esModuleCopy(): ApiCopy[] {
  const esModule = installedApi()?.esModule;
  try {
    return esModule === undefined ? [] : [load()(esModule)];
  } catch {
    // It is still being loaded, so nobody has taken a tracer from it.
    return [];
  }
}
