/** A library's export of this name, from its namespace or from its default export. */
export function exported<Value>(exports: unknown, name: string): Value | undefined {
  const library = Object(exports);
  return library[name] ?? library.default?.[name];
}

/** The same for a class that must be there. */
export function exportedClass<Instance = object>(exports: unknown, name: string): { prototype: Instance } {
  const value = exported(exports, name);
  if (typeof value !== 'function') throw new TypeError(`it exports no class ${name}`);
  return value;
}
