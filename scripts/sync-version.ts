// Changesets versions the packages under packages/ together; the root package follows them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root } from './workspace.ts';

const { version } = readManifest(join(root, 'packages/sdk'));
writeFileSync(join(root, 'package.json'), `${JSON.stringify({ ...readManifest(root), version }, null, 2)}\n`);
