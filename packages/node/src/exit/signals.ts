/** What happens when a signal comes. */
export interface SignalActions {
  /** Never rejects, and ends by a deadline. */
  flush(): Promise<unknown>;
  /** The last thing that runs before the signal ends the process. */
  reportPending(): void;
}

/**
 * Flushes when `signal` comes, and leaves the outcome as it would be without us: if the application listens,
 * it decides what happens; otherwise the signal ends the process. Returns a function that stops listening.
 */
export function flushOnSignal(signal: NodeJS.Signals, { flush, reportPending }: SignalActions): () => void {
  let stopped = false;
  let dying = false;
  /** A `once` listener that came before ours has handled the signal, although it is no longer listed. */
  let listenerJustLeft = false;

  function listen(): void {
    if (!stopped && !process.listeners(signal).includes(onSignal)) process.prependListener(signal, onSignal);
  }

  function stop(): void {
    stopped = true;
    process.off('removeListener', onListenerRemoved).off(signal, onSignal);
  }

  function die(): void {
    stop();
    reportPending();
    process.kill(process.pid, signal);
  }

  function onSignal(): void {
    if (process.listenerCount(signal) > 1 || listenerJustLeft) {
      // Some libraries end the process only if theirs is the last listener, so they must not see ours.
      process.off(signal, onSignal);
      process.nextTick(listen);
      flush();
    } else if (dying) {
      die();
    } else {
      dying = true;
      flush().then(die);
    }
  }

  function onListenerRemoved(event: string | symbol, listener: unknown): void {
    if (event !== signal || listener === onSignal) return;
    listenerJustLeft = true;
    process.nextTick(() => {
      listenerJustLeft = false;
    });
    // Those libraries then leave and raise the signal again, which is our turn to finish the flush.
    if (process.listenerCount(signal) === 0) listen();
  }

  process.on('removeListener', onListenerRemoved);
  listen();
  return stop;
}
