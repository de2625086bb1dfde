import { epochMillis } from '@spanlight/common';

const RETRYABLE_STATUSES = [429, 502, 503, 504];

/** Whether OTLP lets a request be sent again after this status, and when. `Retry-After` holds seconds or a date. */
export function retryAdvice(
  status: number,
  retryAfter = '',
): { retryable: boolean; retryAfterMillis?: number | undefined } {
  if (!RETRYABLE_STATUSES.includes(status)) return { retryable: false };
  // The obsolete asctime form of a date names no zone, and is in GMT too.
  const date = / \d\d:\d\d:\d\d \d{4}$/.test(retryAfter) ? `${retryAfter} GMT` : retryAfter;
  const millis = /^\d+(\.\d+)?$/.test(retryAfter)
    ? Number(retryAfter) * 1000
    : Date.parse(date) - epochMillis();
  return { retryable: true, retryAfterMillis: millis > 0 ? millis : undefined };
}
