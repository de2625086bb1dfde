export type { InstrumentationOptions } from '../options.ts';
