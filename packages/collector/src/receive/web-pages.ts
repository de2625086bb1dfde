import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from './refusal.ts';

/** An address, a name without dots, or a name under a suffix that nobody can register. */
const NOT_A_PUBLIC_NAME = /^(\[[\da-f:.]+\]|[\d.]+|[\w-]*|[\w.-]+\.(localhost|local|internal))\.?(:\d+)?$/i;

/** Browsers put `Origin` on all that a page posts, and the page cannot take it off. */
export function refusePosts({ origin }: IncomingHttpHeaders): void {
  if (origin !== undefined) throw new Refusal('forbidden', 'Without a token, web pages are refused (Origin)');
}

/** A page can point its own name at 127.0.0.1 and read as if from its own server. Only `Host` gives it away. */
export function refusePublicNames({ host = '' }: IncomingHttpHeaders): void {
  if (!NOT_A_PUBLIC_NAME.test(host))
    throw new Refusal('forbidden', 'Without a token, Host must be localhost or an address');
}
