// `report`, which reads stored JSON reports. released.test.mjs has those of earlier releases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'parse5';
import { describe, expect, it } from 'vitest';
import { ENCODINGS, FOLDER, miniSuite, testFile } from '../support/mini-suite.mjs';
import { cli, folderWith, run, writeFiles } from '../support/project.mjs';

const FORMATS = ['pretty', 'json', 'junit', 'tap', 'html'];

/** An engine's part of a report, in which each of these methods has one case, with that status. */
const engineWith = (statuses, fields) => ({
  name: 'node',
  version: '20.20.2',
  flags: [],
  preludes: [],
  withoutNatives: false,
  results: Object.entries(statuses).map(([method, status]) => ({
    file: `test/${method}/name.js`,
    status,
    message: status === 'pass' ? '' : 'why',
  })),
  ...fields,
});
const reportOf = (...engines) => JSON.stringify({ formatVersion: 1, engines }, null, 2);
const GOOD = reportOf(engineWith({ map: 'pass', take: 'fail' }));

const report = (files, ...args) => cli(['report', ...Object.keys(files), ...args], { cwd: folderWith(files) });

/** What `report --json` makes of these engines, each in a file of its own. */
function joined(...engines) {
  const files = Object.fromEntries(engines.map((engine, index) => [`${index}.json`, reportOf(engine)]));
  const { stdout, stderr } = report(files, '--json');
  const { engines: columns, changes = [] } = JSON.parse(stdout);
  return {
    columns: columns.map(({ results }) => results.map(({ file, status }) => `${file.split('/')[1]} ${status}`).join()),
    pairs: changes.map(({ before, after }) => [before, after]),
    warnings: stderr.match(/^warning: .*/gm) ?? [],
  };
}

describe('a stored run', () => {
  const cwd = miniSuite(
    {
      bad: 'print("hello"); assert.same(1, 2);',
      known: 'throw 1;',
      mended: '',
      skipped: testFile('', 'flags: [module]'),
      strict: 'undeclared = 1;',
    },
    { 'list.txt': `${FOLDER}/{known,mended}.js`, 'my prelude.js': 'var Iterator = Object;' },
  );
  const options = ['--suite', '.', '--without-natives', '--prelude', 'my prelude.js', '--label', 'mine'];
  const test = (...args) => cli(['test', ...options, '--expected-failures', 'list.txt', ...args], { cwd }).stdout;
  const stored = test('--json');
  const again = (...args) => report({ 'run.json': stored }, ...args).stdout;
  const timeless = (text) =>
    text.replace(/, (run on|from run\.json)[^<\n]*|(run on|Run on) [^<\n]*| time(stamp)?=".*?"/g, '');

  it('is written again as the same JSON', () => expect(again('--json')).toBe(stored));

  it.each(['pretty', 'junit', 'tap', 'html'])('gives the %s of a live run, on another machine', (reporter) =>
    expect(timeless(again('--reporter', reporter))).toBe(timeless(test('--reporter', reporter))),
  );

  it.each(['pretty', 'junit', 'tap', 'html'])('has its own date in %s', (reporter) => {
    const old = reportOf(engineWith({ map: 'pass' }, { date: '2001-02-03T05:05:06+01:00' }));
    expect(report({ old }, '--reporter', reporter).stdout).toMatch(/2001-02-03[ T]04:05/);
  });

  it('says why it ran the plain way, and counts the skips for want of syntax together', () => {
    const engine = engineWith({ map: 'skip', take: 'skip' }, { plain: '--plain asks for it' });
    engine.results.forEach((result, line) => (result.message = `the engine lacks syntax that the case uses: ${line}`));
    expect(report({ a: reportOf(engine) }).stdout).toContain(
      '  SKIP 2, because the engine lacks syntax that the case uses\n  NOTE it ran the plain way, since --plain asks for it\n',
    );
  });

  it('of a later release opens, with fields and cases that we do not know', () => {
    const later = reportOf(engineWith({ map: 'pass', 'take/later': 'fail' }, { colour: 'blue' }));
    expect(report({ later }).stdout).toMatch(/repro test\/take\/later\/name\.js\n[^]*^take +0\/1$/m);
  });
});

