export type { InstrumentationOptions } from '../options.ts';
export { instrumentGrpc } from './grpc.ts';
export { instrumentHono } from './hono.ts';
export { instrumentIoredis } from './ioredis.ts';
export { instrumentKoa } from './koa.ts';
export { instrumentNest } from './nest.ts';
export { instrumentPg } from './pg.ts';
export { instrumentPino, type LoggerInstrumentationOptions } from './pino.ts';
export { instrumentUndici } from './undici.ts';
