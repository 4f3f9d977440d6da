/** Milliseconds after which a process that a test has started is ended. A test itself gets a little longer. */
export const TIME_LIMIT = 390_000;
