const PLAIN_METRIC_NAME = /^[a-zA-Z_:][\w:]*$/;
const PLAIN_LABEL_NAME = /^[a-zA-Z_]\w*$/;
const NEEDS_ESCAPE = /[\\\n"]/;

/** For the help of the text format, where quotes stay as they are. */
export function escapeLine(text: string): string {
  return text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
}

export function escapeQuoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? escapeLine(text).replaceAll('"', '\\"') : text;
}

export function numberText(value: number): string {
  if (value === Infinity) return '+Inf';
  return value === -Infinity ? '-Inf' : String(value);
}

/** A metric's name as comments have it. */
export function nameText(name: string): string {
  return PLAIN_METRIC_NAME.test(name) ? name : `"${escapeQuoted(name)}"`;
}

export function labelText(name: string, value: string): string {
  return `${PLAIN_LABEL_NAME.test(name) ? name : `"${escapeQuoted(name)}"`}="${escapeQuoted(value)}"`;
}

export function joinLabels(first: string, second: string): string {
  return first && second ? `${first},${second}` : first || second;
}

/** A name that needs quotes goes inside the braces. */
export function sampleText(name: string, labels: string, value: number): string {
  if (!PLAIN_METRIC_NAME.test(name)) return `{${joinLabels(nameText(name), labels)}} ${numberText(value)}`;
  return `${name}${labels && `{${labels}}`} ${numberText(value)}`;
}
