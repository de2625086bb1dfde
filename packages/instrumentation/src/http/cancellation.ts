const TIMEOUT = /timed?[ _-]?out|deadline/i;

function saysTimeout(reason: unknown): boolean {
  const { name, code, message } = Object(reason) as Record<string, unknown>;
  return [reason, name, code, message].some((text) => typeof text === 'string' && TIMEOUT.test(text));
}

/** What is wrong when a caller gives up for this reason: nothing, unless it ran out of time. */
export function faultOfCancelling(reason: unknown): unknown {
  return [Object(reason).cause, reason].find(saysTimeout);
}

/** The same for any error that ends a request. */
export function faultOf(error: unknown): unknown {
  return Object(error).name === 'AbortError' ? faultOfCancelling(error) : error;
}
