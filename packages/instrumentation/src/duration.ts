import type { Histogram, Meter } from '@spanlight/api';

/** The boundaries that the HTTP and the messaging conventions both advise. */
const BUCKET_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

export function createDuration(meter: Meter, name: string, description: string): Histogram {
  return meter.createHistogram(name, {
    description,
    unit: 's',
    advice: { explicitBucketBoundaries: BUCKET_SECONDS },
  });
}
