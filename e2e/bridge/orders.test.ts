import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { home, inEveryCell, named } from './matrix.ts';

const COPIES = ['1.9', '1.10 required', '1.10 imported'];
const STEPS = ['take', 'use', 'log', 'setLogger', 'setContextManager', 'setMeterProvider'];

const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.constantFrom(...COPIES)), { maxLength: 6 });
const anyOrder = fc.tuple(steps, steps).map(([before, after]) => [...before, ['start'], ...after]);

/** Until Spanlight starts, only the version that wrote first may write. From then on, any may. */
function acceptedIn(order) {
  const filled = new Set();
  let writer;
  return order.map(([step, copy]) => {
    if (step === 'start') {
      writer = 'any';
      filled.add('setContextManager');
      return true;
    }
    if (!step.startsWith('set')) return null;
    const [version] = copy.split(' ');
    writer ??= version;
    if (filled.has(step) || (writer !== 'any' && writer !== version)) return false;
    if (step !== 'setLogger') filled.add(step);
    return true;
  });
}

inEveryCell((cell) => {
  test('API 1.9 and both builds of 1.10 share one SDK, in whatever order they are used', async () => {
    const orders = fc.sample(anyOrder, 80);
    const file = join(cell.directory, 'orders.json');
    writeFileSync(file, JSON.stringify({ homes: { v2: home('v2'), v3: home('v3') }, orders }));
    const results = JSON.parse((await cell.runQuietly(['api/orders.js', file])).stdout);

    for (const [i, order] of orders.entries()) {
      const accepted = acceptedIn(order);
      const logger = order.findLastIndex(([step], at) => step === 'setLogger' && accepted[at]);
      const start = order.findIndex(([step]) => step === 'start');
      const refusals = accepted.slice(start).filter((each) => each === false);
      expect(results[i], order.join('; ')).toEqual({
        accepted,
        warnings: refusals.map(() =>
          expect.stringMatching(/refused a call of setGlobal\w+\(\): one is registered/),
        ),
        heard: logger < 0 ? [] : COPIES.map((copy) => `${logger}: ${copy}`),
        spans: COPIES.map((copy, at) => [copy, COPIES[at - 1] ?? null]).reverse(),
        logs: COPIES.map((copy) => [copy, copy]),
      });
    }
  });

  const REGISTER = ['--import', 'spanlight/register'];
  test.each([
    ['--import', ['--import', './api/take-early.js', ...REGISTER], {}],
    ['--require', [...REGISTER, '--require', './api/take-early.js'], {}],
    ['NODE_OPTIONS', REGISTER, { NODE_OPTIONS: '--import=./api/take-early.js' }],
  ])('tracers and loggers of both versions record when %s has taken them first', async (_, flags, env) => {
    await cell.runQuietly([...flags, 'api/use-late.js'], { ...env, NODE_NO_WARNINGS: '1' });
    const scopes = (items) => items.map(({ scope }) => scope.name).sort();
    expect(scopes(cell.receiver.spans())).toEqual(['library', 'library', 'shop', 'shop']);
    expect(scopes(cell.receiver.logs())).toEqual(['library', 'shop']);
  });

  test("the application's tracer starts working without an inspector too", async () => {
    const script = `
      const { getBuiltinModule } = process;
      process.getBuiltinModule = (name) => (name === 'node:inspector' ? undefined : getBuiltinModule(name));
      await import('./api/late-start.js');`;
    await cell.runQuietly(['--input-type=module', '--eval', script]);
    expect(named(cell.receiver.spans(), 'checkout').scope.name).toBe('shop');
  });

  test('in a bundle that stands alone, a logger that cannot be set is reported', async () => {
    const contents = `
      import 'spanlight/register';
      import { diag, trace } from '@opentelemetry/api';
      console.log(diag.setLogger(console));
      trace.getTracer('shop').startSpan('still traced').end();`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: cell.directory },
      bundle: true,
      platform: 'node',
      format: 'esm',
      write: false,
    });
    const { stdout, stderr } = await cell.runAlone(outputFiles[0].text);
    expect(stdout).toBe('false\n');
    expect(stderr).toMatch(/refused a call of setLogger\(\).*before Spanlight starts/);
    expect(cell.receiver.spans()).toMatchObject([{ name: 'still traced' }]);
  });
});
