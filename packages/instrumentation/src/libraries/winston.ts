import { type Context, context, type SpanContext } from '@spanlight/api';
import { epochMillis, warnOfUnknownOptions } from '@spanlight/common';
import { guarded } from '../errors.ts';
import { exported } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import { isOwnWork, LogBridge, type LoggerInstrumentationOptions, traceFlagsOf } from '../logs/bridge.ts';
import { severityOfName } from '../logs/severity.ts';
import { type Info, recordOfInfo } from '../logs/winston-line.ts';
import { sendsRecords, type Transport, whenWritten } from '../logs/winston-transports.ts';
import { type Method, wrapMethod } from '../patch.ts';
import type { Instrumentation } from '../subscribe.ts';

interface WinstonLogger {
  readonly transports: readonly Transport[];
}

const LEVEL = Symbol.for('level');
const ID_KEYS = ['trace_id', 'span_id', 'trace_flags'];

/** Where and when each line was logged. A slow transport makes winston format it later, and elsewhere. */
interface Origin {
  readonly context: Context;
  readonly timestamp: number;
}
const origins = new WeakMap<Info, Origin>();
let formatting: Origin | undefined;

function idsOf(span: SpanContext): Info {
  return { trace_id: span.traceId, span_id: span.spanId, trace_flags: traceFlagsOf(span) };
}

function writing(bridge: LogBridge, write: Method): Method {
  return function writeWithIds(given: Info, ...rest): unknown {
    if (typeof given !== 'object' || given === null) return write.call(this, given, ...rest);
    const active = context.active();
    const span = bridge.spanToName(active);
    const ids = span && !ID_KEYS.some((key) => key in given) ? idsOf(span) : undefined;
    const isPlain = Object.getPrototypeOf(given) === Object.prototype;
    const info = isPlain ? { ...given, ...ids } : given;
    if (isOwnWork(active)) origins.delete(info);
    else origins.set(info, { context: active, timestamp: epochMillis() });
    if (isPlain || ids === undefined || !Object.isExtensible(info)) return write.call(this, info, ...rest);
    // An Error or another class's instance cannot be copied faithfully, so it has the ids only during the call.
    Object.assign(info, ids);
    try {
      return write.call(this, info, ...rest);
    } finally {
      for (const key of ID_KEYS) Reflect.deleteProperty(info, key);
    }
  };
}

function transforming(transform: Method): Method {
  return function transformFromOrigin(...args): unknown {
    const outer = formatting;
    formatting = origins.get(args[0]);
    try {
      return transform.apply(this, args);
    } finally {
      formatting = outer;
    }
  };
}

function pushing(bridge: LogBridge, push: Method): Method {
  function send({ transports }: WinstonLogger, info: Info, origin: Origin): void {
    const severityText = String(info[LEVEL] ?? info.level);
    const severityNumber = severityOfName(severityText);
    if (sendsRecords(transports) || !bridge.wants(origin.context, severityNumber)) return;
    whenWritten(transports, info, (written) =>
      guarded('Sending a winston line', () =>
        bridge.emit({ ...recordOfInfo(written), ...origin, severityNumber, severityText }),
      ),
    );
  }
  return function pushAndSend(this: WinstonLogger, ...args): unknown {
    const [info] = args;
    const origin = formatting;
    // A format drops a line by returning false.
    if (info && origin) guarded('Reading a winston line', () => send(this, info, origin));
    return push.apply(this, args);
  };
}

/** Adds the active span's ids to the lines of every winston logger, and emits a log record for each line. */
export function instrumentWinston(
  exports: unknown,
  options: LoggerInstrumentationOptions = {},
): Instrumentation {
  warnOfUnknownOptions('instrumentWinston', options, ['openTelemetry', 'logCorrelation', 'logSending']);
  const bridge = new LogBridge('winston', options);
  return instrumentLibrary('winston', function* attach() {
    const createLogger = exported<() => object>(exports, 'createLogger');
    // Each logger has a class of its own. The one behind it is not exported by every version.
    const shared = Object.getPrototypeOf(Object.getPrototypeOf(createLogger()));
    yield wrapMethod(shared, 'write', (write) => writing(bridge, write));
    if (!bridge.sends) return;
    yield wrapMethod(shared, '_transform', transforming);
    yield wrapMethod(shared, 'push', (push) => pushing(bridge, push));
  });
}
