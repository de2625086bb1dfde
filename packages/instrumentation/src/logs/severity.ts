import { SeverityNumber } from '@spanlight/api';

/** The levels of pino, and winston's npm, syslog and cli levels. */
const BY_NAME = new Map<string, SeverityNumber>([
  ['silly', SeverityNumber.TRACE],
  ['trace', SeverityNumber.TRACE],
  ['input', SeverityNumber.TRACE2],
  ['prompt', SeverityNumber.TRACE4],
  ['debug', SeverityNumber.DEBUG],
  ['verbose', SeverityNumber.DEBUG2],
  ['http', SeverityNumber.DEBUG3],
  ['info', SeverityNumber.INFO],
  ['data', SeverityNumber.INFO2],
  ['notice', SeverityNumber.INFO2],
  ['help', SeverityNumber.INFO3],
  ['warn', SeverityNumber.WARN],
  ['warning', SeverityNumber.WARN],
  ['error', SeverityNumber.ERROR],
  ['crit', SeverityNumber.ERROR2],
  ['critical', SeverityNumber.ERROR2],
  ['alert', SeverityNumber.ERROR3],
  ['emerg', SeverityNumber.FATAL],
  ['fatal', SeverityNumber.FATAL],
]);

export function severityOfName(level: string | undefined): SeverityNumber | undefined {
  return BY_NAME.get(String(level).toLowerCase());
}

/** pino counts ten from one level to the next, where OpenTelemetry counts four. */
export function severityOfPinoLevel(level: number): SeverityNumber {
  return Math.min(Math.max(Math.floor((level * 4) / 10) - 3, SeverityNumber.TRACE), SeverityNumber.FATAL4);
}
