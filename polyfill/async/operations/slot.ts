// The internal slot that holds a link. This entry is bundled alone, so its copy of the sync helpers'
// class never holds a link of theirs.

import { setPrototypeOf } from '../../intrinsics.js';
import { Helper } from '../../operations/slots.js';
import type { Link } from './records.js';

export const createWithLink = (prototype: object, link: Link): object =>
  setPrototypeOf(new Helper(link as never), prototype);

export const linkOf = (object: unknown): Link | undefined => Helper._read(object) as Link | undefined;
