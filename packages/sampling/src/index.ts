export type { AttributeMatch } from './attribute-match.ts';
export { TailSamplingProcessor, type TailSamplingProcessorOptions } from './tail/processor.ts';
export type { DecisionStore, TailPolicy, TailSamplingStats, TailTrace } from './tail/types.ts';
export type { Rate } from './token-bucket.ts';
