import { failure, type Outcome } from './lifecycle.ts';
import {
  fromOfficialAggregation,
  fromOfficialExporter,
  type OfficialExporter,
  type OfficialResult,
  officialOutcome,
} from './official-exporter.ts';
import { pluginOption } from './options.ts';
import { messageOf, warn } from './report.ts';

// Our exporters take a signal where the official ones take a callback. An official one that is given a signal calls
// it from a timer, which ends the process.

type Export = (payload: object, signal?: AbortSignal) => unknown;

/** Members that no official exporter has. */
const OUR_MEMBERS = ['createBatch', 'componentType', 'concurrency'];

/** Whether the source of a function shows that its second parameter is a callback. */
function takesCallback(source: string): boolean {
  const [, name, body = ''] = /^[^(]*\([^,()]+,\s*([\w$]+)[^)]*\)(.*)/s.exec(source) ?? [];
  if (name === undefined || /signal|abort/i.test(name)) return false;
  if (/callback|^cb$|done/i.test(name)) return true;
  // Any other name, as a minifier leaves it.
  const use = `(?<![\\w$.])${name.replaceAll('$', '\\$')}`;
  const isShadowed = new RegExp(`Promise\\(\\W*(function\\W*)?${use}\\b`).test(body);
  if (!isShadowed && new RegExp(`${use}(\\?\\.)?\\(`).test(body)) return true;
  // It is handed on, by a function that has no other way to answer.
  const canAnswer = /^async\b/.test(source) || /^\s*=>\s*[^\s{]|\breturn\b|signal|abort/i.test(body);
  return !canAnswer && new RegExp(`${use}\\s*[,)]`).test(body);
}

/** Whether it might hand a callback on unseen, as a bound, wrapped or minified function does. */
function mayTakeCallback(method: Export): boolean {
  const source = String(method);
  if (method.length < 2)
    return /\.\.\.[\w$]+\s*\)\s*(=>|\{)|\barguments\b/.test(source) || isBoundVariadic(method);
  return method.constructor.name !== 'AsyncFunction' && !/^[^)]*(signal|abort)/i.test(source);
}

function isBoundVariadic(method: Export): boolean {
  return method.length === 0 && String(method).includes('[native code]');
}

/** Stands for `target`, whose methods keep their `this`, except for `overrides`. */
function forwardTo(target: object, overrides: object = {}): ProxyHandler<object> {
  return {
    has: (_, key) => key in target,
    getPrototypeOf: () => Object.getPrototypeOf(target),
    set: (_, key, value) => Reflect.set(target, key, value),
    get(_, key): unknown {
      if (Object.hasOwn(overrides, key)) return Reflect.get(overrides, key);
      const value = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
  };
}

/** Gives the exporter a signal that can also be called, until its answer shows which kind it is. */
function learningExport(exporter: { export: Export }): Export {
  let known: Export | undefined;
  const asOurs: Export = (payload, signal) => exporter.export(payload, signal);
  return async (payload, signal) => {
    if (known || !signal) return (known ?? asOurs)(payload, signal);
    let heard: Outcome | undefined;
    let isBooked = false;
    const callback = (result: OfficialResult): void => {
      known = fromOfficialExporter(exporter as unknown as OfficialExporter<object>).export;
      heard = officialOutcome(exporter, result);
      if (isBooked && heard.status === 'failure')
        warn('unadapted exporter', 'An export that was counted as delivered has failed', heard.error);
    };
    let answer: Outcome | undefined;
    try {
      answer = (await asOurs(payload, new Proxy(callback, forwardTo(signal)) as AbortSignal)) as Outcome;
    } catch (error) {
      answer = failure(error);
    }
    isBooked = true;
    if (heard || !answer?.status) return heard ?? answer;
    known = asOurs;
    // Some of Node's functions take only a true signal, and say so before they do anything.
    const isRefused = answer.status === 'failure' && messageOf(answer.error).includes('AbortSignal');
    return isRefused ? asOurs(payload, signal) : answer;
  };
}

/** Checks an exporter, and gives an official one the adapter that it came without. */
export function exporterOption<Given extends { export: unknown }>(given: Given): Given {
  const ours = pluginOption('exporter', given, 'export') as { export: Export };
  const official = given as unknown as OfficialExporter<object>;
  if (takesCallback(String(ours.export))) return fromOfficialExporter(official) as unknown as Given;
  if (OUR_MEMBERS.some((name) => name in given) || !mayTakeCallback(ours.export)) return given;
  const selectAggregation = (instrument: string): unknown => {
    const chosen = official.selectAggregation?.(instrument);
    return typeof chosen?.type === 'number' ? fromOfficialAggregation(chosen) : chosen;
  };
  return new Proxy({}, forwardTo(given, { export: learningExport(ours), selectAggregation })) as Given;
}
