import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serverOf } from '../../../packages/instrumentation/src/rpc/grpc-client.ts';
import { node24, startGrpcReceiver } from '../../support/index.ts';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const [INTERNAL, SERVER, CLIENT] = [1, 2, 3];
const KINDS = ['Get', 'Upload', 'List', 'Chat'];

const find = (spans, kind, method) => spans.find((span) => span.kind === kind && span.name.endsWith(method));
const outcomeOf = ({ attributes, status }) =>
  `${attributes['rpc.status_code']}${status?.code === 2 ? ' fails' : ''}`;

it.each(CELLS)(
  'the $versions grpc-js is traced on $name in $extension',
  async ({ node, versions, extension }) => {
    const { spans, metrics, stdout } = await run(versions, [...REGISTER, `app.${extension}`], { node });
    expect(stdout).toBe('{}\n');
    const parentOf = (span) => spans.find(({ spanId }) => spanId === span.parentSpanId);
    const chainOf = (span) => (span ? [...chainOf(parentOf(span)), `${span.kind} ${span.name}`] : []);
    for (const kind of KINDS) {
      const [caller, call] = [`${INTERNAL} before ${kind}`, `shop.Orders/${kind}`];
      const handled = [caller, `${CLIENT} ${call}`, `${SERVER} ${call}`, `${INTERNAL} in ${kind}`];
      expect(chainOf(find(spans, INTERNAL, `in ${kind}`))).toEqual(handled);
      expect(chainOf(find(spans, INTERNAL, `after ${kind}`))).toEqual([caller, `${INTERNAL} after ${kind}`]);
    }

    const served = spans.filter(({ kind }) => kind === SERVER);
    const outcomes = served.map((span) => [span.name, [parentOf(span), span].map(outcomeOf)]);
    expect(Object.fromEntries(outcomes)).toEqual({
      ...Object.fromEntries(KINDS.map((kind) => [`shop.Orders/${kind}`, ['OK', 'OK']])),
      'shop.Orders/Missing': ['NOT_FOUND fails', 'NOT_FOUND'],
      'shop.Orders/Broken': ['UNKNOWN fails', 'UNKNOWN fails'],
      'shop.Orders/Watch': ['CANCELLED', 'CANCELLED'],
      'shop.Orders/Slow': ['DEADLINE_EXCEEDED fails', 'DEADLINE_EXCEEDED fails'],
      grpc: ['UNIMPLEMENTED fails', 'UNIMPLEMENTED fails'],
    });
    expect(spans.filter(({ kind }) => kind !== INTERNAL)).toHaveLength(18);

    const [sent, received] = [CLIENT, SERVER].map((kind) => find(spans, kind, 'Broken'));
    const port = sent.attributes['server.port'];
    const measured = {
      'rpc.system.name': 'grpc',
      'rpc.method': 'shop.Orders/Broken',
      'rpc.status_code': 'UNKNOWN',
      'error.type': 'UNKNOWN',
    };
    const addressed = { ...measured, 'server.address': '127.0.0.1', 'server.port': port };
    const peer = (at) => ({ 'network.peer.address': '127.0.0.1', 'network.peer.port': at });
    // The oldest knows no peer of a call that the server answers with a status alone.
    expect(sent.attributes).toEqual({ ...addressed, ...(versions === 'newest' && peer(port)) });
    expect(find(spans, CLIENT, 'Get').attributes).toMatchObject(peer(port));
    expect(received.attributes).toEqual({ ...addressed, ...peer(expect.any(Number)) });
    expect([sent.status.message, received.status.message]).toEqual(['out of café', 'out of café']);
    expect(find(spans, SERVER, 'grpc').attributes).toMatchObject({
      'rpc.method': '_OTHER',
      'rpc.method_original': 'shop.Orders/Unknown',
    });

    const pointsOf = (side) =>
      metrics
        .find(({ name }) => name === `rpc.${side}.call.duration`)
        .histogram.dataPoints.map(({ attributes }) => attributes);
    expect([pointsOf('client').length, pointsOf('server').length]).toEqual([9, 9]);
    expect(pointsOf('client')).toContainEqual(addressed);
    expect(pointsOf('server')).toContainEqual(measured);
  },
);

it('leaves the calls to the official instrumentation, whose attributes differ as the manual says', async () => {
  const grpc = await startGrpcReceiver();
  onTestFinished(() => grpc.stop());
  // These exports go over HTTP/2 while the calls run, and must make no spans.
  const env = {
    OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
    OTEL_EXPORTER_OTLP_ENDPOINT: grpc.url,
    OTEL_BSP_SCHEDULE_DELAY: '1',
  };
  await run('newest', [...REGISTER, 'app.cjs'], { node: node24(), env });
  expect(grpc.spans().filter(({ kind }) => kind !== INTERNAL)).toHaveLength(18);

  const { spans } = await run('newest', [...REGISTER, 'official.cjs'], { node: node24() });
  const calls = spans.filter(({ kind }) => kind !== INTERNAL);
  expect(new Set(calls.map(({ scope }) => scope.name))).toEqual(
    new Set(['@opentelemetry/instrumentation-grpc']),
  );
  for (const kind of [CLIENT, SERVER]) {
    const [ours, theirs] = [grpc.spans(), spans].map((all) => find(all, kind, 'Orders/Get'));
    const [service, method] = ours.attributes['rpc.method'].split('/');
    expect(theirs.name).toBe(`grpc.${ours.name}`);
    expect(theirs.attributes).toEqual({
      'rpc.system': ours.attributes['rpc.system.name'],
      'rpc.service': service,
      'rpc.method': method,
      'rpc.grpc.status_code': 0,
      ...(kind === CLIENT && {
        'server.address': ours.attributes['server.address'],
        'server.port': expect.any(Number),
      }),
    });
  }
  expect(find(spans, SERVER, 'Missing').status.code).toBe(2);
});

it.each([
  ['dns:grpc.test:50051', 'grpc.test', 50051],
  ['dns:///grpc.test', 'grpc.test', undefined],
  ['dns://192.0.2.1/grpc.test:1', 'grpc.test', 1],
  ['dns:[::1]:2', '::1', 2],
  ['unix:///run/a.sock', '/run/a.sock', undefined],
  ['ipv4:192.0.2.1:1,192.0.2.2:1', 'ipv4:192.0.2.1:1,192.0.2.2:1', undefined],
  ['xds:///orders', 'xds:///orders', undefined],
])('the target %s names the server %s', (target, address, port) => {
  expect(serverOf(target)).toEqual({ address, port });
});
