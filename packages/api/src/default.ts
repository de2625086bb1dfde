import { type ContextAPI, context } from './context/api.ts';
import { type DiagAPI, diag } from './diag.ts';
import { type LogsAPI, logs } from './logs/api.ts';
import { type MetricsAPI, metrics } from './metrics/api.ts';
import { type PropagationAPI, propagation } from './propagation/api.ts';
import { type TraceAPI, trace } from './trace/api.ts';

/** For `import api from 'spanlight/api'`, as the official API allows. */
const api: {
  context: ContextAPI;
  diag: DiagAPI;
  logs: LogsAPI;
  metrics: MetricsAPI;
  propagation: PropagationAPI;
  trace: TraceAPI;
} = { context, diag, logs, metrics, propagation, trace };

export default api;
