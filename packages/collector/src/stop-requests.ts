/** Ctrl-C reaches the whole process group, and a wrapper such as npx passes it on once more. */
const ECHO_MILLIS = 1000;

/** The first signal asks for a drain. A second one cuts that short, and what is left is reported as lost. */
export function stopRequests(): { asked: Promise<void>; insisted: AbortSignal } {
  const insist = new AbortController();
  let isFirst = true;
  let echo: string | undefined;
  const forgetEcho = (): void => {
    echo = undefined;
  };
  const asked = new Promise<void>((resolve) => {
    const listener = (signal: string): void => {
      if (isFirst) {
        isFirst = false;
        echo = signal;
        // The drain may block for that long. An echo that waited meanwhile is read before the immediate runs.
        setTimeout(() => setImmediate(forgetEcho), ECHO_MILLIS);
        resolve();
      } else if (signal !== echo) {
        insist.abort();
      }
    };
    process.on('SIGTERM', listener).on('SIGINT', listener);
  });
  return { asked, insisted: insist.signal };
}
