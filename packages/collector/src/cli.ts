import { runCommand } from './command.ts';

// A reader that goes away, as in `spanlight collector | head`, must not end the collector.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

runCommand(process.argv.slice(2)).then((code) => {
  // The Kafka and Redis clients may keep a retry timer after they are closed.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
  setTimeout(() => process.exit(code), 1000);
});
