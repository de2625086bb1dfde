// The build copies what a package uses of this into that package, so no module here may keep state of its own.
export * from './address.ts';
export * from './body.ts';
export * from './closest-name.ts';
export * from './closing.ts';
export * from './grpc-target.ts';
export * from './guard.ts';
export * from './hr-time.ts';
export * from './lazy.ts';
export * from './lifecycle.ts';
export * from './options.ts';
export * from './platform/node.ts';
export type * from './platform/types.ts';
export * from './report.ts';
export * from './sampling.ts';
export * from './timers.ts';
export * from './uncancellable.ts';
export * from './unknown-options.ts';
export * from './wildcard.ts';
