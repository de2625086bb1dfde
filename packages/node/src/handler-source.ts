/** Ways to answer that are methods of an invocation's context. */
export const ANSWERS = ['succeed', 'fail', 'done'] as const;

const ANSWER = `(?:${ANSWERS.join('|')})\\b`;
/** Parameters that are names or flat patterns, so neither a rest parameter nor a default. */
const PLAIN_PARAMETERS = /^[\w$\s]*\(((?:[\w$\s,]|\{[\w$\s,:]*\})*)\)|^([\w$]+)\s*=>/;

/**
 * Whether a handler's text shows that it can answer only by returning: it takes no callback, and it at most reads
 * other members of the context, which is its parameter at `position`. False in any doubt.
 */
export function answersByReturning(handler: (...args: never) => unknown, position: number): boolean {
  const source = Function.prototype.toString.call(handler);
  const head = PLAIN_PARAMETERS.exec(source);
  if (head === null || handler.length > 2 || /\b(?:arguments|eval)\b|\[native code\]/.test(source))
    return false;
  const context = (head[1] ?? head[2])?.match(/\{.*?\}|[\w$]+/gs)?.[position];
  if (context === undefined) return true;
  if (context.startsWith('{')) return !new RegExp(ANSWER).test(context);
  const name = context.replaceAll('$', '\\$');
  const otherUse = new RegExp(`(?<![\\w$])${name}(?![\\w$]|\\??\\.(?!${ANSWER})[\\w$])`);
  return !otherUse.test(source.slice(head[0].length));
}
