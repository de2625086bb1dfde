import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inEveryCell, named } from './matrix.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('the migration guide shows exactly the programs that are tested', () => {
  const shown = [...read('../../docs/migrating.md').matchAll(/^```js.*\n([^`]*)^```/gm)].map(
    ([, code]) => code,
  );
  const tested = [
    'guide/official.js',
    'guide/spanlight.js',
    'instrumented/auto.cjs',
    'instrumented/auto.mjs',
    'guide/kept-exporter.js',
  ];
  expect(shown).toEqual(tested.map((file) => read(`fixtures/${file}`)));
});

inEveryCell((cell) => {
  const runApp = (setUp) =>
    cell.runQuietly(['--import', `./guide/${setUp}`, 'instrumented/app.cjs'], {
      OTEL_NODE_RESOURCE_DETECTORS: 'env',
    });

  test.each(['official.js', 'spanlight.js'])('the set-up in %s gives the same trace', async (setUp) => {
    await runApp(setUp);
    const spans = cell.receiver.spans();
    const client = spans.find(({ kind }) => kind === 3);
    expect(spans.filter((span) => span !== client)).toMatchObject([
      { kind: 2, parentSpanId: client.spanId, resource: { 'service.name': 'shop' } },
    ]);
    expect(cell.receiver.requests.find(({ signal }) => signal === 'traces').headers['x-team']).toBe('pay');
  });

  test('a kept exporter gets the spans of the built-in instrumentation', async () => {
    await runApp('kept-exporter.js');
    expect(named(cell.receiver.spans(), 'GET /users/:id').kind).toBe(2);
  });
});
