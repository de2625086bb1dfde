import { diag } from './diag.ts';
import { FORWARDS, register, type Slots, unlessForwarding } from './registry.ts';

const TITLES = {
  logs: 'logger provider',
  metrics: 'meter provider',
  propagation: 'propagator',
  trace: 'tracer provider',
};

/** Sets one global, once. A rival is refused aloud, since what it was to record would vanish unnoticed. */
export function setGlobal<Name extends keyof typeof TITLES>(
  name: Name,
  value: NonNullable<Slots[Name]>,
): boolean {
  if (register(name, unlessForwarding(value) ?? value)) return true;
  if (!(FORWARDS in value)) diag.error(`The global ${TITLES[name]} is already set, and stays as it is`);
  return false;
}
