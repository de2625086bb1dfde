import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../services/index.ts';
import { runNode, startReceiver } from '../support/index.ts';
import { installBeside, run, write } from './project.ts';

const files = {
  'instrumentation.js': `
    export async function register() {
      if (process.env.NEXT_RUNTIME === 'nodejs') await import('spanlight/register');
    }`,
  'proxy.js': `
    export const config = { matcher: '/users/guarded' };
    export function proxy() {}`,
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.js': 'export default () => <p>Static</p>;',
  'app/users/[id]/page.js': 'export default async ({ params }) => <p>{(await params).id}</p>;',
  'app/api/orders/[id]/route.js': `
    import { trace, withSpan } from 'spanlight/api';
    export const GET = () => withSpan(trace.getTracer('app'), 'work', () => new Response('done'));`,
};

const NAMES = {
  '/api/orders/7': 'GET /api/orders/[id]',
  '/users/7': 'GET /users/[id]',
  '/users/guarded': 'GET /users/[id]',
  '/': 'GET /',
  '/nowhere': 'GET',
};
const SERVER = 2;

test('Next.js builds, gives each request one server span named by its route, and delivers at SIGTERM', async () => {
  const cwd = await installBeside('next', 'react', 'react-dom');
  write(cwd, files);
  const build = await run(cwd, 'node_modules/.bin/next', 'build');
  expect(build.stdout + build.stderr).not.toMatch(/warning|spanlight\/dist/i);

  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const port = await freePort();
  const server = runNode(['node_modules/.bin/next', 'start', '-H', '127.0.0.1', '-p', `${port}`], {
    cwd,
    env: {
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
      // Only the exit can deliver.
      OTEL_BSP_SCHEDULE_DELAY: '600000',
    },
  });
  onTestFinished(() => server.kill('SIGKILL'));
  await server.waitForLine('Ready');
  // Next.js listens before it runs instrumentation.js, and answers after.
  for (const path of ['/api/orders/first', ...Object.keys(NAMES)])
    await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  server.kill('SIGTERM');
  expect(await server).toMatchObject({ code: 143, stderr: '' });

  const spans = receiver.spans();
  const traceOf = (path: string) => {
    const found = spans.find(
      ({ attributes }) => (attributes['url.path'] ?? attributes['http.target']) === path,
    );
    return spans.filter(({ traceId }) => traceId === found?.traceId);
  };
  for (const [path, name] of Object.entries({ ...NAMES, '/api/orders/first': 'GET /api/orders/[id]' })) {
    const servers = traceOf(path).filter(({ kind }) => kind === SERVER);
    expect(
      servers.map((span) => span.name),
      path,
    ).toEqual([name]);
  }
  expect(traceOf('/api/orders/7').map(({ name }) => name)).toContain('work');
}, 600_000);
