/**
 * The build puts the text of courier-thread.ts here, with all that it imports. A worker can then be started from
 * inside an application's bundle, where no file of ours exists.
 */
export function courierScript(): string {
  throw new Error('this build has no script for it');
}
