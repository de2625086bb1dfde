// Usage: collect.js SERIES POINTS. The CPU that collecting takes for each series.
import { MeterProvider, MetricReader } from 'spanlight/sdk';
import { report } from './measure.ts';

const totalPoints = Number(process.argv[3]);
const series = Number(process.argv[2]);
const reader = new MetricReader({ cardinalityLimit: series });
const counter = new MeterProvider({ readers: [reader] }).getMeter('bench').createCounter('requests');
for (let id = 0; id < series; id++) counter.add(1, { user: `user${id}`, region: 'eu' });

const before = process.cpuUsage();
for (let points = 0; points < totalPoints; points += series) await reader.collect();
report(before);
