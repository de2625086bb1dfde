import { join } from 'node:path';
import { expect, test } from 'vitest';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const RESOLVERS = { SPANLIGHT_GRAPHQL_RESOLVERS: 'true' };

/** Each span below a case, as its path of names and the type of its error. */
function pathsOf(spans) {
  const pathOf = ({ name, parentSpanId }) =>
    parentSpanId ? `${pathOf(spans.find(({ spanId }) => spanId === parentSpanId))} > ${name}` : name;
  const failure = ({ status, attributes }) => (status?.code === 2 ? ` ! ${attributes['error.type']}` : '');
  return spans
    .filter((span) => span.parentSpanId)
    .map((span) => pathOf(span) + failure(span))
    .sort();
}

const OPERATIONS = [
  'chosen > query',
  'events > subscription',
  'events > subscription',
  'failing > mutation ! E_CARD',
  'named > query',
  'thenable > query',
  'unknown > GraphQL Operation ! GraphQLError',
  'variable > mutation ! GraphQLError',
];

test.each(CELLS)('the $versions graphql from $extension on $name', async ({ versions, extension, node }) => {
  const { spans, stdout } = await run(versions, [...REGISTER, `graphql.${extension}`], {
    node,
    env: RESOLVERS,
  });
  expect(pathsOf(spans)).toEqual(
    [
      ...OPERATIONS,
      'chosen > query > resolve Query.plain',
      'events > subscription > resolve Subscription.tick',
      'events > subscription > resolve Subscription.tick',
      'failing > mutation > resolve Mutation.pay ! E_CARD',
      'named > query > resolve Query.user',
      'named > query > resolve Query.user > load',
      'named > query > resolve User.age',
      'thenable > query > resolve Query.lazy',
    ].sort(),
  );
  expect(spans.find(({ name }) => name === 'resolve User.age').attributes).toEqual({
    'graphql.parent.name': 'User',
    'graphql.field.name': 'age',
    'graphql.field.path': 'me.age',
  });
  expect(JSON.stringify(spans)).not.toContain('SECRET');
  expect(JSON.parse(stdout)[2]).toEqual({ data: { lazy: 1 } });
});

test.each(['oldest', 'newest'])(
  'by default the %s graphql gives one span, and the same results',
  async (versions) => {
    const { spans, stdout } = await run(versions, [...REGISTER, 'graphql.cjs']);
    expect(pathsOf(spans)).toEqual([...OPERATIONS, 'named > query > load'].sort());
    expect(spans.flatMap(({ attributes }) => attributes['graphql.operation.name'] ?? []).sort()).toEqual([
      'B',
      'Find',
      'Ticks',
      'Ticks',
    ]);
    expect(stdout).toBe((await run(versions, ['graphql.cjs'])).stdout);
  },
);

test('beside the official instrumentation an operation has one span, whose attributes include ours', async () => {
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'graphql' };
  const find = ({ spans }) =>
    spans.filter(({ attributes }) => attributes['graphql.operation.name'] === 'Find');
  const [ours] = find(await run('oldest', [...REGISTER, 'graphql.cjs']));
  const both = find(await run('oldest', ['--require', './official.cjs', 'graphql.cjs'], { env }));
  expect(both).toMatchObject([{ name: 'query Find', kind: ours.kind }]);
  expect(both[0].attributes).toEqual({ ...ours.attributes, 'graphql.source': expect.any(String) });
});

test('Apollo Server, Mercurius and Yoga', async () => {
  const { spans, stdout } = await run('companions', [...REGISTER, 'servers.mjs'], { env: RESOLVERS });
  expect(JSON.parse(stdout)).toEqual(['hi', 'hi', 'hi']);
  expect(pathsOf(spans)).toEqual(Array(3).fill('query > resolve Query.hello'));
  expect(spans.flatMap(({ attributes }) => attributes['graphql.operation.name'] ?? [])).toEqual([
    'Apollo',
    'Mercurius',
    'Yoga',
  ]);
  expect(JSON.stringify(spans)).not.toContain('SECRET');
});
