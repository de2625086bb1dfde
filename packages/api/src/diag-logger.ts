/** Writes one diagnostic message. */
export type DiagLogFunction = (message: string, ...args: unknown[]) => void;

/** Receives what the telemetry has to say about itself. */
export interface DiagLogger {
  error: DiagLogFunction;
  warn: DiagLogFunction;
  info: DiagLogFunction;
  debug: DiagLogFunction;
  verbose: DiagLogFunction;
}
