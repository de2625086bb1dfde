import type { Context, Sampler, SamplingResult } from '@spanlight/api';
import { DROP, invalidOption, isInShare, KEEP, objectOption, probabilityOption } from '@spanlight/common';
import { TraceIdRatioBasedSampler } from '@spanlight/sdk';
import { TokenBucket } from '../token-bucket.ts';

/** Span names beyond this many get their probability, but no lower bound. */
const MAX_OPERATIONS = 2000;

function bucketOf(perSecond: number): TokenBucket {
  return new TokenBucket({ bucketSize: perSecond === 0 ? 0 : Math.max(1, perSecond), tokenRate: perSecond });
}

/** A probability for each span name, and a least rate for each that holds however small the probability is. */
class PerOperationSampler implements Sampler {
  private readonly buckets: Map<string, TokenBucket>;

  constructor(
    private readonly probabilities: ReadonlyMap<string, number>,
    private readonly defaultProbability: number,
    private readonly lowerBound: number,
    previous: Sampler | undefined,
  ) {
    // Adaptive sampling changes the probabilities at every poll, which must not refill the buckets.
    const continues = previous instanceof PerOperationSampler && previous.lowerBound === lowerBound;
    this.buckets = continues ? previous.buckets : new Map();
  }

  shouldSample(_context: Context, traceId: string, name: string): SamplingResult {
    const inShare = isInShare(traceId, this.probabilities.get(name) ?? this.defaultProbability);
    // What the probability keeps takes a token too, since it counts towards the bound.
    const belowBound = this.lowerBound > 0 && this.bucketFor(name)?.take(1);
    return inShare || belowBound ? KEEP : DROP;
  }

  toString(): string {
    return `PerOperation{default=${this.defaultProbability}, lowerBound=${this.lowerBound}, operations=${this.probabilities.size}}`;
  }

  private bucketFor(name: string): TokenBucket | undefined {
    if (this.buckets.size < MAX_OPERATIONS && !this.buckets.has(name))
      this.buckets.set(name, bucketOf(this.lowerBound));
    return this.buckets.get(name);
  }
}

// Protobuf's JSON leaves out a field that is zero.

function probabilityIn(strategy: unknown): number {
  const { samplingRate } = objectOption('probabilisticSampling', strategy);
  return probabilityOption('samplingRate', (samplingRate ?? 0) as number);
}

function perSecondIn(fields: Record<string, unknown>, name: string): number {
  const value = fields[name] ?? 0;
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
  throw invalidOption(name, 'a number, 0 or more', value);
}

function rateLimiting(strategy: unknown): Sampler {
  const perSecond = perSecondIn(objectOption('rateLimitingSampling', strategy), 'maxTracesPerSecond');
  const bucket = bucketOf(perSecond);
  return { shouldSample: () => (bucket.take(1) ? KEEP : DROP), toString: () => `RateLimiting{${perSecond}}` };
}

function perOperation(given: unknown, previous: Sampler | undefined): Sampler {
  const fields = objectOption('operationSampling', given);
  const strategies = fields.perOperationStrategies ?? [];
  if (!Array.isArray(strategies)) throw invalidOption('perOperationStrategies', 'an array', strategies);
  const probabilities = strategies.map((strategy): [string, number] => {
    const { operation, probabilisticSampling } = objectOption('Each of perOperationStrategies', strategy);
    return [String(operation ?? ''), probabilityIn(probabilisticSampling)];
  });
  return new PerOperationSampler(
    new Map(probabilities),
    probabilityOption('defaultSamplingProbability', (fields.defaultSamplingProbability ?? 0) as number),
    perSecondIn(fields, 'defaultLowerBoundTracesPerSecond'),
    previous,
  );
}

/** The sampler that Jaeger's answer asks for. Its `strategyType` is ignored, since it cannot say "per operation". */
export function samplerOfStrategy(answer: unknown, previous: Sampler | undefined): Sampler {
  const fields = objectOption('The strategy', answer);
  if (fields.operationSampling != null) return perOperation(fields.operationSampling, previous);
  if (fields.probabilisticSampling != null)
    return new TraceIdRatioBasedSampler(probabilityIn(fields.probabilisticSampling));
  if (fields.rateLimitingSampling != null) return rateLimiting(fields.rateLimitingSampling);
  throw new TypeError('The answer holds no sampling strategy');
}
