export async function shutdown(): Promise<void> {}
