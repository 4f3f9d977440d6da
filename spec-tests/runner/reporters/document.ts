const STYLE = `
:root { color-scheme: light dark; --pass: #116329; --fail: #b3261e; --skip: #7d4e00; --line: #8884 }
@media (prefers-color-scheme: dark) { :root { --pass: #6fdd8b; --fail: #ff938a; --skip: #e3b341 } }
body { font: 15px/1.45 system-ui, sans-serif; margin: 0 auto; padding: 1rem; max-width: 72rem }
h1 { font-size: 1.4rem; margin: 0 0 .5rem }
.pass { color: var(--pass) } .fail { color: var(--fail) } .skip { color: var(--skip) }
.wide { overflow-x: auto; margin: 1rem 0 }
table { border-collapse: collapse } #cases { width: 100% }
th, td { border-bottom: 1px solid var(--line); padding: .25rem .7rem; text-align: left; vertical-align: top }
small, code { display: block; overflow-wrap: anywhere; white-space: pre-wrap }
a { overflow-wrap: anywhere } progress { width: 100% } input { font: inherit }
label { display: inline-block; padding: .5rem 1rem .5rem 0 }
#features details { border-bottom: 1px solid var(--line) } #features summary { padding: .55rem 0; cursor: pointer }
#features span { float: right }`;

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
