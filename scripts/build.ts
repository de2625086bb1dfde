import { execSync } from 'node:child_process';

// A build needs no network, so turbo's usage reports stay off.
execSync('turbo run build', { stdio: 'inherit', env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' } });
await import('./build-root.ts');
