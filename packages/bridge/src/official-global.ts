import type { DiagLogger } from '@spanlight/api';
import { applicationApiVersion } from './api-copies.ts';

const SLOTS = ['trace', 'metrics', 'logs', 'propagation', 'context'] as const;
export type Slot = (typeof SLOTS)[number];

/** What all copies of `@opentelemetry/api` share. */
export type OfficialGlobal = { version: string; diag?: DiagLogger } & Partial<Record<Slot, object>>;

const KEY = Symbol.for('opentelemetry.js.api.1');
const globals = globalThis as { [KEY]?: OfficialGlobal };

/** No copy of the API is newer than this. */
const ANY_VERSION = '1.999.0';

/**
 * A copy of the API ignores a global whose version is below its own, which silences a library that brings a
 * newer copy. Yet it writes to the global, even a diagnostic logger, only if the version is exactly its own.
 * A writer looks at the slot just before the version, and a reader after it, so each can be given what it needs.
 */
function createGlobal(knownVersion: string | undefined): OfficialGlobal {
  let writerVersion = knownVersion;
  let mayWrite = false;
  // Empty slots are on the prototype, so that they are watched again after the API has deleted one.
  const emptySlots = {};
  const global: OfficialGlobal = Object.create(emptySlots, {
    version: {
      enumerable: true,
      get(): string {
        if (!mayWrite) return ANY_VERSION;
        mayWrite = false;
        writerVersion ??= applicationApiVersion() ?? ANY_VERSION;
        return writerVersion;
      },
    },
  });
  const watch = (holder: object, name: Slot | 'diag', held?: object): void => {
    Object.defineProperty(holder, name, {
      configurable: true,
      enumerable: held !== undefined,
      get(): object | undefined {
        mayWrite = true;
        return held;
      },
      set(value: object): void {
        // Only the logger may be replaced. The others are read on every call, so they become plain fields.
        if (name === 'diag') watch(global, name, value);
        else
          Object.defineProperty(global, name, {
            value,
            configurable: true,
            enumerable: true,
            writable: true,
          });
      },
    });
  };
  for (const name of [...SLOTS, 'diag'] as const) watch(emptySlots, name);
  return global;
}

/** The official global. Unless an SDK is registered there, it becomes one that every version of the API reads. */
export function officialGlobal(): OfficialGlobal {
  const found = globals[KEY];
  if (found && SLOTS.some((slot) => found[slot] !== undefined)) return found;
  // A copy that has set a logger has also told its version.
  const { diag, version } = found ?? {};
  const global = createGlobal(version);
  if (diag) global.diag = diag;
  globals[KEY] = global;
  return global;
}
