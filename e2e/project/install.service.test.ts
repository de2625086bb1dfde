// Needs the package registry: a copy of the project is released, packed and installed outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { entriesOf, packageDirectories, readManifest, root } from '../../scripts/workspace.ts';
import { runNode, startReceiver } from '../support/index.ts';

const LONG = 900_000;
const scratch = mkdtempSync(join(tmpdir(), 'spanlight-install-'));
const copy = join(scratch, 'copy');
const packs = join(scratch, 'packs');
const names = packageDirectories().map((directory) => basename(directory));
const tarball = (name) =>
  join(
    packs,
    readdirSync(packs).find((file) => new RegExp(`^${name}-\\d`).test(file)),
  );

// A user's shell has neither this project's binaries nor the settings of the npm that runs the tests.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_registry)|NODE_ENV$)/.test(name),
);
const PATH = process.env.PATH.split(':')
  .filter((directory) => !directory.startsWith(root))
  .join(':');
const env = { ...Object.fromEntries(inherited), PATH };

async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch(
    (error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    },
  );
  return stdout;
}

async function project(name, ...dependencies) {
  const directory = join(scratch, name);
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), '{ "private": true }');
  await run(
    directory,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '@opentelemetry/api@1.9',
    ...dependencies,
  );
  const work = "trace.getTracer('app').startActiveSpan('installed', (span) => span.end());";
  writeFileSync(join(directory, 'app.mjs'), `import { trace } from '@opentelemetry/api';\n${work}`);
  writeFileSync(join(directory, 'app.cjs'), `const { trace } = require('@opentelemetry/api');\n${work}`);
  return directory;
}

async function expectMainJob(cwd, register, version) {
  const receiver = await startReceiver();
  for (const args of [
    ['--import', register, 'app.mjs'],
    ['--require', register, 'app.cjs'],
  ]) {
    expect(await runNode(args, { cwd, env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url } })).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
  await receiver.stop();
  expect(receiver.spans().map(({ name }) => name)).toEqual(['installed', 'installed']);
  expect(JSON.stringify(receiver.requests[0].body)).toContain(`"${version}"`);
  expect(await run(cwd, 'npx', '--no', '--', 'spanlight', '--version')).toContain(version);
}

let released;

beforeAll(async () => {
  const files = (await run(root, 'git', 'ls-files', '-co', '--exclude-standard')).trim().split('\n');
  for (const file of files.filter((each) => existsSync(join(root, each))))
    cpSync(join(root, file), join(copy, file));
  writeFileSync(join(copy, '.changeset/trial.md'), "---\n'@spanlight/sdk': patch\n---\n\nA trial release.\n");
  await run(copy, 'git', 'init', '-qb', 'main');
  await run(copy, 'git', 'add', '-A');
  await run(
    copy,
    'git',
    '-c',
    'user.name=CI',
    '-c',
    'user.email=ci@example.invalid',
    'commit',
    '-qm',
    'Copy',
  );

  await run(copy, 'npm', 'run', 'setup');
  await run(copy, 'npm', 'run', 'release:version');
  released = readManifest(copy).version;
  mkdirSync(packs);
  await run(copy, 'npm', 'pack', '--pack-destination', packs);
  await run(copy, 'npx', 'pnpm', '--filter', './packages/*', 'pack', '--pack-destination', packs);
}, LONG);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), LONG);

test('changesets gives every package the same new version', () => {
  expect(released).not.toBe(readManifest(root).version);
  expect(names.map((name) => readManifest(join(copy, 'packages', name)).version)).toEqual(
    names.map(() => released),
  );
});

describe.each(['spanlight', ...names.map((name) => `spanlight-${name}`)])('the packed %s', (name) => {
  const tool = (binary, ...args) => run(root, join(root, 'e2e/node_modules/.bin', binary), ...args);

  test('passes publint and has its licence and README', async () => {
    expect(await tool('publint', 'run', tarball(name), '--strict')).toContain('All good');
    expect((await run(root, 'tar', '-tf', tarball(name))).split('\n')).toEqual(
      expect.arrayContaining(['package/LICENSE', 'package/README.md']),
    );
  });

  test('has types under "module": "commonjs" of TypeScript 5, which reads no exports map', async () => {
    const flags = ['--ignore-rules', 'cjs-resolves-to-esm', '--exclude-entrypoints', 'package.json'];
    await expect(tool('attw', tarball(name), ...flags)).resolves.toContain('node10');
  });

  test('passes are-the-types-wrong', async () => {
    await expect(tool('attw', tarball(name), '--profile', 'esm-only')).resolves.toContain(
      'node16 (from ESM)',
    );
  });
});

test(
  'the root package from npm pack runs the main job, and every subpath loads and has types',
  async () => {
    const directory = await project('packed', tarball('spanlight'), '@types/node@20');
    await expectMainJob(directory, 'spanlight/register', released);
    const subpaths = entriesOf(root).map(({ specifier }) => specifier);
    writeFileSync(join(directory, 'all.cjs'), subpaths.map((each) => `require('${each}');`).join('\n'));
    expect(await runNode(['all.cjs'], { cwd: directory, env: { OTEL_SDK_DISABLED: 'true' } })).toMatchObject({
      code: 0,
    });
    writeFileSync(
      join(directory, 'all.mts'),
      subpaths.map((each, i) => `export * as m${i} from '${each}';`).join('\n'),
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
    expect(await run(directory, join(root, 'node_modules/.bin/tsc'), ...flags, 'all.mts')).toBe('');
  },
  LONG,
);

test(
  'the packed @spanlight packages run the main job',
  async () => {
    const directory = await project('scoped', ...names.map((name) => tarball(`spanlight-${name}`)));
    await expectMainJob(directory, '@spanlight/node/register', released);
  },
  LONG,
);

test(
  'an install from git runs the main job',
  async () => {
    await expectMainJob(
      await project('git', `git+file://${copy}`),
      'spanlight/register',
      readManifest(root).version,
    );
  },
  LONG,
);
