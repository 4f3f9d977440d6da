export function writeSuite() {}