describe('shards', () => {
  const args = ['test', '--without-natives', '--filter', '/name.js', '--json'];
  const [first, second, third] = [1, 2, 3].map((index) => cli([...args, '--shard', `${index}/3`]).stdout);

  it('become the column of the whole run, in any order', () => {
    const [whole] = JSON.parse(cli(args).stdout).engines;
    const { stdout, stderr } = report({ third, first, second }, '--json');
    expect(JSON.parse(stdout).engines).toEqual([{ ...whole, date: expect.any(String), seconds: expect.any(Number) }]);
    expect(stderr).not.toContain('warning');
  });

  it('are missed if one is not there, and it can be added later', () => {
    const { stdout, stderr } = report({ third, first }, '--json');
    expect(stderr).toMatch(/^warning: of node \S+, the reports have only shards 1\/3, 3\/3$/m);
    expect(report({ some: stdout }, '--reporter', 'html').stdout).toMatch(/this has only shards 1\/3, 3\/3/);
    expect(JSON.parse(report({ some: stdout, second }, '--json').stdout).engines).toEqual([
      expect.not.objectContaining({ shards: expect.anything() }),
    ]);
  });

  const [map, take, badMap, badTake] = [{ map: 'pass' }, { take: 'pass' }, { map: 'fail' }, { take: 'fail' }];
  const TWO_RUNS = { columns: ['map pass,take pass', 'map fail,take fail'], pairs: [[0, 1]] };

  it('of two runs become two columns', () =>
    expect(joined(...[map, take, badMap, badTake].map((each) => engineWith(each)))).toEqual({
      ...TWO_RUNS,
      warnings: [],
    }));

  it('that could belong to either run go with the nearer in time, and get a warning', () => {
    const on = (day, statuses) => engineWith(statuses, { date: `2026-01-0${day}T00:00:00Z` });
    expect(joined(on(2, badMap), on(1, map), on(1, take), on(2, badTake))).toEqual({
      ...TWO_RUNS,
      warnings: [expect.stringContaining('2.json could be of the same run as 1.json or as 0.json')],
    });
  });

  it.each([
    { name: 'bun' },
    { version: '22.0.0' },
    { label: 'nightly' },
    { flags: ['--jitless'] },
    { preludes: ['iterator-exact/script'] },
    { withoutNatives: true },
    { userAgent: 'a phone' },
  ])('are not joined if they differ in %j', (fields) =>
    expect(joined(engineWith(map), engineWith(take, fields)).columns).toEqual(['map pass', 'take pass']),
  );

  it('of different engines show what each did not run', () => {
    const files = { a: reportOf(engineWith(map)), b: reportOf(engineWith(take, { name: 'bun' })) };
    expect(report(files).stdout).toMatch(/^map +1\/1 +not run\ntake +not run +1\/1$/m);
  });
});

