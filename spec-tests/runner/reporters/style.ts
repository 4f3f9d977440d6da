// The look of the HTML report and of the page. Old browsers open the page, so layout rests on nothing new.

const COLOURS = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1c2128; --faint: #57606a; --line: #d8dee4; --panel: #f3f5f7; --link: #0a58ca;
  --pass: #0f5a28; --pass-fill: #d5f2dc; --partial: #6b4500; --partial-fill: #ffeab0;
  --fail: #a01a22; --fail-fill: #ffdedb; --bar: #2c974b
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #12161c; --ink: #e4e9ef; --faint: #9ca7b3; --line: #30363f; --panel: #1d232b; --link: #79b8ff;
    --pass: #86e29b; --pass-fill: #15351f; --partial: #f5cf6b; --partial-fill: #41330d;
    --fail: #ffa59d; --fail-fill: #481c1e; --bar: #46b761
  }
}
.pass { color: var(--pass); background: var(--pass-fill) }
.partial { color: var(--partial); background: var(--partial-fill) }
.fail, .missing { color: var(--fail); background: var(--fail-fill) }
.skip, .waiting, .absent { color: var(--faint); background: var(--panel) }`;

const TEXT = `
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100% }
body {
  font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper);
  max-width: 90rem; margin: 0 auto; padding: .9rem 1.5rem 3rem
}
[hidden], html:not(.scripted) .needs-script { display: none !important }
h1 { font-size: 1.35rem; line-height: 1.25; margin: 0 0 .2rem }
h2 { font-size: 1.2rem; margin: 2.2rem 0 .3rem } h3 { font-size: 1.05rem; margin: 1.4rem 0 0 }
p { margin: 0 0 .4rem } p, b, h2, h3, small, code, #cases a { overflow-wrap: anywhere }
html { accent-color: var(--link) } a { color: var(--link) } i { font-style: normal } input, button { font: inherit }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px } h2:focus { outline: 0 }
button {
  font-size: .9rem; color: var(--ink); background: var(--paper); cursor: pointer;
  border: 1px solid var(--faint); border-radius: 6px; padding: .3rem .8rem
}
button:hover { background: var(--panel) } button:disabled { opacity: .45; cursor: default; background: var(--paper) }
small { display: block; color: var(--faint); font-size: .83rem; font-weight: 400 }
code {
  display: block; white-space: pre-wrap; font: .8rem/1.5 ui-monospace, Menlo, Consolas, monospace;
  background: var(--panel); border-radius: 5px; padding: .4rem .6rem; margin: .2rem 0 .5rem
}
label { display: inline-block; padding: .35rem 1rem .35rem 0 }
nav, #set-up, #shown { color: var(--faint); font-size: .9rem; margin: 0 } #shown { white-space: nowrap }
#status { max-width: 36rem; box-sizing: border-box; margin: .7rem 0; padding: .6rem .9rem .8rem; border: 1px solid var(--line); border-radius: 8px }
#summary { margin: 0; font-variant-numeric: tabular-nums } #summary span { display: block } #summary b { font-weight: 600 }
progress { display: block; width: 100%; margin-top: .3rem } #polyfill { scroll-margin-top: 100vh }
.note { border-left: 3px solid; border-radius: 3px; padding: .4rem .7rem; margin: .5rem 0; max-width: 60rem; box-sizing: border-box }
.wide { overflow-x: auto }`;

const GRID = `
#legend { list-style: none; margin: .5rem 0; padding: 0; font-size: .83rem }
#legend li { display: inline-block; margin-right: 1rem }
#legend i { display: inline-block; width: 1.4rem; border-radius: 4px; text-align: center }
#grid { border-spacing: 2px; width: 100%; max-width: calc(7rem + var(--columns) * 11rem); font-size: .85rem; line-height: 1.3 }
#grid th { font-weight: 600; padding: 0 .3rem }
#grid thead th { vertical-align: bottom; padding-bottom: .25rem; width: calc(100% / var(--columns)) }
#grid .engine { overflow-wrap: anywhere } #grid thead small { font-size: .75rem; min-height: 1.3em }
#grid tr > :first-child {
  position: sticky; left: 0; z-index: 1; width: auto; padding: 0 .8rem 0 0; text-align: left;
  background: var(--paper); box-shadow: -2px 0 var(--paper)
}
#grid thead tr > :first-child { padding-bottom: .25rem; color: var(--faint); font-weight: 400 }
#grid td { padding: 0; border-radius: 4px; text-align: center; white-space: nowrap; font-variant-numeric: tabular-nums }
#grid td > * { display: block; padding: 0 .4rem; line-height: 24px; border-radius: 4px; color: inherit; text-decoration: none }
#grid a { scroll-margin-left: 8rem }
#grid a[aria-current] { box-shadow: inset 0 0 0 2px; font-weight: 600 }
#grid a:hover { box-shadow: inset 0 0 0 1px } #grid a:focus-visible { outline-offset: -2px }
.progress { --bar: var(--faint); color: var(--faint) }
.score, .progress {
  display: block; padding-bottom: 6px; font-size: .75rem; font-weight: 400; white-space: nowrap;
  background: linear-gradient(to right, var(--bar) var(--share), var(--line) 0) bottom / 100% 4px no-repeat
}`;

const CAUSES = `
#causes, #changes, .cell, #causes[hidden] + #all-cases { max-width: 60rem }
#changes { margin: .8rem 0; padding: 0 .9rem .2rem; border: 1px solid var(--line); border-radius: 8px; box-sizing: border-box }
#changes h2 { font-size: 1.05rem; margin-top: .7rem } #changes b { border-radius: 4px; padding: .1rem .4rem }
.cell { display: none; scroll-margin-top: 1rem } .cell.chosen, html:not(.scripted) .cell:target { display: block }
.cell p { margin-bottom: .2rem } .cell nav { margin-bottom: .7rem }
.cause { border-top: 1px solid var(--line) }
.cause summary { cursor: pointer; padding: .45rem 0 } .cause b { font-weight: 600 } .other b { font-weight: 400 }
.cause > :not(summary), .cause summary small { margin-left: 1.1rem }
.command { display: flex; align-items: flex-start } .command code { flex: 1; min-width: 0 }
.command button { margin: .2rem 0 0 .4rem; font-size: .8rem; line-height: 1.5; padding: .34rem 0; width: 4.2rem }`;

const CASES = `
#filter { color: inherit; background: none; border: 1px solid var(--faint); border-radius: 6px; padding: .2rem .5rem; margin-left: .2rem }
#cases { border-collapse: collapse; width: 100%; font-size: .9rem }
#cases th, #cases td { border-bottom: 1px solid var(--line); padding: .35rem .6rem; text-align: left; vertical-align: top }
#cases tr > :first-child { padding-left: 0; min-width: 22rem; width: 100% } #cases tbody th { font-weight: 400 }
#cases thead th { position: sticky; top: 0; white-space: nowrap; background: var(--paper); box-shadow: 0 1px var(--line) }
#cases thead small { white-space: nowrap } #cases tr, #cases a { scroll-margin-top: 4rem }
@media screen and (min-width: 45.01rem) { #all-cases .wide { max-height: calc(100vh - 8rem) } }
#cases td { background: none; white-space: nowrap } #cases .fail { font-weight: 600 }
#cases .who { margin-top: .35rem; color: var(--ink) }`;

const NARROW = `
@media (max-width: 45rem) {
  body { padding: .7rem .7rem 2rem } h1 { font-size: 1.15rem }
  #grid { font-size: .75rem } #grid th, #grid td > * { padding-left: .15rem; padding-right: .15rem }
  #grid tr > :first-child { padding-right: .3rem; max-width: 40vw; overflow-wrap: break-word }
  #grid thead small, .score, .progress { font-size: .68rem }
  #summary b { display: block } #summary span { margin-top: .2rem }
  .command { display: block } .command button { margin: 0 0 .6rem }
  #cases thead { display: none } #cases, #cases tbody, #cases tr, #cases th { display: block }
  #cases tr { border-bottom: 1px solid var(--line); padding: .5rem 0 }
  #cases th, #cases td { border: 0; padding: 0 } #cases tr > :first-child { min-width: 0 }
  #cases td { display: inline-block; margin-right: 1rem; font-size: .83rem; white-space: normal }
  #cases td::before { content: attr(data-engine) ": "; color: var(--faint); font-weight: 400 }
}`;

/** A phone has room for this many columns as they are. */
const MOST_UPRIGHT = 3;

/** So that no column is cut off, the headings first turn on their side, and then the cells keep only their signs. */
const tightGrid = (columns: number): string => `
@media (max-width: ${10 + 6 * columns}rem) {
  #grid .engine {
    display: inline-block; writing-mode: vertical-rl; transform: rotate(180deg); text-align: left;
    white-space: nowrap; max-height: 14rem; overflow: hidden
  }
  #grid thead small { min-height: 0 } #grid thead th + th { padding-left: 0; padding-right: 0 } .score span { display: none }
  #grid td { font-size: .64rem } #grid td > * { padding: .15rem 0; line-height: 1.25; white-space: normal } #grid td i { display: block }
}
@media (max-width: ${(7.9 + 3.15 * columns).toFixed(2)}rem) {
  #grid thead small { display: inline } .score { font-size: 0 }
  #grid .count { display: none } #grid td i { display: inline; line-height: 20px }
}`;

export const styleFor = (columns: number): string =>
  COLOURS + TEXT + GRID + CAUSES + CASES + NARROW + (columns > MOST_UPRIGHT ? tightGrid(columns) : '');
