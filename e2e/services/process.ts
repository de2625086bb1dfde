import { execFile, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Directory } from './directory.ts';

const startTimeoutMs = 150_000;
const stopTimeoutMs = 15_000;
const maxLogLength = 1_000_000;

/** A running server. */
export interface Service {
  readonly pid: number;
  /** The latest of what it wrote to stdout and stderr. */
  logs(): string;
  /** Ends it and resolves once it has gone. Safe to call twice. */
  stop(): Promise<void>;
}

/** A running database server. */
export interface Database extends Service {
  readonly host: string;
  readonly port: number;
  /** With the user, the password and the name of an empty database. */
  readonly url: string;
}

interface Launch {
  name: string;
  command: string;
  args: string[];
  /** Where it runs; removed when it stops. */
  directory: Directory;
  /** What it logs once it serves. */
  ready: RegExp;
  env?: Record<string, string>;
  /** SIGKILL, unless the server has something to hand over before it goes. */
  stopSignal?: NodeJS.Signals;
  /** The account to run as, which only root may choose. */
  user?: string | undefined;
}

/** Starts a server and waits until it is ready. If it never is, the error carries its logs. */
export async function launch(options: Launch): Promise<Service> {
  const { name, command, args, directory, ready, env, user, stopSignal = 'SIGKILL' } = options;
  const child = spawn('setpriv', tiedToThisProcess(command, args, user), {
    cwd: directory.path,
    env: { ...cleanEnvironment(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let logs = '';
  let ending: string | undefined;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      logs = (logs + text).slice(-maxLogLength);
    });
  }
  child.on('error', (error) => {
    logs += `${error.message}\n`;
  });
  const closed = new Promise<void>((resolve) => {
    child.once('close', (code, signal) => {
      ending = signal ?? `code ${code}`;
      resolve();
    });
  });

  async function stop(): Promise<void> {
    child.kill(stopSignal);
    const timer = setTimeout(() => child.kill('SIGKILL'), stopTimeoutMs);
    await closed;
    clearTimeout(timer);
    directory.remove();
  }

  try {
    await waitUntil('it to be ready', () => {
      if (ending) throw new Error(`It ended with ${ending}`);
      return ready.test(logs);
    });
  } catch (error) {
    await stop();
    throw new Error(`${name} did not start. ${(error as Error).message}. Its logs:\n${logs.slice(-8000)}`);
  }
  return { pid: child.pid as number, logs: () => logs, stop };
}

/** Runs a program to its end and returns its stdout. */
export async function run(command: string, args: string[], cwd?: string, user?: string): Promise<string> {
  const options = { cwd, env: cleanEnvironment(), timeout: startTimeoutMs };
  const { stdout } = await promisify(execFile)('setpriv', tiedToThisProcess(command, args, user), options);
  return stdout;
}

/** Polls until the condition holds. An error from the condition ends the wait. */
export async function waitUntil(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + startTimeoutMs;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await sleep(50);
  }
}

// setpriv becomes the command, keeping its pid, and the kernel kills it when this process ends, however it ends.
function tiedToThisProcess(command: string, args: string[], user?: string): string[] {
  const account = user === undefined ? [] : ['--reuid', user, '--regid', user, '--clear-groups'];
  return [...account, '--pdeathsig', 'KILL', '--', command, ...args];
}

// Settings meant for the code under test must not steer a service, nor a proxy carry its traffic away.
function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^OTEL_|_PROXY$/i.test(name)));
}
