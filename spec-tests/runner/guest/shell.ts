import type { Payload } from '../core/types.js';
import { runPayload } from './driver.js';
import { shellHosts, type ShellHostName } from './shell-hosts.js';

declare const ITERATOR_EXACT: { host: ShellHostName; payload: Payload };

const host = shellHosts[ITERATOR_EXACT.host]();
const { send } = host;
runPayload(host, ITERATOR_EXACT.payload, send);
