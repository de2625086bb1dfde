type Fields = Record<string, unknown>;

/** One export of a library, given its namespace or its default export. Throws if there is none. */
export function exported<Value>(library: unknown, name: string): Value {
  const { [name]: own, default: fallback } = Object(library) as Fields;
  const value = own ?? (Object(fallback) as Fields)[name];
  if (value === undefined) throw new TypeError(`it does not export ${name}`);
  return value as Value;
}

/** The prototype on which the instances of a class find a method, so that its other subclasses are covered too. */
export function ownerOf(type: { prototype: object }, method: string): object {
  let owner: object | null = type.prototype;
  while (owner !== null && !Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
  return owner ?? type.prototype;
}

export interface Class {
  prototype: object;
}
