import { sdk } from 'spanlight/register';

export const shutdown = (): Promise<unknown> => sdk.shutdown();
