import { warnOfUnknownOptions } from '@spanlight/common';
import { guarded } from '../errors.ts';
import { type Class, exported } from '../exports.ts';
import { isClaimed } from '../kafka/claims.ts';
import { traceRunsWhile } from '../kafka/consumer.ts';
import { traceSendsWhile } from '../kafka/producer.ts';
import { instrumentLibrary } from '../library.ts';
import { type InstrumentationOptions, openTelemetryOf } from '../options.ts';
import { watchOfficial, wrapMethod } from '../patch.ts';
import type { Instrumentation, Stop } from '../subscribe.ts';

type Trace = (client: object, isOn: () => boolean, config: { groupId?: string } | undefined) => void;

function traceClients(kafka: object, factory: 'producer' | 'consumer', trace: Trace): Stop {
  const isOfficial = watchOfficial(kafka, factory);
  let enabled = true;
  const unwrap = wrapMethod(
    kafka,
    factory,
    (create) =>
      function createTraced(...args): unknown {
        const client = create.apply(this, args) as object;
        const isOn = (): boolean => enabled && !isClaimed(client);
        if (!isOfficial()) guarded('Tracing a KafkaJS client', () => trace(client, isOn, args[0]));
        return client;
      },
  );
  return (): void => {
    enabled = false;
    unwrap();
  };
}

/** Traces the producers and consumers that KafkaJS creates from now on. */
export function instrumentKafkajs(exports: unknown, options: InstrumentationOptions = {}): Instrumentation {
  warnOfUnknownOptions('instrumentKafkajs', options, ['openTelemetry']);
  const openTelemetry = openTelemetryOf(options);
  return instrumentLibrary('kafkajs', function* attach() {
    const { prototype } = exported<Class>(exports, 'Kafka');
    yield traceClients(prototype, 'producer', (producer, isOn) =>
      traceSendsWhile(isOn, producer, { openTelemetry }),
    );
    yield traceClients(prototype, 'consumer', (consumer, isOn, config) =>
      traceRunsWhile(isOn, consumer, { openTelemetry, groupId: config?.groupId }),
    );
  });
}
