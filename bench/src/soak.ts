import { table } from './report/markdown.ts';
import { startSink } from './sink.ts';
import type { Stage } from './stage.ts';

const STEPS = 10_000_000;

/** The heap at each tenth of a long run, with the backend up and with it down. */
export async function soak(stage: Stage): Promise<string> {
  const gone = await startSink();
  gone.close();
  const args = ['--expose-gc', 'soak.js', `${STEPS}`];
  const up = await stage.run<{ megabytes: number[] }>(args, { spans: STEPS, logs: STEPS });
  const down = await stage.run<{ megabytes: number[] }>(args, {}, { OTEL_EXPORTER_OTLP_ENDPOINT: gone.url });
  const cells = ({ megabytes }: typeof up): string[] => megabytes.map((size) => size.toFixed(1));
  const millions = up.megabytes.map((_, tenth) => `${((tenth + 1) * STEPS) / 1e7}`);
  return table(
    ['MB after millions of each', ...millions],
    [
      ['Backend up', ...cells(up)],
      ['Backend down', ...cells(down)],
    ],
  );
}
