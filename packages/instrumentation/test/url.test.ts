import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseAuthority, parseTarget, queryRedactor } from '../src/http/url.ts';

it('splits URLs as the WHATWG parser does', () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true, authoritySettings: { withPort: true } }), (text) => {
      const url = new URL(text);
      const { host, path, query = '' } = parseTarget(url.href);
      expect([path, query]).toEqual([url.pathname, url.search.slice(1)]);
      expect(parseAuthority(host)).toEqual({
        address: url.hostname,
        port: url.port ? Number(url.port) : undefined,
      });
    }),
  );
});

it('takes any text for a target or a host', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(parseTarget(text).path).not.toBe('');
      expect(text).toContain(parseAuthority(text).address);
    }),
  );
});

it.each([
  ['[::1]:8080', '::1', 8080],
  ['me:p@ss@a.test:1', 'a.test', 1],
  ['a.test:port', 'a.test', undefined],
])('splits the authority %s', (host, address, port) => {
  expect(parseAuthority(host)).toEqual({ address, port });
});

it('redacts whole parameters, in any case and however often they occur', () => {
  expect(queryRedactor(['a.b'])('sig=1&design=2&SIG=3&a.b=4&axb=5&x=sig=6')).toBe(
    'sig=REDACTED&design=2&SIG=REDACTED&a.b=REDACTED&axb=5&x=sig=6',
  );
});
