// What stands in for Node's timers and clock when a test runner has faked them before we load.
import type { Timer } from './types.ts';

/** Sinon's fakes, which Jest and Vitest use, carry their clock. Those of node:test are marked, or bound methods. */
export function isFake(given: { readonly name: string }): boolean {
  return (
    'clock' in given || 'isMock' in given || '_isMockFunction' in given || given.name.startsWith('bound #')
  );
}

/** A socket's idle timeout is a real timer that no fake reaches, and the socket need not be connected. */
export class SocketTimer implements Timer {
  private readonly socket = new (process.getBuiltinModule('node:net').Socket)();
  private isOver = false;
  /** That timer never holds the process, so a port with a listener does. */
  private hold: InstanceType<typeof import('node:worker_threads').MessagePort> | undefined;

  constructor(callback: () => void, millis: number) {
    this.socket.setTimeout(Math.max(millis, 1), () => {
      this.clear();
      callback();
    });
    this.ref();
  }

  ref(): this {
    if (this.isOver || this.hold) return this;
    this.hold = new (process.getBuiltinModule('node:worker_threads').MessageChannel)().port1;
    this.hold.on('message', () => {});
    return this;
  }

  unref(): this {
    this.hold?.close();
    this.hold = undefined;
    return this;
  }

  /** The timer itself runs out unheard, because Node might clear it with the fake `clearTimeout`. */
  clear(): void {
    this.isOver = true;
    this.socket.removeAllListeners('timeout');
    this.unref();
  }
}

/** A new context has a `Date` of its own. */
export function untouchedDateNow(): () => number {
  return process.getBuiltinModule('node:vm').runInNewContext('Date.now');
}

/** Sinon puts its `now` on the object, in front of the one that it inherits. */
export function untouchedNow(performance: { now(): number }): () => number {
  return (Object.getPrototypeOf(performance).now ?? performance.now).bind(performance);
}