describe('two runs of one engine', () => {
  const files = {
    'before.json': reportOf(engineWith({ map: 'pass', take: 'fail', drop: 'pass' })),
    'after.json': reportOf(engineWith({ map: 'fail', take: 'fail', drop: 'pass' })),
  };

  it('give what the manual shows', () => {
    const [, shown] = /^\$ npx iterator-exact report before.json after.json\n([^]*?)\n```/m.exec(
      readFileSync('docs/command.md', 'utf8'),
    );
    const lines = report(files).stdout.split('\n');
    expect(lines[0]).toBe(shown.split('\n')[0]);
    expect(lines).toEqual(expect.arrayContaining(shown.split('\n').filter((line) => line !== '...')));
  });

  it.each([
    ['tap', /^# 1 of 3 cases changed .*\n# test\/map\/name.js: pass -> fail\n[^]*^ok 1/m],
    ['junit', /name="changes" value="1 of 3 cases changed .*test\/map\/name.js: pass -&gt; fail"/],
    ['html', /<h2>1 of 3 cases changed [^]*1 now failing, passed before[^]*id="grid"/],
  ])('are compared in %s', (reporter, pattern) =>
    expect(report(files, '--reporter', reporter).stdout).toMatch(pattern),
  );

  it('are compared on the terminal when the report goes to a file, and the exit code is 0', () =>
    expect(report(files, '--output', 'out.html')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^1 of 3 cases changed/),
    }));

  it('have the worst changes first, and a count of the cases that cannot be compared', () => {
    const a = reportOf(engineWith({ map: 'fail', take: 'pass', drop: 'skip', some: 'pass' }));
    const b = reportOf(engineWith({ map: 'pass', take: 'skip', drop: 'fail', find: 'pass' }));
    expect(report({ a, b }).stdout.match(/.*(changed|now).*/g)).toEqual([
      '3 of 3 cases changed from node 20.20.2 to node 20.20.2 (2); 2 more ran in only one of them',
      '  1 now failing, skipped before: drop',
      '  1 now skipped, passed before: take',
      '  1 now passing, failed before: map',
    ]);
  });

  it.each([
    ['two versions', ['node 20', 'node 22'], '0>1'],
    ['two engines', ['node 20', 'bun 20'], ''],
    ['three versions', ['node 20', 'node 22', 'node 24'], ''],
    ['three runs', ['node 20', 'node 20', 'node 20'], '0>1 1>2'],
    ['two versions, each upgraded', ['node 20.1', 'node 22.1', 'node 20.2', 'node 22.2'], '0>2 1>3'],
    ['two builds with labels', ['node 20 main', 'node 20 patched'], '0>1'],
    ['two shells with labels', ['shell 1 qt', 'shell 1 rhino'], ''],
  ])('are found among %s', (_, engines, expected) => {
    const runs = engines.map((words) => {
      const [name, version, label] = words.split(' ');
      return engineWith({ map: 'pass' }, { name, version, label });
    });
    expect(
      joined(...runs)
        .pairs.map((pair) => pair.join('>'))
        .join(' '),
    ).toBe(expected);
  });
});

describe('files', () => {
  it('may have any encoding that Windows gives them, and null for what is left out', () => {
    const saved = Object.entries(ENCODINGS).map(([name, encode]) => [
      name,
      encode(reportOf(engineWith({ map: 'pass' }, { name: `é ${name}`, label: null }))),
    ]);
    const { engines } = JSON.parse(report(Object.fromEntries(saved), '--json').stdout);
    expect(engines.map(({ name }) => name)).toEqual(saved.map(([name]) => `é ${name}`));
  });

  const released = (name) => readFileSync(`tests/command/released/d842c31/${name}`);
  const written = (reporter) => report({ GOOD }, '--reporter', reporter).stdout;
  const withResult = (fields) =>
    reportOf(engineWith({}, { results: [{ ...JSON.parse(GOOD).engines[0].results[0], ...fields }] }));
  const BAD = {
    empty: ['', 'it is empty'],
    'cut in a string': [GOOD.slice(0, GOOD.indexOf('name.js')), 'it was cut short'],
    'cut after a line': [GOOD.slice(0, GOOD.indexOf('"flags"')), 'it was cut short'],
    'cut in a character': [ENCODINGS['UTF-16LE'](GOOD).subarray(0, 101), 'it was cut short'],
    appended: [`${GOOD}\n${GOOD}`, 'more follows its JSON, at line 25'],
    banner: [`\n> app@1.0.0 test\n\n${GOOD}`, 'it starts with "> app@1.0.0 test"; remove what is not its JSON'],
    edited: [GOOD.replace('"node",', '"node"'), 'it is not valid JSON, at line 6'],
    zipped: [gzipSync(GOOD), 'it is compressed'],
    doctor: [released('doctor.json'), 'it is the JSON of "doctor"'],
    targets: [released('targets.json'), 'it is the JSON of "targets"'],
    package: ['{ "name": "app" }', 'it is JSON, but has no "formatVersion"'],
    null: ['null', 'it is JSON, but has no "formatVersion"'],
    newer: ['{ "formatVersion": 2 }', 'it has format 2, and this release reads format 1; upgrade iterator-exact'],
    html: [written('html'), 'it is HTML, and only JSON can be read'],
    junit: [written('junit'), 'it is XML'],
    tap: [written('tap'), 'it is TAP'],
    pretty: [written('pretty'), 'it is what "test" prints for people'],
    'no engine': [reportOf(), 'engines is empty'],
    'no date': [reportOf(engineWith({ map: 'pass' }, { date: '1/2/26' })), 'engines[0].date should be a date in ISO'],
    'no status': [
      withResult({ status: 'ok' }),
      'engines[0].results[0].status should be "pass", "fail" or "skip", but is "ok"',
    ],
    'no case': [
      withResult({ file: '--output=x' }),
      'engines[0].results[0].file should be a path that starts with test/',
    ],
    'no place': [
      withResult({ location: { line: 1 } }),
      'engines[0].results[0].location.file should be text, but is missing',
    ],
    twice: [GOOD.replace('take', 'map'), 'engines[0].results has test/map/name.js twice'],
    folder: [undefined, 'it is a folder; name the JSON files in it'],
    absent: [undefined, 'there is no such file'],
    'iterator-exact.html': [undefined, 'it is the page; open it, and choose "Download JSON"'],
  };
  const cwd = folderWith({ GOOD, 'folder/a.json': GOOD, 'out.html': 'earlier' });
  writeFiles(
    cwd,
    Object.fromEntries(Object.entries(BAD).flatMap(([name, [text]]) => (text === undefined ? [] : [[name, text]]))),
  );
  cli(['page', '--filter', 'test/map/name.js'], { cwd });
  const refusal = cli(['report', 'GOOD', ...Object.keys(BAD), '--output', 'out.html'], { cwd });

  it.each(Object.entries(BAD))('that are no reports are named, with the cause: %s', (name, [, cause]) =>
    expect(refusal.stderr).toContain(`iterator-exact: cannot read the report ${name}: ${cause}`),
  );

  it('that are no reports stop the command before it writes anything', () => {
    expect([refusal.status, refusal.stdout, readFileSync(join(cwd, 'out.html'), 'utf8')]).toEqual([2, '', 'earlier']);
  });

  it.each([
    [[], 2, 'report takes one or more JSON reports'],
    [['GOOD', '--output', './GOOD'], 2, '--output would overwrite'],
    [['GOOD', './GOOD'], 0, 'warning: ./GOOD was given more than once, and counts once'],
  ])('given as %j get exit code %d, and a word', (args, status, message) =>
    expect(cli(['report', ...args], { cwd })).toMatchObject({ status, stderr: expect.stringContaining(message) }),
  );
});

describe('what a report says', () => {
  const HOSTILE = `"'></script></style><img src=x>]]>\u001b[2J\u009b\u202e\r\nok 9 # SKIP\nBail out! $(touch x) \`touch x\` %X%`;
  const place = { file: HOSTILE, line: 1, text: HOSTILE };
  const file = `test/built-ins/${HOSTILE}/a.js`;
  const fields = { message: HOSTILE, cause: HOSTILE, location: place, thrownAt: place, printed: HOSTILE };
  const texts = ['name', 'version', 'label', 'userAgent', 'suite', 'plain'].map((key) => [key, HOSTILE]);
  const lists = ['flags', 'preludes', 'kept'].map((key) => [key, [HOSTILE]]);
  const engines = [{ status: 'skip' }, { status: 'fail' }, { status: 'fail', lacks: [HOSTILE] }].map((verdict) => ({
    ...Object.fromEntries([...texts, ...lists]),
    results: [{ file, ...fields, ...verdict }],
  }));
  const cases = [{ file, description: HOSTILE, esid: 'javascript:alert(1)' }];
  const files = { '<img>.json': JSON.stringify({ formatVersion: 1, engines, cases }) };
  const outputs = Object.fromEntries(FORMATS.map((reporter) => [reporter, report(files, '--reporter', reporter)]));

  it.each(FORMATS)('cannot steer a terminal through %s', (reporter) => {
    const { status, stdout, stderr } = outputs[reporter];
    expect([status, (stdout + stderr).match(/(?!\n)[\p{Cc}\u202e]|^(ok 9|Bail out)/gmu)]).toEqual([0, null]);
  });

  it('comes through JSON unchanged', () =>
    expect(JSON.parse(outputs.json.stdout).engines[1]).toMatchObject({
      name: HOSTILE,
      results: [{ message: HOSTILE }],
    }));

  it('adds no element to JUnit', () =>
    expect(new Set(outputs.junit.stdout.match(/(?<=<)\w+/g))).toEqual(
      new Set(['testsuites', 'testsuite', 'properties', 'property', 'testcase', 'skipped', 'failure']),
    ));

  it('adds no element, handler or link to HTML', () => {
    const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)];
    const nodes = all(parse(outputs.html.stdout));
    const attributes = nodes.flatMap(({ attrs = [] }) => attrs);
    expect(nodes.map(({ tagName }) => tagName).filter((name) => /^(img|script|style)$/.test(name))).toEqual([
      'style',
      'script',
    ]);
    expect(attributes.filter(({ name }) => /^(on|src)/.test(name))).toEqual([]);
    const addresses = attributes.filter(({ name }) => name === 'href').map(({ value }) => value);
    expect(addresses.filter((address) => !/^(#|data:,$|https:\/\/tc39\.es\/)/.test(address))).toEqual([]);
  });

  it('gives a command that stays one command in any shell', () => {
    const [, words] = /^ +npx (iterator-exact repro .*)/m.exec(outputs.pretty.stdout);
    expect(words).not.toMatch(/["$`%]/);
    expect(run('sh', ['-c', `set -- ${words}; echo $#`], { cwd: folderWith() }).stdout).toBe('7\n');
  });
});
