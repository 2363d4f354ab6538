/** Its status and message go to the caller. No other error's message ever does. */
export class HttpError extends Error {
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}

/**
 * The app's filter has responded itself: with a `Response`, or by a throw that its framework
 * handles.
 */
export class AppResponse {
  constructor(readonly value: unknown) {}
}
