/** The server answered that it did not take a request. */
export class RefusedError extends Error {
  /** `status` is an HTTP status or the name of a gRPC code, if the answer was in the protocol that was asked for. */
  constructor(
    message: string,
    readonly status: number | string | undefined,
  ) {
    super(message);
  }
}
