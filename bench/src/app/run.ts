// Usage: run.js SETUP WORKLOAD STEPS STEPS_PER_TURN EXPORTED_PER_STEP
import { inTurns, loadSetup, report } from './measure.ts';

const [setupName, workloadName = '', steps, perTurn, exported] = process.argv.slice(2);
const setup = await loadSetup(setupName);
const { workloads } = await import('./workloads.ts');
const workload = workloads[workloadName];
if (workload === undefined) throw new Error(`There is no workload named ${workloadName}`);

const before = process.cpuUsage();
const longestTurn = await inTurns(Number(steps), Number(perTurn), await workload(), Number(exported));
await setup.shutdown();
report(before, longestTurn);
