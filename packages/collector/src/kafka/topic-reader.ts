import type { Consumer, RecordsBatch } from '@platformatic/kafka';
import { warn } from '@spanlight/common';
import { hasCode } from './connection.ts';
import { Partition } from './partition.ts';

const EARLIEST = -2n;
const LATEST = -1n;
export const FETCH_BYTES = 1024 * 1024;
const FETCH_WAIT_MILLIS = 100;

/**
 * Reads a topic at offsets of our choosing. The client's own stream cannot start before the committed offset,
 * and bounds its buffer in records, not bytes.
 */
export class TopicReader {
  private turn = 0;

  constructor(
    private readonly consumer: Consumer,
    private readonly topic: string,
  ) {}

  /** Starts `replayMillis` before the last record that the group committed, or at the very beginning. */
  async open(index: number, replayMillis: number): Promise<Partition> {
    const { consumer, topic } = this;
    const commits = await consumer.listCommittedOffsets({ topics: [{ topic, partitions: [index] }] });
    const committed = commits.get(topic)?.[index] ?? -1n;
    const first = await this.offsetAt(index, EARLIEST);
    if (committed <= first || committed > (await this.offsetAt(index, LATEST))) {
      if (committed >= 0n && committed !== first) this.warnOfGap(index, committed, first);
      return new Partition(index, first, first);
    }
    if (replayMillis === 0) return new Partition(index, committed, committed);
    const probe = new Partition(index, committed - 1n, committed);
    const time = (await this.fetch([probe], 1)).get(probe)?.[0]?.firstTimestamp ?? -1n;
    const since = time - BigInt(Math.ceil(replayMillis));
    const start = since > 0n ? await this.offsetAt(index, since) : committed;
    return new Partition(index, start >= 0n && start < committed ? start : committed, committed);
  }

  /** The next batches of each partition. A broker that is down does not hold up the others' records. */
  async fetch(partitions: Partition[], maxBytes = FETCH_BYTES): Promise<Map<Partition, RecordsBatch[]>> {
    const topic = (await this.consumer.metadata({ topics: [this.topic] })).topics.get(this.topic);
    const byLeader = new Map<number, Partition[]>();
    // A broker fills its answer in the order asked, so each partition gets its turn at the front.
    const front = this.turn++ % partitions.length;
    for (const partition of [...partitions.slice(front), ...partitions.slice(0, front)]) {
      const leader = topic?.partitions[partition.index]?.leader ?? -1;
      byLeader.set(leader, [...(byLeader.get(leader) ?? []), partition]);
    }
    const batches = new Map<Partition, RecordsBatch[]>();
    const fetches = [...byLeader].map(async ([node, led]) => {
      const asked = led.map(({ index, position }) => ({
        partition: index,
        fetchOffset: position,
        partitionMaxBytes: maxBytes,
        currentLeaderEpoch: -1,
        lastFetchedEpoch: -1,
      }));
      const topics = [{ topicId: topic?.id ?? '', partitions: asked }];
      const answer = await this.consumer.fetch({ node, topics, maxBytes, maxWaitTime: FETCH_WAIT_MILLIS });
      for (const { partitionIndex, records } of answer.responses.flatMap((each) => each.partitions)) {
        const partition = led.find(({ index }) => index === partitionIndex);
        if (partition && records?.length) batches.set(partition, records);
      }
    });
    const failed = (await Promise.allSettled(fetches)).find((result) => result.status === 'rejected');
    if (failed === undefined) return batches;
    this.consumer.clearMetadata();
    if (hasCode(failed.reason, 'OFFSET_OUT_OF_RANGE')) await this.skipGaps(partitions);
    else if (batches.size === 0) throw failed.reason;
    return batches;
  }

  private async skipGaps(partitions: Partition[]): Promise<void> {
    for (const partition of partitions) {
      const { index, position } = partition;
      const [first, last] = [await this.offsetAt(index, EARLIEST), await this.offsetAt(index, LATEST)];
      if (position > last) throw new Error(`Partition ${index} now ends before offset ${position}`);
      if (position < first && partition.committed < first) this.warnOfGap(index, position, first);
      partition.advance(first);
    }
  }

  private warnOfGap(index: number, wanted: bigint, first: bigint): void {
    const where = `offset ${wanted} of ${this.topic}, partition ${index}`;
    warn(
      `kafka gap ${index}`,
      `Kafka no longer has ${where}, so spans may be lost. Reading on from ${first}`,
    );
  }

  private async offsetAt(index: number, timestamp: bigint): Promise<bigint> {
    const { topic } = this;
    const partitions = { [topic]: [index] };
    const offsets = await this.consumer.listOffsets({ topics: [topic], partitions, timestamp });
    return offsets.get(topic)?.[index] ?? -1n;
  }
}
