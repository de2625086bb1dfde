/** Where a stand-in for a provider or an observable instrument keeps the real one. The API has this key too. */
export const FORWARDS: unique symbol = Symbol.for('spanlight.api.forwards');

/** What `given` stands in for, or else itself. */
export function behindStandIn<Value>(given: Value): Value {
  return (given as { [FORWARDS]?: Value } | undefined)?.[FORWARDS] ?? given;
}
