import { start } from 'spanlight/node';
import { HotSwapSampler } from 'spanlight/sampling';

const sdk = start({ sampler: new HotSwapSampler({ samplerType: 'Probabilistic', probability: 0.01 }) });

export const shutdown = (): Promise<unknown> => sdk.shutdown();
