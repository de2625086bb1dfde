import { NodeSDK } from '@opentelemetry/sdk-node';

const sdk = new NodeSDK();
sdk.start();

export const shutdown = (): Promise<void> => sdk.shutdown();
