import * as consoles from '@spanlight/exporters/console';
import * as otlp from '@spanlight/exporters/otlp';
import * as xray from '@spanlight/exporters/xray';
import * as zipkin from '@spanlight/exporters/zipkin';
import * as sampling from '@spanlight/sampling';
import * as sdk from '@spanlight/sdk';
import { expect, test } from 'vitest';

/** Beside `forceFlush` and `shutdown`. */
const METHODS = [
  [/(Span|Sampling|Baggage)Processor$/, ['onStart', 'onEnding', 'onEnd']],
  [/(LogRecord|Baggage)Processor$/, ['onEmit', 'enabled']],
  [/Exporter$/, ['export']],
  [/MetricExporter$/, ['selectAggregation', 'selectAggregationTemporality']],
];

const plugins = Object.entries({ ...sdk, ...sampling, ...consoles, ...otlp, ...xray, ...zipkin }).filter(
  ([name]) => /^[A-Z].*(Processor|Exporter)$/.test(name),
);

test.each(plugins)('%s has the methods that the specification gives it', (name, { prototype }) => {
  const methods = METHODS.flatMap(([kind, names]) => (kind.test(name) ? names : []));
  expect(methods).not.toEqual([]);
  expect(
    [...methods, 'forceFlush', 'shutdown'].filter((each) => typeof prototype[each] !== 'function'),
  ).toEqual([]);
});
