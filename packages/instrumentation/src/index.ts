export { type FetchInstrumentationOptions, type FetchRequest, instrumentFetch } from './http/fetch.ts';
export { type HttpInstrumentationOptions, instrumentHttp } from './http/node-http.ts';
export { type Http2InstrumentationOptions, instrumentHttp2 } from './http/node-http2.ts';
export { setHttpRoute } from './http/route.ts';
export { instrumentRuntime } from './runtime/runtime.ts';
export type { Instrumentation } from './subscribe.ts';
