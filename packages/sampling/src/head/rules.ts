import {
  type Attributes,
  type Context,
  type Link,
  type Sampler,
  type SamplingResult,
  SpanKind,
} from '@spanlight/api';
import {
  DROP,
  invalidOption,
  isSampled,
  KEEP,
  objectOption,
  parentOf,
  pluginOption,
  warnOfUnknownOptions,
  wildcardMatcher,
} from '@spanlight/common';
import { AlwaysOnSampler, ParentBasedSampler } from '@spanlight/sdk';
import { type AttributeMatch, attributeTests } from '../attribute-match.ts';

/** Gives its sampler the spans that meet all of its conditions, as they are when the span starts. */
export interface SamplingRule {
  /** The whole name, with `*` for any text, or a regular expression. */
  readonly name?: string | RegExp | undefined;
  readonly kind?: SpanKind | undefined;
  /** Every key must match. */
  readonly attributes?: AttributeMatch | undefined;
  readonly sampler: Sampler;
}

/** Options of a `RuleBasedSampler`. */
export interface RuleBasedSamplerOptions {
  /** The first that matches decides. */
  readonly rules: readonly SamplingRule[];
  /** For a span that matches none and has no local parent. By default it keeps roots and follows the caller. */
  readonly fallback?: Sampler | undefined;
}

interface CompiledRule {
  matches(name: string, kind: SpanKind, attributes: Attributes): boolean;
  readonly sampler: Sampler;
}

function nameMatcher(option: string, name: string | RegExp): (name: string) => boolean {
  if (typeof name === 'string') return wildcardMatcher([name], { starOnly: true });
  // `test` would remember its place in a global expression.
  if (name instanceof RegExp) return (text) => text.search(name) >= 0;
  throw invalidOption(option, 'a string or a regular expression', name);
}

function compile(rule: SamplingRule, index: number): CompiledRule {
  const option = `rules[${index}]`;
  objectOption(option, rule, ['name', 'kind', 'attributes', 'sampler']);
  const { kind: wantedKind } = rule;
  if (wantedKind !== undefined && (typeof wantedKind !== 'number' || !(wantedKind in SpanKind))) {
    throw invalidOption(`${option}.kind`, 'a SpanKind', wantedKind);
  }
  const nameMatches = nameMatcher(`${option}.name`, rule.name ?? '*');
  const tests = attributeTests(`${option}.attributes`, rule.attributes);
  return {
    sampler: pluginOption(`${option}.sampler`, rule.sampler, 'shouldSample'),
    matches: (name, kind, attributes): boolean =>
      (wantedKind === undefined || kind === wantedKind) &&
      nameMatches(name) &&
      tests.every((test) => test.matches(attributes[test.key])),
  };
}

/**
 * Chooses a sampler by a span's name, kind and attributes. What a rule decides for a span holds for the spans
 * under it in this process: they are dropped with it, and kept with it unless a rule matches them too.
 */
export class RuleBasedSampler implements Sampler {
  readonly #rules: readonly CompiledRule[];
  readonly #fallback: Sampler;

  constructor(options: RuleBasedSamplerOptions) {
    warnOfUnknownOptions('RuleBasedSampler', options, ['rules', 'fallback']);
    const { rules, fallback = new ParentBasedSampler({ root: new AlwaysOnSampler() }) } = options ?? {};
    if (!Array.isArray(rules)) throw invalidOption('rules', 'an array', rules);
    this.#rules = rules.map(compile);
    this.#fallback = pluginOption('fallback', fallback, 'shouldSample');
  }

  shouldSample(
    context: Context,
    traceId: string,
    name: string,
    kind: SpanKind,
    attributes: Attributes,
    links: Link[],
  ): SamplingResult {
    const parent = parentOf(context);
    const hasLocalParent = parent !== undefined && !parent.isRemote;
    if (hasLocalParent && !isSampled(parent)) return DROP;
    for (const { matches, sampler } of this.#rules) {
      if (matches(name, kind, attributes))
        return sampler.shouldSample(context, traceId, name, kind, attributes, links);
    }
    return hasLocalParent
      ? KEEP
      : this.#fallback.shouldSample(context, traceId, name, kind, attributes, links);
  }

  toString(): string {
    return `RuleBased{rules=[${this.#rules.map(({ sampler }) => sampler).join(', ')}], fallback=${this.#fallback}}`;
  }
}
