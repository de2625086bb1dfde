import {
  booleanOption,
  inBackground,
  invalidOption,
  isInShare,
  millisOption,
  monotonicMillis,
  objectOption,
  pluginsOption,
  probabilityOption,
  warn,
} from '@spanlight/common';
import { attributeTests } from '../attribute-match.ts';
import { rateOption, TokenBucket } from '../token-bucket.ts';
import type { PendingTrace, Verdict } from './pending-trace.ts';
import type { SpanReader, TailPolicy, TailSamplingOptions } from './types.ts';

/** Each has two verdicts, and the cache has one byte for a verdict. */
const MAX_OWN_POLICIES = 100;

type Step<Span> = (trace: PendingTrace<Span>) => Verdict | undefined;

/** The configured policies, in their order. */
export class Policies<Span> {
  readonly verdicts: Verdict[] = [];
  /** Whether the trace id alone decides, so that nothing need be held or remembered. */
  readonly byIdAlone: boolean;
  /** Another process's decisions, if there is a store. */
  readonly keptByStore: Verdict | undefined;
  readonly droppedByStore: Verdict | undefined;
  private readonly steps: Step<Span>[] = [];
  private readonly probability: number;
  private readonly bucket: TokenBucket | undefined;
  private readonly outOfShare: Verdict;
  private readonly inShare: Verdict;
  private readonly outOfTokens: Verdict | undefined;

  constructor(
    private readonly reader: SpanReader<Span>,
    { dropSpanNames, policies, keep = {}, sampleProbability, rate, store }: TailSamplingOptions<Span>,
  ) {
    this.dropByName(dropSpanNames);
    this.askOwn(pluginsOption('policies', policies, 'decide'));
    const stepsBeforeKeep = this.steps.length;
    this.keepOnMatch(keep);
    const keepsOnlyMatches = this.steps.length > stepsBeforeKeep && rate === undefined;
    const byDefault = keepsOnlyMatches ? 0 : 1;
    this.probability = probabilityOption('sampleProbability', sampleProbability ?? byDefault);
    this.bucket = rate === undefined ? undefined : new TokenBucket(rateOption('rate.', rate));
    this.outOfShare = this.verdict(false, 'probability');
    this.inShare = this.verdict(true, this.bucket ? 'rate' : 'probability');
    this.outOfTokens = this.bucket && this.verdict(false, 'rate');
    this.keptByStore = store && this.verdict(true, 'store');
    this.droppedByStore = store && this.verdict(false, 'store');
    this.byIdAlone = this.steps.length === 0 && this.bucket === undefined;
  }

  decide(trace: PendingTrace<Span>): Verdict {
    for (const step of this.steps) {
      const verdict = step(trace);
      if (verdict !== undefined) return verdict;
    }
    const verdict = this.decideById(trace.traceId);
    return verdict.keep && this.bucket?.take(trace.spans.length) === false
      ? (this.outOfTokens as Verdict)
      : verdict;
  }

  decideById(traceId: string): Verdict {
    return isInShare(traceId, this.probability) ? this.inShare : this.outOfShare;
  }

  /** Spans that join a trace after its verdict cost tokens too. A negative count undoes a verdict's cost. */
  charge(verdict: Verdict, spans: number): void {
    if (verdict === this.inShare) this.bucket?.charge(spans);
  }

  /** Spans by policy. */
  counts(keep: boolean): Record<string, number> {
    const counts = new Map<string, number>();
    for (const { policy, spans } of this.verdicts.filter((verdict) => verdict.keep === keep)) {
      counts.set(policy, (counts.get(policy) ?? 0) + spans);
    }
    return Object.fromEntries(counts);
  }

  /** Adds a way to decide. */
  private verdict(keep: boolean, policy: string): Verdict {
    const verdict = { code: this.verdicts.length, keep, policy, spans: 0 };
    this.verdicts.push(verdict);
    return verdict;
  }

  private dropByName(given: readonly string[] = []): void {
    if (!Array.isArray(given) || !given.every((part) => typeof part === 'string' && part !== '')) {
      throw invalidOption('dropSpanNames', 'an array of strings that are not empty', given);
    }
    const parts: string[] = [...given];
    if (parts.length === 0) return;
    this.when(false, 'span-name', ({ root }) => {
      const name = root === undefined ? '' : this.reader.name(root);
      return parts.some((part) => name.includes(part));
    });
  }

  private askOwn(policies: TailPolicy<Span>[]): void {
    if (policies.length > MAX_OWN_POLICIES) {
      throw invalidOption('policies.length', `at most ${MAX_OWN_POLICIES}`, policies.length);
    }
    for (const [i, policy] of policies.entries()) {
      const { name } = policy;
      if (typeof name !== 'string' || name === '') throw invalidOption(`policies[${i}].name`, 'a name', name);
      const [kept, dropped] = [this.verdict(true, name), this.verdict(false, name)];
      const report = (error: unknown): void => warn(`policy ${name}`, `The policy "${name}" failed`, error);
      this.steps.push((trace) => {
        const { traceId, spans, root } = trace;
        try {
          const seen = { traceId, spans, root, durationMillis: this.duration(trace) };
          // Untraced, or a span from within the policy would come back here.
          const answer: unknown = inBackground(() => policy.decide(seen));
          if (answer === 'keep') return kept;
          if (answer === 'drop') return dropped;
          // An async function's rejection would end the process.
          if (answer instanceof Promise) answer.catch(report);
          if (answer) report('decide() must return "keep", "drop" or nothing');
        } catch (error) {
          report(error);
        }
        return undefined;
      });
    }
  }

  private keepOnMatch(keep: NonNullable<TailSamplingOptions<Span>['keep']>): void {
    objectOption('keep', keep, ['errors', 'slowerThanMillis', 'attributes']);
    const { reader } = this;
    if (booleanOption('keep.errors', keep.errors, false)) {
      const isError = (span: Span): boolean => reader.isError(span);
      this.when(true, 'error', ({ spans }) => spans.some(isError));
    }
    if (keep.slowerThanMillis !== undefined) {
      const limit = millisOption('keep.slowerThanMillis', keep.slowerThanMillis, 0);
      this.when(true, 'latency', (trace) => this.duration(trace) > limit);
    }
    const tests = attributeTests('keep.attributes', keep.attributes);
    if (tests.length > 0) {
      const hasMatch = (span: Span): boolean =>
        tests.some((test) => test.matches(reader.attribute(span, test.key)));
      this.when(true, 'attribute', ({ spans }) => spans.some(hasMatch));
    }
  }

  private when(keep: boolean, policy: string, holds: (trace: PendingTrace<Span>) => boolean): void {
    const verdict = this.verdict(keep, policy);
    this.steps.push((trace) => (holds(trace) ? verdict : undefined));
  }

  private duration(trace: PendingTrace<Span>): number {
    let start = Infinity;
    let end = -Infinity;
    for (const span of trace.spans) {
      start = Math.min(start, this.reader.startMillis(span));
      end = Math.max(end, this.reader.endMillis(span));
    }
    const running = trace.runningRoots > 0 ? monotonicMillis() - trace.firstSeenAt : 0;
    // Epoch milliseconds in a double are exact only to the microsecond.
    return Math.round(Math.max(end - start, running) * 1000) / 1000;
  }
}
