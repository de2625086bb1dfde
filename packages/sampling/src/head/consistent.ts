import { type Context, diag, type Sampler, type SamplingResult, trace } from '@spanlight/api';
import { DROP, KEEP, probabilityOption } from '@spanlight/common';
import { explicitRandomness, thresholdOf, withThreshold } from './threshold.ts';

const RANDOM_FLAG = 0x02;

/**
 * The specification's `ProbabilitySampler`. It writes its threshold into tracestate, from which a backend can
 * count the spans that were dropped. It ignores the parent's decision; put it in a `ParentBasedSampler` to follow that.
 */
export class ConsistentProbabilitySampler implements Sampler {
  readonly #probability: number;
  readonly #threshold: string | undefined;
  readonly #keepWithoutState: SamplingResult;
  #warned = false;

  constructor(probability: number) {
    this.#probability = probabilityOption('probability', probability);
    this.#threshold = thresholdOf(probability);
    const traceState = withThreshold(undefined, this.#threshold);
    this.#keepWithoutState = Object.freeze({ ...KEEP, traceState });
  }

  shouldSample(context: Context, traceId: string): SamplingResult {
    const parent = trace.getSpanContext(context);
    const explicit = explicitRandomness(parent?.traceState);
    if (explicit === undefined && parent?.isRemote && !(parent.traceFlags & RANDOM_FLAG)) this.#warnOnce();
    // Hex digits sort as their numbers do, and a threshold is padded on the right.
    const keep = this.#threshold !== undefined && (explicit ?? traceId.slice(18)) >= this.#threshold;
    if (parent?.traceState === undefined) return keep ? this.#keepWithoutState : DROP;
    return {
      decision: (keep ? KEEP : DROP).decision,
      traceState: withThreshold(parent.traceState, keep ? this.#threshold : undefined),
    };
  }

  toString(): string {
    return `ProbabilitySampler{${this.#probability}}`;
  }

  #warnOnce(): void {
    if (this.#warned) return;
    this.#warned = true;
    diag.warn(
      "Consistent sampling presumes that a caller's trace ids are random, though it did not set the random flag",
    );
  }
}
