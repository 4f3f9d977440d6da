import { kindNames } from '../engines/kinds.js';

export const HELP = `Usage: iterator-exact <command> [options]

test      Run the conformance suite.
 Engines (also for doctor)
  --engine E                A name on PATH, a path, kind=path, or "all". May repeat. Default: this Node.
                            Kinds: ${kindNames.join(', ')}.
  --engine-flag F           Give F to the --engine before it. May repeat.
  --label NAME              Name the --engine before it, in reports and lists.
  --timeout S               Seconds for each case. Default: 10.
 Polyfills (also for doctor, page and repro)
  --prelude P               Load this script, module or package in every realm. May repeat.
  --without-natives         First remove the engine's own Iterator and helpers.
  --polyfill                Load the iterator-exact polyfill, after any preludes.
 Cases (also for page)
  --suite DIR               Run a folder of a test262 checkout; of its root, the Iterator tests. May repeat.
  --feature F               Only this method's cases, or this tag's. May repeat.
                            The async cases run only with --feature async-iterator-helpers.
  --filter TEXT             Only cases whose path contains TEXT. May repeat.
 Results
  --reporter R              pretty, json, junit, tap or html. Default: by the name of --output, else pretty.
  --output FILE             Write the report to FILE.
  --all-failures            List each failure, not each cause.
  --expected-failures FILE  A list of cases, folders and globs that are known to fail.
  --update                  Rewrite that list to match this run.
  --shard I/N               Only the Ith of N parts.

repro CASE
          Write one script that shows whether a case fails, for a bug report. Also takes --suite.
  --output FILE             Default: standard output.
  --strict                  Run the case as strict code.

page      Write one HTML file that runs the suite in the browser that opens it. Also takes --timeout.
  --output FILE             Default: iterator-exact.html.

doctor    Say which features an engine has right, lacks or has wrong. Also takes --json.

targets [query]
          Say which features a browserslist query needs. Default: the project's config. Also takes --json.
  --env NAME                The environment of that config.

Exit codes: 0 all as expected; 1 a failure, or an expected failure that passes; 2 it could not run; 130 Ctrl-C.`;
