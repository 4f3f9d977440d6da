import type { PluginObj } from '@babel/core';

export function stripAssertions(): PluginObj;
