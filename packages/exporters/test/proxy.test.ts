import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { proxyFor } from '../src/transport/proxy.ts';

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/_PROXY$/i.test(name)) vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

function chosen(url, variables, setting, isGrpc = false) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return proxyFor(new URL(url), setting, isGrpc)?.hostname;
}

const BOTH = { HTTP_PROXY: 'http://plain', HTTPS_PROXY: '"secure:3128"' };

test.each([
  ['http://a.test', BOTH, undefined, false, undefined],
  ['http://a.test', { ...BOTH, NODE_USE_ENV_PROXY: '1' }, undefined, false, 'plain'],
  ['http://a.test', { ...BOTH, NODE_OPTIONS: '--use-env-proxy' }, undefined, false, 'plain'],
  ['http://a.test', { ...BOTH, NODE_USE_ENV_PROXY: '1' }, false, false, undefined],
  ['http://a.test', { ...BOTH, http_proxy: 'lower' }, true, false, 'lower'],
  ['https://a.test', BOTH, true, false, 'secure'],
  ['http://a.test', BOTH, true, true, 'secure'],
  ['http://a.test', { ...BOTH, grpc_proxy: 'own' }, true, true, 'own'],
  ['http://a.test', { HTTP_PROXY: 'socks5://socks' }, true, false, undefined],
  ['http://localhost:4318', BOTH, true, false, undefined],
  ['http://[::1]', BOTH, true, false, undefined],
])('%s with %j, the option %s and gRPC %s goes through %s', (url, variables, setting, isGrpc, expected) => {
  expect(chosen(url, variables, setting, isGrpc)).toBe(expected);
});

test.each([
  ['*', 'a.test', true],
  ['b.test, A.test', 'a.test', true],
  ['a.test', 'x.a.test', true],
  ['.a.test', 'x.a.test.', true],
  ['*.a.test', 'x.a.test', true],
  ['a.test', 'data.test', false],
  ['a.test:80', 'a.test', true],
  ['a.test:81', 'a.test', false],
  ['192.0.2.0/24', '192.0.2.7', true],
  ['192.0.2.0/30', '192.0.2.7', false],
  ['192.0.2.1-192.0.2.9', '192.0.2.7', true],
  ['2.7,my-host,192.0.2.0/', '192.0.2.7', false],
  ['2001:db8::/32', '[2001:db8::1]', true],
  ['[2001:db8:0::1]:80', '[2001:db8::1]', true],
])('NO_PROXY=%s exempts %s: %s', (list, host, isExempt) => {
  expect(chosen(`http://${host}`, { ...BOTH, NO_PROXY: list }, true)).toBe(isExempt ? undefined : 'plain');
});
