import type { Payload, ShellHostName } from '../protocol/types.js';
import { runPayload } from './driver.js';
import { shellHosts } from './shell-hosts.js';

declare const ITERATOR_EXACT: { host: ShellHostName; payload: Payload };

const host = shellHosts[ITERATOR_EXACT.host]();
const { send } = host;
runPayload(host, ITERATOR_EXACT.payload, send);
