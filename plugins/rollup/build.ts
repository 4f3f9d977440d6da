// What the hooks of one plugin share.

import type { Plan } from '../polyfill/plan.js';
import { needsLowering } from '../polyfill/syntax.js';
import type { Filters } from './filters.js';
import { plainSetting, type Host, type Setting } from './host.js';

export class Build {
  readonly plan: Plan;
  private readonly host: Host | undefined;
  readonly filters: Filters = { requests: {}, modules: {}, entries: {} };
  /** Known once the bundler has given its options. */
  plain: Setting = plainSetting({});
  /** Rollup has no target, so an import of the lowered build may be the only sign that it is needed. */
  importsLowered = false;
  /** Rolldown can wrap each module in a function, and then to import the polyfill's chunk installs nothing. */
  defersModules = false;

  constructor(plan: Plan, host: Host | undefined) {
    this.plan = plan;
    this.host = host;
  }

  settingOf(context: object): Setting {
    return { ...this.plain, ...this.host?.(context) };
  }

  enginesOf(context: object): string[] {
    return [...this.plan.engines, ...this.settingOf(context).target];
  }

  /** This decides which build is the module. What is learnt later can only change an output. */
  hasOldTarget(context: object): boolean {
    return needsLowering(this.enginesOf(context));
  }
}

export const isRolldown = ({ meta }: { meta: object }): boolean => 'rolldownVersion' in meta;
