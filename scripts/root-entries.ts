// Adds or removes the entries for old runtimes, which only a packed package has.
//
// For a git URL, npm runs `npm install` in a clone and packs that without running `prepack`. The usual
// hook, `prepare`, makes npm warn everyone who installs the tarball. `prepublish` runs at the same time
// and does not.
import { addRootEntries, removeRootEntries } from './build/legacy-entries.js';

const isGitInstall = '_PACOTE_NO_PREPARE_' in process.env;

const ACTIONS: Record<string, (() => void) | undefined> = {
  add: addRootEntries,
  'add-if-git-install': () => isGitInstall && addRootEntries(),
  remove: removeRootEntries,
};

const action = ACTIONS[process.argv[2]];
if (!action) throw new Error(`Give one of: ${Object.keys(ACTIONS).join(', ')}`);
action();
