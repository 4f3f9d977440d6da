import type { Payload } from '../protocol/types.js';
import { runPayload } from './driver/run-payload.js';
import { frameHost } from './hosts/frames.js';

declare const ITERATOR_EXACT: Payload;

runPayload(frameHost, ITERATOR_EXACT, (line) => {
  // Synchronous, so that the line has arrived even if the next job never ends.
  const request = new XMLHttpRequest();
  request.open('POST', location.href, false);
  request.send(line);
});
