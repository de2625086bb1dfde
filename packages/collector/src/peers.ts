import { ConfigError } from './config/place.ts';

async function loadPeer<Module>(load: () => Promise<Module>, job: string, install: string): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new ConfigError(`${job} needs a client that is not installed. Run: npm install ${install}`);
  }
}

export type KafkaClient = typeof import('@platformatic/kafka');
export type RedisClient = Pick<typeof import('ioredis'), 'Redis' | 'Cluster'>;

export function loadKafka(): Promise<KafkaClient> {
  return loadPeer(() => import('@platformatic/kafka'), 'Kafka', '@platformatic/kafka@1');
}

export function loadRedis(): Promise<RedisClient> {
  return loadPeer(() => import('ioredis'), 'Redis', 'ioredis@5');
}
