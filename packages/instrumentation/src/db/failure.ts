export type System = 'postgresql' | 'mysql' | 'redis' | 'mongodb';

/** What may be recorded of an error. */
export interface Failure {
  readonly type: string;
  /** The server's own code, if the server refused the call. */
  readonly statusCode?: string | undefined;
  readonly description: string | undefined;
}

type Fields = Record<string, unknown>;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

function refusal(code: unknown, description?: unknown): Failure {
  return { type: String(code), statusCode: String(code), description: textOf(description) };
}

/** Constraints, transactions, resources and cancellation: these messages quote no value. */
const POSTGRES_WITHOUT_VALUES = /^(?:23|25|40|53|57)/;
/** These report a name in the query. With the same codes, others quote a value, as in `nextval($1)`. */
const POSTGRES_ABOUT_NAMES =
  /^(?:parserOpenTable|errorMissing(?:Column|RTE)|checkInsertTargets|ParseFuncOrColumn|op_error)$/;
const REDIS_REPLY = /^(?:Reply|Simple|Blob)Error$|^ErrorReply$/;

/** A server's message often quotes the value that it refused, so it is left out unless it is known not to. */
const REFUSALS: Record<System, (error: Fields) => Failure | undefined> = {
  postgresql({ severity, code, message, routine }) {
    if (severity === undefined || typeof code !== 'string') return undefined;
    const isSafe = POSTGRES_WITHOUT_VALUES.test(code)
      ? routine !== 'exec_stmt_raise'
      : POSTGRES_ABOUT_NAMES.test(String(routine));
    return refusal(code, isSafe ? message : undefined);
  },
  mysql: ({ sqlMessage, errno, code }) => (sqlMessage === undefined ? undefined : refusal(errno, code)),
  redis(error) {
    // A minifier renames the class, and a script's own error may have no prefix.
    const prefix = /^[A-Z]{3,}(?= |$)/.exec(String(error.message))?.[0];
    return prefix || REDIS_REPLY.test(error.constructor?.name) ? refusal(prefix ?? 'ERR') : undefined;
  },
  mongodb: ({ code, codeName }) => (typeof code === 'number' ? refusal(code, codeName) : undefined),
};

/** Errors from encoding an argument, which may quote it. */
const ABOUT_A_VALUE = /^(?:Type|Range|Syntax|BSON\w*|MongoServer)Error$/;

export function failureOf(system: System, error: unknown): Failure {
  const fields = Object(error) as Fields;
  const name = textOf(fields.name);
  return (
    REFUSALS[system](fields) ?? {
      type: textOf(fields.code) ?? name ?? '_OTHER',
      description: ABOUT_A_VALUE.test(name ?? '') ? undefined : textOf(fields.message),
    }
  );
}
