export { type HttpFormat, HttpTransport } from '../transport/http.ts';
