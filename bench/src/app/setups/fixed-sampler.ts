import { start } from 'spanlight/node';
import { ProbabilisticSampler } from 'spanlight/sampling';

const sdk = start({ sampler: new ProbabilisticSampler({ probability: 0.01 }) });

export const shutdown = (): Promise<unknown> => sdk.shutdown();
