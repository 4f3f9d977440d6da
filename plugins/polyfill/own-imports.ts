// A program may import an installing entry itself, if only for its types. That must not add a second copy.

import { featureNames } from '../../toolchain/feature-names.js';
import type { Plan } from './plan.js';

/** Finds the imports that `isCovered` may accept. */
export const INSTALLING_IMPORT = /^iterator-exact\/(lowered\/)?(auto|missing)(?:\/(\w+))?(?:\.js)?$/;

/** Whether the plugin does all that this import would. One that asks for more features, or for repairs, stays. */
export function isCovered({ wanted, repair }: Plan, request: string): boolean {
  const [, , entry, feature] = INSTALLING_IMPORT.exec(request) ?? [];
  if (!entry || (entry === 'auto' && !repair)) return false;
  return (feature ? [feature] : featureNames).every((name) => (wanted as string[]).includes(name));
}

/** Such an import may be the only sign that the program must run on an old engine. */
export const asksForLowered = (request: string): boolean => request.startsWith('iterator-exact/lowered/');
