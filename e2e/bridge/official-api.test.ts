import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { inEveryCell, named } from './matrix.ts';
import { expectWork } from './work.ts';

const REGISTER = ['--import', 'spanlight/register'];

inEveryCell((cell) => {
  test.each([
    ['an ES module under --import', [...REGISTER, 'api/app.js']],
    ['CommonJS under --require', ['--require', 'spanlight/register', 'api/app.cjs']],
    ['an ES module that imports register first', ['api/early-register.js']],
    ['an ES module that took its tracer and logger before register', ['api/late-register.js']],
    ['CommonJS that took its tracer and logger before register', ['api/late-register.cjs']],
    ['an ES module that took its tracer and logger before start()', ['api/late-start.js']],
  ])('the official API delivers three signals and propagates, in %s', async (_, args) => {
    const { stdout } = await cell.runQuietly(args);
    expectWork(cell.receiver, stdout);
  });

  test('the official API reports to Spanlight inside a bundle of both', async () => {
    buildSync({
      absWorkingDir: cell.directory,
      entryPoints: ['api/early-register.js'],
      outfile: 'bundle.js',
      bundle: true,
      platform: 'node',
      format: 'esm',
    });
    const { stdout } = await cell.runQuietly(['bundle.js']);
    expectWork(cell.receiver, stdout);
  });

  test('our API gives the same telemetry as the official one', async () => {
    const { stdout } = await cell.runQuietly([...REGISTER, 'api/our-api.js']);
    expectWork(cell.receiver, stdout);
  });

  test.each(['sdk-first', 'library-first', 'logger-first'])(
    'API 1.9, API 1.10 and api-logs share one trace in one process: %s',
    async (order) => {
      await cell.runQuietly(['api/two-versions.js', order]);
      const spans = cell.receiver.spans();
      const checkout = named(spans, 'checkout');
      expect(checkout).toMatchObject({
        scope: { name: 'library' },
        parentSpanId: named(spans, 'request').spanId,
      });
      expect(cell.receiver.logs()).toMatchObject([{ body: 'paid', spanId: checkout.spanId }]);
      expect(cell.receiver.metrics().map(({ name }) => name)).toContain('orders');
    },
  );

  test('the official diag.setLogger works after start, and hears Spanlight too', async () => {
    const { stdout } = await cell.runQuietly([...REGISTER, 'api/set-logger.js']);
    expect(JSON.parse(stdout)).toEqual({
      accepted: [true, true, true],
      heard: ['first: one', 'second: two', expect.stringMatching(/^third: .*without a name/)],
    });
    expect(cell.receiver.spans()).toMatchObject([{ name: 'still traced' }]);
  });

  test('a signal that is left free takes an official provider afterwards', async () => {
    await cell.runQuietly(['api/mixed-providers.js']);
    const sdkOf = ({ resource }) => resource['telemetry.sdk.name'];
    expect(sdkOf(named(cell.receiver.spans(), 'checkout'))).toBe('spanlight');
    expect(sdkOf(named(cell.receiver.metrics(), 'orders'))).toBe('opentelemetry');
  });
});
