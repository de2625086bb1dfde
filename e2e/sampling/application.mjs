import { createServer } from 'node:http';
import { trace } from 'spanlight/api';

// GET /NAME/COUNT starts that many traces and answers how many were sampled. SIGUSR2 lets the process end.
const tracer = trace.getTracer('application');
const server = createServer((request, response) => {
  const [, name, count] = request.url.split('/');
  let sampled = 0;
  for (let i = 0; i < Number(count); i++) {
    const span = tracer.startSpan(name, { root: true });
    if (span.isRecording()) sampled++;
    span.end();
  }
  response.end(String(sampled));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.once('SIGUSR2', () => server.close());
