import { countOption } from '@spanlight/common';
import { type AttributeLimits, attributeLimits, type Limits } from '../common/attributes.ts';

/** Limits on one span. Each count is 128 by default; what exceeds it is dropped and counted on the span. */
export interface SpanLimits extends AttributeLimits {
  eventCountLimit?: number;
  linkCountLimit?: number;
  attributePerEventCountLimit?: number;
  attributePerLinkCountLimit?: number;
}

export interface ResolvedSpanLimits {
  readonly span: Limits;
  readonly event: Limits;
  readonly link: Limits;
  readonly eventCount: number;
  readonly linkCount: number;
}

export function spanLimitsOption(given: SpanLimits = {}): ResolvedSpanLimits {
  const span = attributeLimits('spanLimits', given);
  const count = (name: keyof SpanLimits): number => countOption(`spanLimits.${name}`, given[name], 128);
  const within = (name: keyof SpanLimits): Limits => ({
    ...span,
    attributeCountLimit: count(name),
  });
  return {
    span,
    event: within('attributePerEventCountLimit'),
    link: within('attributePerLinkCountLimit'),
    eventCount: count('eventCountLimit'),
    linkCount: count('linkCountLimit'),
  };
}
