const STYLE = `
:root { color-scheme: light dark; --pass: #116329; --fail: #b3261e; --skip: #7d4e00; --line: #8884 }
@media (prefers-color-scheme: dark) { :root { --pass: #6fdd8b; --fail: #ff938a; --skip: #e3b341 } }
body { font: 15px/1.45 system-ui, sans-serif; margin: 0 auto; padding: 1rem; max-width: 72rem }
h1 { font-size: 1.4rem; margin: 0 0 .5rem }
.pass { color: var(--pass) } .fail { color: var(--fail) } .skip { color: var(--skip) }
.wide { overflow-x: auto; margin: 1rem 0 }
h2 { font-size: 1.15rem; margin: 1.5rem 0 0 } h2 + p { margin: 0 0 .4rem } b, p { overflow-wrap: anywhere }
.cause { border-top: 1px solid var(--line); padding: .4rem 0 } summary { cursor: pointer }
.cause > :not(summary), .cause summary small { margin-left: 1.1rem } .cause p { margin-block: .5rem .25rem }
.cause code { background: #8882; border-radius: 4px; padding: .4rem .6rem } code { font-size: .85rem }
table { border-collapse: collapse } #cases { width: 100% } #cases td:first-child { min-width: 18rem }
#cases td + td { white-space: nowrap } #cases code { min-width: 18rem }
#totals td:first-child, #totals th:first-child { position: sticky; left: 0; background: Canvas }
th, td { border-bottom: 1px solid var(--line); padding: .25rem .7rem; text-align: left; vertical-align: top }
small, code { display: block; overflow-wrap: anywhere; white-space: pre-wrap }
a { overflow-wrap: anywhere } progress { width: 100% } input { font: inherit }
label { display: inline-block; padding: .5rem 1rem .5rem 0 }
#features details { border-bottom: 1px solid var(--line) } #features summary { padding: .55rem 0 }
#features span { float: right }
@media (max-width: 45rem) {
  #totals { font-size: .85rem } #totals th + th { overflow-wrap: anywhere } #totals th, #totals td { padding: .25rem .35rem }
  #cases thead { display: none } #cases, #cases tbody, #cases td, #cases tr:not([hidden]) { display: block }
  #cases tr { border-bottom: 1px solid var(--line); padding: .5rem 0 }
  #cases td { border: 0; padding: 0 } #cases td:first-child, #cases code { min-width: 0 }
  #cases td + td::before { content: attr(data-engine); color: CanvasText; float: left; width: 55%; white-space: normal }
  #cases td + td, #cases code { clear: both } #cases td + td { display: flow-root }
}`;

/** One self-contained HTML file. `body` is markup, and `script` one of ours. */
export const htmlDocument = (title: string, body: string, script: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<body>
<h1>${title}</h1>
${body}
<script>${script}</script>
</html>
`;
