import { createRequire } from 'node:module';
import type * as Semver from 'semver';
import { invalidOption } from './options.ts';
import type { InstrumentationScope } from './scope.ts';
import { wildcardPattern } from './wildcard.ts';

/** Loaded only for a selector with a range, because it takes as long to load as the whole SDK. */
function loadSemver(): typeof Semver {
  // A CommonJS bundle has no import.meta.
  return createRequire(import.meta.url ?? process.argv[1])('semver');
}

function matcher(selector: string): (scope: InstrumentationScope) => boolean {
  if (typeof selector !== 'string' || selector.trim() === '') {
    throw invalidOption('Each of disabledScopes', '"name" or "name@range"', selector);
  }
  // The first character may be the @ of an npm scope.
  const at = selector.indexOf('@', 1);
  const name = wildcardPattern((at < 0 ? selector : selector.slice(0, at)).trim());
  if (at < 0) return (scope) => name.test(scope.name);

  const semver = loadSemver();
  const range = selector.slice(at + 1);
  if (semver.validRange(range) === null)
    throw invalidOption('The range in disabledScopes', 'a semver range', range);
  return (scope) => {
    const version = semver.coerce(scope.version, { includePrerelease: true });
    return (
      name.test(scope.name) &&
      version !== null &&
      semver.satisfies(version, range, { includePrerelease: true })
    );
  };
}

/** Tells whether one of `selectors`, each `name` or `name@range`, silences a scope. */
export function disabledScopesOption(
  selectors: readonly string[] = [],
): (scope: InstrumentationScope) => boolean {
  if (!Array.isArray(selectors)) throw invalidOption('disabledScopes', 'an array', selectors);
  const matchers = selectors.map(matcher);
  return (scope) => matchers.some((matches) => matches(scope));
}
