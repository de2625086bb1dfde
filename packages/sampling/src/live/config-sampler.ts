import { type Sampler, SpanKind } from '@spanlight/api';
import {
  AlwaysOffSampler,
  AlwaysOnSampler,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
} from '@spanlight/sdk';
import { ConsistentProbabilitySampler } from '../head/consistent.ts';
import { RuleBasedSampler } from '../head/rules.ts';
import { ProbabilisticSampler, RateSampler } from '../head/thinning.ts';
import type { SamplerConfig } from './config.ts';

export function samplerOf(config: SamplerConfig): Sampler {
  switch (config.samplerType) {
    case 'Always':
      return new ParentBasedSampler({ root: new AlwaysOnSampler() });
    case 'Never':
      return new AlwaysOffSampler();
    case 'Probabilistic':
      return new ProbabilisticSampler(config);
    case 'Rate':
      return new RateSampler(config);
    case 'Consistent':
      return new ParentBasedSampler({ root: new ConsistentProbabilitySampler(config.probability) });
    case 'Rules':
      return new RuleBasedSampler({
        rules: config.rules.map((rule) => ({
          ...rule,
          kind: rule.kind && SpanKind[rule.kind],
          sampler: samplerOf(rule.sampler),
        })),
        fallback: config.fallback && samplerOf(config.fallback),
      });
  }
}

/** The config that decides exactly as `sampler` does, if there is one. A subclass may decide otherwise. */
export function configOf(sampler: Sampler): SamplerConfig | undefined {
  switch (sampler.constructor) {
    case AlwaysOffSampler:
      return { samplerType: 'Never' };
    case ProbabilisticSampler:
      return { samplerType: 'Probabilistic', ...(sampler as ProbabilisticSampler).options };
    case RateSampler:
      return { samplerType: 'Rate', ...(sampler as RateSampler).options };
    case ParentBasedSampler:
      return configOfParentBased(String(sampler));
    default:
      return undefined;
  }
}

/** Its parts are private, but its description names them all. */
function configOfParentBased(description: string): SamplerConfig | undefined {
  const written = Number(/root=\w+\{([\d.e-]+)\}/.exec(description)?.[1]);
  const probability = written <= 1 ? written : 0;
  const probabilistic: SamplerConfig = { samplerType: 'Probabilistic', probability, rootSpansOnly: true };
  const candidates: [root: Sampler, config: SamplerConfig][] = [
    [new AlwaysOnSampler(), { samplerType: 'Always' }],
    [new AlwaysOffSampler(), probabilistic],
    [new TraceIdRatioBasedSampler(probability), probabilistic],
    [new ConsistentProbabilitySampler(probability), { samplerType: 'Consistent', probability }],
  ];
  return candidates.find(([root]) => String(new ParentBasedSampler({ root })) === description)?.[1];
}
