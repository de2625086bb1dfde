import { inBackground } from '../common/context-manager.ts';
import { failure, SUCCESS, TIMEOUT } from '../common/lifecycle.ts';
import { backgroundTimer } from '../common/timers.ts';
import type { ExportResult, Parcel } from './exporter.ts';

/** One try at sending a parcel. It always ends, even if the exporter hangs, throws or ignores its signal. */
export interface Attempt {
  readonly result: Promise<ExportResult>;
  cancel(): void;
}

async function send(parcel: Parcel, signal: AbortSignal): Promise<ExportResult> {
  try {
    return (await inBackground(() => parcel.send(signal))) ?? SUCCESS;
  } catch (error) {
    return failure(error);
  }
}

export function attempt(parcel: Parcel, timeoutMillis: number, holdsProcess: boolean): Attempt {
  const controller = new AbortController();
  let finish: (result: ExportResult) => void;
  const result = new Promise<ExportResult>((resolve) => {
    finish = (ended): void => {
      clearTimeout(timer);
      resolve(ended);
    };
  });
  const cancel = (): void => {
    finish(TIMEOUT);
    controller.abort();
  };
  const timer = backgroundTimer(timeoutMillis, cancel);
  if (holdsProcess) timer.ref();
  send(parcel, controller.signal).then((ended) => finish(ended));
  return { result, cancel };
}
