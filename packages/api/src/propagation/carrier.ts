import type { TextMapGetter, TextMapSetter } from './types.ts';

/** Reads the properties of a plain object. */
export const defaultTextMapGetter: TextMapGetter = {
  keys: (carrier): string[] => (carrier == null ? [] : Object.keys(carrier)),
  get: (carrier, key): string | string[] | undefined => carrier?.[key],
};

/** Writes the properties of a plain object. */
export const defaultTextMapSetter: TextMapSetter = {
  set(carrier, key, value): void {
    if (carrier != null) carrier[key] = value;
  },
};
