import fc from 'fast-check';

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const refuse = () => {
  throw new Error('unreadable');
};

// Made on demand, because the test library itself cannot look at some of them.
const hostile = fc.constantFrom(
  revoked,
  () => new Proxy({}, { get: refuse, ownKeys: refuse, getPrototypeOf: refuse }),
  () => ({ toString: refuse, toJSON: refuse }),
  () => Object.create(null),
  () => Symbol('symbol'),
  () => refuse,
  () => '\ud800',
  () => new Error('error', { cause: revoked() }),
  () => new Date(Number.NaN),
  () => new Array(2 ** 31),
);
const anything = fc.anything({
  withBigInt: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withDate: true,
  withBoxedValues: true,
  withNullPrototype: true,
});
const value = fc.oneof(
  hostile,
  anything.map((each) => () => each),
);

/** Three functions, each of which makes a value of any kind. */
export const values = fc.array(value, { minLength: 3, maxLength: 3 });
