/**
 * Shows `look` each event emitter as it is constructed, until it answers true. This finds a class of Node's when
 * the application first uses it, so that we need not load its module.
 */
export function watchNewEmitters(look: (emitter: object) => boolean): void {
  const emitters = process.getBuiltinModule('node:events') as unknown as { init(options: unknown): void };
  const { init } = emitters;
  let watching = true;
  emitters.init = function watch(this: object, options: unknown): void {
    init.call(this, options);
    if (!watching || !look(this)) return;
    watching = false;
    if (emitters.init === watch) emitters.init = init;
  };
}
