"""The HTML report's style sheet. A verdict is always a word too, so grey prints read as well."""

STYLE = """
@page { size: A4; margin: 15mm 15mm 16mm 20mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
:root { color-scheme: light; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 10.5pt/1.35 "Segoe UI", Helvetica, Arial, sans-serif; color: #1b1f24;
  background: #fff; max-width: 56em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
h1 { font-size: 1.7em; margin: 0; }
h2 { font-size: 1.2em; margin: 1.3em 0 .4em; border-bottom: 1.5px solid #1b1f24; }
h3 { font-size: 1em; margin: .7em 0 .15em; }
h1, h2, h3, h2 + p { break-after: avoid; }
p, ul { margin: .35em 0; }
ul { padding-left: 1.2em; }
a { color: inherit; text-decoration: none; }
a:hover { text-decoration: underline; }
code { font: .95em "DejaVu Sans Mono", Consolas, Menlo, monospace; }
article + article, nav + article { break-before: page; margin-top: 4em; }
.aside { color: #555e68; font-size: .9em; }

table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th { text-align: left; border-bottom: 1px solid #555e68; }
td { border-bottom: 1px solid #dde1e5; vertical-align: top; }
th, td { padding: .14em .7em .14em 0; }
th:last-child, td:last-child { padding-right: 0; }
tr, figure, li, .check, .whole, .groups > div { break-inside: avoid; }
.figures tr > * + *, .pairs td + td, .summary tr > :is(:nth-child(3), :nth-child(4), :nth-child(5))
  { text-align: right; }
.summary tr > :last-child { width: 18%; padding-left: 1em; vertical-align: middle; }
.summary td + td, .values td + td, .parts td:first-child { white-space: nowrap; }
.parts td:nth-child(2) { width: 24%; }
.parts td, .drives td:first-child, .pairs td + td { overflow-wrap: anywhere; }
.pairs td + td { min-width: 6em; }
.methods { margin-bottom: 1em; break-inside: avoid; }
.methods tr > * + * { width: 11%; white-space: nowrap; }
.groups { columns: 2; column-gap: 2.2em; }
.groups > div { overflow: hidden; }

.pass { --ink: #17692f; --tint: #e3f4e7; }
.warn { --ink: #8a5700; --tint: #fff2cf; }
.fail { --ink: #b3261e; --tint: #fde5e2; }
.unknown, .skipped { --ink: #46525f; --tint: #e8ebef; }
.word { color: var(--ink); font-weight: 600; }
.banner { margin: .7em 0; padding: .5em .8em; border-left: 6px solid var(--ink);
  background: var(--tint); }
.banner > .word { font-size: 1.5em; margin-right: .5em; }
.bar { height: .6em; background: #e8ebef; }
.bar > div { height: 100%; background: var(--ink); }
.check { border-left: 3px solid var(--ink); padding: 0 0 0 .7em; margin: .8em 0; }
.check h3 { margin: 0; }
.check h3 .aside { float: right; font-weight: normal; }
sup { line-height: 0; }
.check p { margin: .1em 0; }
.check dl { display: grid; grid-template-columns: 6em minmax(0, 1fr); gap: .1em .5em; margin: 0; }
.check dt { color: #555e68; }
.check dd { margin: 0; }
.check dd div { padding-left: 1.5em; text-indent: -1.5em; }

figure { margin: .5em 0; }
figcaption { font-weight: 600; }
.plots { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1.5em; }
svg { display: block; width: 100%; font-size: 10px; }
svg :is(polyline, path) { fill: none; stroke-linejoin: round; }
.legend { font-size: .85em; padding-left: 15%; }
.legend span { display: inline-block; margin-right: 1em; }
.legend svg { display: inline; width: 2em; height: 1em; margin-right: .3em; vertical-align: -.1em; }
.frame { fill: none; stroke: #7d8791; stroke-width: .7; }
.grid { stroke: #dde1e5; stroke-width: .7; }
.thin { stroke: #1b1f24; stroke-width: .7; }
.leader, .crest { stroke: #7d8791; stroke-width: .5; }
.curve { stroke-width: 1.5; }
.c0 { stroke: #1558a6; }
.c1 { stroke: #c25400; stroke-dasharray: 6 3; }
.c2 { stroke: #46525f; stroke-dasharray: 1.5 2.5; }
.c3 { stroke: #17692f; stroke-dasharray: 7 2 1.5 2; }
.dot { stroke: #1b1f24; }
.d0 { fill: #1b1f24; }
.d1 { fill: #fff; }
.d2 { fill: #f0b429; }
.steel { fill: #dde1e5; stroke: #1b1f24; stroke-width: .7; }
.nut { fill: #f0c674; stroke: #1b1f24; stroke-width: .8; }
.ghost { fill: none; stroke: #1b1f24; stroke-width: .7; stroke-dasharray: 3 2; }
svg polyline.bearing, svg polyline.arrow { fill: #46525f; stroke: #1b1f24; stroke-width: .8; }

@media print {
  body { font-size: 8.5pt; max-width: none; margin: 0; padding: 0; }
  article + article, nav + article { margin-top: 0; }
}
@media screen and (max-width: 40em) {
  body { font-size: 9pt; }
  .groups { columns: 1; }
  .plots { grid-template-columns: 1fr; }
}
"""
