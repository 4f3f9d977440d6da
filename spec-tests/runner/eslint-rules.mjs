// The runner's own lint rules.
export const commandRules = [];
