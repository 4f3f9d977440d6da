#!/usr/bin/env node
// The package installs on Node 6, so this file keeps to syntax that any Node parses.

const OLDEST = 20;

if (parseInt(process.versions.node, 10) >= OLDEST) {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would be parsed before the check
  require('./command.js');
} else {
  console.error(
    `iterator-exact: the command needs Node ${OLDEST} or later, and this is Node ${process.versions.node}. ` +
      'To test this Node, run the command on a newer one, with --engine ' +
      process.execPath,
  );
  process.exit(2);
}

export {};
