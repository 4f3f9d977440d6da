/** Milliseconds after which a process that a test has started is ended. A test itself gets a little longer. */
export const TIME_LIMIT = 390_000;

/** The same for a process that serves many tests, such as a browser or a display. */
export const SERVICE_TIME_LIMIT = 1_800_000;
