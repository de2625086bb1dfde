import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';

export interface Exit {
  readonly stdout: string;
  readonly stderr: string;
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
}

/** A running Node. Await it for how it ended. */
export interface NodeProcess extends Promise<Exit> {
  readonly pid: number;
  /** The output so far. */
  stdout(): string;
  stderr(): string;
  /** The first line, past or future, that matches. Rejects, with the output, if the process ends without one. */
  waitForLine(pattern: string | RegExp, stream?: 'stdout' | 'stderr'): Promise<string>;
  /** Sends a signal, SIGTERM by default. */
  kill(signal?: NodeJS.Signals): void;
}

export interface RunOptions {
  /** The binary; the one that runs the tests by default. */
  node?: string;
  /** Added to an environment that has no telemetry settings. */
  env?: Record<string, string | undefined>;
  /** `e2e/` by default, where `spanlight` and `@spanlight/*` resolve. */
  cwd?: string;
  /** It is killed after this long, so that a failing test leaves nothing behind; 55 s by default. */
  timeoutMillis?: number;
}

const SETTINGS =
  /^(OTEL_|SPANLIGHT_|AWS_XRAY_|_X_AMZN_|(TRACEPARENT|TRACESTATE|BAGGAGE|NODE_OPTIONS|NO_COLOR|FORCE_COLOR)$)/;

export function runNode(args: readonly string[], options: RunOptions = {}): NodeProcess {
  const { node = process.execPath, cwd = join(import.meta.dirname, '..'), timeoutMillis = 55_000 } = options;
  const inherited = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
  const env = { ...Object.fromEntries(inherited), ...options.env };
  const child = spawn(node, args, { cwd, env, timeout: timeoutMillis, killSignal: 'SIGKILL' });
  const output = { stdout: '', stderr: '' };
  const changes = new EventEmitter();
  let ended = false;
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      output[stream] += text;
      changes.emit('change');
    });
  }
  const exit = once(child, 'close')
    .then(([code, signal]): Exit => ({ ...output, code, signal }))
    .finally(() => {
      ended = true;
      changes.emit('change');
    });

  async function waitForLine(
    pattern: string | RegExp,
    stream: 'stdout' | 'stderr' = 'stdout',
  ): Promise<string> {
    for (;;) {
      const lines = output[stream].split('\n').slice(0, ended ? undefined : -1);
      const line = lines.find((text) =>
        typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text),
      );
      if (line !== undefined) return line;
      if (ended)
        throw new Error(`The process ended without printing ${pattern}:\n${output.stdout}${output.stderr}`);
      await once(changes, 'change');
    }
  }

  return Object.assign(exit, {
    pid: child.pid as number,
    stdout: () => output.stdout,
    stderr: () => output.stderr,
    waitForLine,
    kill: (signal?: NodeJS.Signals) => void child.kill(signal),
  });
}
