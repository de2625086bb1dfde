// Builds dist/ for `npm pack` and for an install from git. Plain JavaScript, since nothing is installed yet.
import { execSync } from 'node:child_process';

// pnpm runs `prepare` after each install of the workspace, which the build itself begins with.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  // npm passes its own settings down, and `npm pack --json` owns standard output.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(json|dry_run|global|prefix|omit)$/.test(name),
  );
  execSync('npm run setup && npm run build', { stdio: ['ignore', 2, 2], env: Object.fromEntries(inherited) });
}
