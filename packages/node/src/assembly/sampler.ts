import type { Sampler, SamplingResult } from '@spanlight/api';
import {
  AlwaysOffSampler,
  AlwaysOnSampler,
  ParentBasedSampler,
  type Resource,
  TraceIdRatioBasedSampler,
} from '@spanlight/sdk';
import { warn } from '@spanlight/sdk/internal';
import type { SamplerChoice } from '../config/sampler.ts';
import type { TraceSettings } from '../config/signals.ts';
import type { Stop } from '../sdk.ts';
import { isMainThread } from '../thread.ts';

type Sampling = typeof import('@spanlight/sampling');

/** Decides as the live sampler would at its start, until that one is loaded and takes over. */
class StandInSampler implements Sampler {
  constructor(public current: Sampler) {}

  shouldSample(...span: Parameters<Sampler['shouldSample']>): SamplingResult {
    return this.current.shouldSample(...span);
  }

  toString(): string {
    return this.current.toString();
  }
}

function rootOf(choice: SamplerChoice): Sampler {
  if (choice.type === 'traceidratio') return new TraceIdRatioBasedSampler(choice.ratio);
  if (choice.type === 'jaeger_remote') return new TraceIdRatioBasedSampler(choice.initialSamplingRate);
  return choice.type === 'always_on' ? new AlwaysOnSampler() : new AlwaysOffSampler();
}

function underParent({ parentBased }: SamplerChoice, root: Sampler): Sampler {
  return parentBased ? new ParentBasedSampler({ root }) : root;
}

/**
 * The sampler, right from the first span. `goLive` loads the sampling package if the settings need it, and starts
 * its poller and its server.
 */
export function buildSampler(
  { sampler: given, control, controlToken }: TraceSettings,
  resource: Resource,
): { sampler: Sampler; goLive(): Stop } {
  const choice = 'shouldSample' in given ? undefined : given;
  const initial = choice ? underParent(choice, rootOf(choice)) : (given as Sampler);
  const jaeger = choice?.type === 'jaeger_remote' ? choice : undefined;
  // The port belongs to the main thread.
  const address = control && isMainThread() ? control : undefined;
  if (!jaeger && !address) return { sampler: initial, goLive: () => () => {} };

  const standIn = new StandInSampler(initial);
  const running: { shutdown(): Promise<void> }[] = [];

  function takeOver({ HotSwapSampler, JaegerRemoteSampler, serveSamplerControl }: Sampling): void {
    if (jaeger) {
      const remote = new JaegerRemoteSampler({
        serviceName: String(resource.attributes['service.name']),
        endpoint: jaeger.endpoint,
        intervalMillis: jaeger.pollingIntervalMillis,
        initialSamplingRate: jaeger.initialSamplingRate,
      });
      running.push(remote);
      standIn.current = underParent(jaeger, remote);
    }
    if (address) {
      const swappable = new HotSwapSampler(standIn.current);
      running.push(serveSamplerControl(swappable, { ...address, token: controlToken }));
      standIn.current = swappable;
    }
  }

  function goLive(): Stop {
    const loaded = import('@spanlight/sampling')
      .then(takeOver)
      .catch((error) => warn('live sampler', 'The sampler cannot be changed while this process runs', error));
    return () => loaded.then(() => Promise.all(running.map((part) => part.shutdown())));
  }

  return { sampler: standIn, goLive };
}
