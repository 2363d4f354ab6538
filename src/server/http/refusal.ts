/** What is wrong with a request. No other error's message is ever sent to the caller. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}

/** The app's filter has answered the request itself: with a `Response`, or as its framework does. */
export class OwnAnswer {
  constructor(readonly value: unknown) {}
}
