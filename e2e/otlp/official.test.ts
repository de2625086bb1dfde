import { expect, test } from 'vitest';
import { node24, runNode, withoutDefaults } from '../support/index.ts';
import { receiverFor } from './support.ts';

test.each([
  ['v2', 'sdk-trace-base', process.execPath],
  ['v3', 'sdk-trace', node24()],
])(
  'what the official %s SDK records is sent as its own exporters send it',
  async (generation, tracePackage, node) => {
    const [ours, theirs] = [await receiverFor('http/protobuf'), await receiverFor('http/protobuf')];
    const exit = await runNode(
      ['otlp/fixtures/official.js', `official/${generation}`, tracePackage, ours.url, theirs.url],
      { node },
    );
    expect(exit).toMatchObject({ code: 0, stderr: '' });
    const bodies = ({ requests }) => requests.map(({ body }) => withoutDefaults(body));
    expect([ours.spans().length, ours.logs().length, ours.metrics().length]).toEqual([2, 1, 3]);
    expect(bodies(ours)).toEqual(bodies(theirs));
  },
);
