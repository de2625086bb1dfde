export type { InstrumentationOptions } from '../options.ts';
export { instrumentIoredis } from './ioredis.ts';
export { instrumentPg } from './pg.ts';
export { instrumentPino, type LoggerInstrumentationOptions } from './pino.ts';
