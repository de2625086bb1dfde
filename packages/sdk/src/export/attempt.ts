import { inBackground } from '../common/context-manager.ts';
import { failure, SUCCESS, TIMEOUT } from '../common/lifecycle.ts';
import { backgroundTimer } from '../common/timers.ts';
import { textOf } from '../common/values.ts';
import type { ExportResult, Parcel } from './exporter.ts';

/** One try at sending a parcel. It always ends, even if the exporter hangs, throws or ignores its signal. */
export interface Attempt {
  readonly result: Promise<ExportResult>;
  cancel(): void;
}

function amountOf(value: unknown): number {
  return Math.max(Number(value) || 0, 0);
}

/** An answer that the books can rely on. Saying nothing is a success; saying something unknown is not. */
function checked(answer: ExportResult): ExportResult {
  if (typeof answer !== 'object' || answer === null) return SUCCESS;
  switch (answer.status) {
    case 'success':
      return { ...SUCCESS, rejected: Math.ceil(amountOf(answer.rejected)), message: textOf(answer.message) };
    case 'failure':
      return { ...answer, ...failure(answer.error), retryAfterMillis: amountOf(answer.retryAfterMillis) };
    case 'timeout':
      return TIMEOUT;
    default:
      return failure("the exporter's answer has no status of 'success', 'failure' or 'timeout'");
  }
}

async function send(parcel: Parcel, signal: AbortSignal): Promise<ExportResult> {
  try {
    return checked(await inBackground(() => parcel.send(signal)));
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
