import { diag } from '@spanlight/api';
import { JaegerRemoteSampler } from '@spanlight/sampling';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen } from './support.ts';

it('keeps its strategy through bad answers, and reports them without credentials', async () => {
  const warn = vi.spyOn(diag, 'warn').mockImplementation(() => {});
  const requests = [];
  let answer = (response) =>
    response.end('{"strategyType":1,"rateLimitingSampling":{"maxTracesPerSecond":7}}');
  const port = await listen(({ url, headers }, response) => {
    requests.push([url, headers.authorization, headers.tenant]);
    answer(response);
  });
  const endpoint = `http://user:s3cret@127.0.0.1:${port}`;
  const sampler = new JaegerRemoteSampler({ serviceName: 'a&b c', endpoint, headers: { tenant: 'acme' } });
  onTestFinished(() => sampler.shutdown());
  expect([await sampler.poll(), await sampler.poll()]).toEqual([true, false]);
  expect(requests[0]).toEqual(['/sampling?service=a%26b+c', `Basic ${btoa('user:s3cret')}`, 'acme']);

  for (answer of [
    (response) => response.writeHead(500).end(),
    (response) => response.end('<html>'),
    (response) => response.end('{}'),
    (response) => response.write(' '.repeat(2 ** 21)),
    (response) => response.write('{', () => response.destroy()),
    (response) => response.destroy(),
  ]) {
    expect(await sampler.poll()).toBe(false);
  }
  expect(String(sampler)).toBe('JaegerRemoteSampler{RateLimiting{7}}');
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/Jaeger at http:\/\/127\.0\.0\.1:\d+ .*status 500$/)],
  ]);
});
