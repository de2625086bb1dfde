import { start } from 'spanlight/node';
import { TailSamplingProcessor } from 'spanlight/sampling';

const policies = { keep: { errors: true }, sampleProbability: 0.01 };
const sdk = start({
  spanProcessors: (spanProcessors) => [new TailSamplingProcessor({ ...policies, spanProcessors })],
});

export async function shutdown(): Promise<void> {
  await sdk.shutdown();
  const { recorded, delivered, lost } = sdk.stats().traces;
  if (lost > 0 || delivered < recorded / 200)
    throw new Error(`${delivered} of ${recorded} were kept, ${lost} lost`);
}
