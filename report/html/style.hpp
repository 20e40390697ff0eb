// The style sheet of the page.
#pragma once

namespace tcaptain::report::html {

constexpr const char* style_sheet = R"(
* { box-sizing: border-box; }
body { font: 15px/1.45 system-ui, sans-serif; color: #1b2128; background: #fff; max-width: 1040px; margin: 0 auto;
       padding: 16px; overflow-wrap: anywhere; }
h1 { font-size: 28px; line-height: 1.2; margin: 0; }
h2 { font-size: 19px; margin: 30px 0 8px; padding-bottom: 4px; border-bottom: 1px solid #c9d0d8; }
h3 { font-size: 15px; margin: 18px 0 4px; }
p { margin: 4px 0 10px; color: #4d5864; }
.grey { color: #56616d; } .blue { color: #0b63b6; } .teal { color: #0b9488; } .amber { color: #c97500; }
.purple { color: #8c4bb8; } .green { color: #17753a; } .red { color: #bd2222; }
#verdict { border: 2px solid; border-left-width: 10px; border-radius: 6px; padding: 14px 16px 6px; }
#verdict h1 + p { font-size: 18px; color: #1b2128; }
#figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 8px; margin: 14px 0; }
#figures div { display: grid; align-content: space-between; }
#figures div { border: 1px solid #c9d0d8; border-radius: 6px; padding: 8px 12px; }
dt { font-size: 13px; color: #4d5864; }
dd { font-size: 22px; font-weight: 600; margin: 0; }
#title { margin-bottom: 14px; }
#title dl { display: flex; flex-wrap: wrap; gap: 2px 24px; margin: 6px 0 0; }
#title dd { font-size: 15px; }
#changes ul { margin: 0; padding-left: 20px; }
#changes h3 { margin-top: 10px; }
#sides tr:not(:last-child) td:not([rowspan]) { border-bottom: 0; }
#sides tbody td { padding-top: 1px; padding-bottom: 1px; }
#sides .whole td:first-child { font-weight: 600; }
#runs table { table-layout: fixed; }
#runs th:first-child { width: 9em; }
.scrolls { overflow-x: auto; margin-bottom: 10px; }
table { border-collapse: collapse; width: 100%; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 7px; text-align: right; vertical-align: top; white-space: nowrap; border-bottom: 1px solid #e3e7ec; }
th { border-bottom-color: #8793a0; white-space: normal; overflow-wrap: normal; vertical-align: bottom; }
.words { text-align: left; white-space: normal; min-width: 7em; }
:is(#capacity, #cycles) .words, #steps .words { min-width: 15em; }
:is(th, td):not(.words) + .words { padding-left: 18px; }
.indented td:first-child { padding-left: 22px; }
pre { font: 12.5px/1.4 ui-monospace, monospace; white-space: pre-wrap; background: #f3f5f7; border-radius: 6px;
      padding: 10px 12px; margin: 6px 0 10px; }
.beside, .pair { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 20px; align-items: start; }
figure { margin: 0 0 10px; }
figure > div { padding: 30px 24px 42px 56px; }
figcaption { font-size: 13px; text-align: center; }
figcaption span { white-space: nowrap; margin: 0 6px; }
svg { overflow: visible; }
.chart { display: block; width: 100%; height: 210px; }
.chart line { stroke: #e3e7ec; }
.chart rect { fill: none; stroke: #8793a0; }
.chart text { font-size: 12px; fill: #4d5864; }
.chart .title { font-weight: 600; }
path { fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round;
       vector-effect: non-scaling-stroke; }
.dashes { stroke-dasharray: 4 4; stroke-width: 1.5; }
circle { fill: currentColor; }
h4 { font-size: 13px; margin: 8px 0 2px; }
a { color: #0b63b6; }
.cases :is(th, td) { text-align: left; }
.cases :is(th, td):not(.words) + .words { padding-left: 7px; }
article { border-bottom: 1px solid #e3e7ec; }
article :is(p, ul) { font-size: 13px; color: #4d5864; margin: 0 0 8px; }
article ul { padding-left: 18px; }
article h3 span { text-transform: uppercase; }
.sequence { font-size: 13px; margin: 6px 0 12px; }
.roles { display: flex; text-align: center; font-size: 11px; color: #4d5864; }
.roles div { flex: 1 1 0; }
.roles b { display: block; font-size: 14px; color: #1b2128; }
.sequence :is(summary, .gap) { display: block; position: relative; padding: 10px 0 2px; text-align: center; }
.sequence summary { cursor: pointer; }
.sequence summary:hover span { text-decoration: underline; }
.sequence :is(summary, .gap) > svg { position: absolute; left: 0; top: 0; width: 100%; height: 100%; }
.sequence line { stroke: currentColor; stroke-width: 1.5; }
.sequence .life { stroke: #c9d0d8; }
.sequence span { display: block; position: relative; padding: 0 6px; }
.sequence small { position: absolute; left: 0; bottom: 0; font-size: 10px; color: #56616d; }
.sequence pre { color: #1b2128; margin: 10px 0 0; }
.fault { font-weight: 600; }
.fault > summary, .gap.fault { background: rgba(189, 34, 34, .09); }
@media screen and (max-width: 700px) {
  th, td { padding: 4px 5px; }
  :is(#capacity, #cycles, #steps, #failures) .words { white-space: nowrap; }
}
.pair .chart { height: 150px; }
@media (min-width: 820px), print {
  .beside { grid-template-columns: minmax(0, 4fr) minmax(0, 3fr); }
  .pair { grid-template-columns: repeat(2, minmax(0, 1fr)); }
}
@page {
  margin: 14mm 14mm 16mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 9px system-ui, sans-serif; }
}
@media print {
  body { font-size: 12px; padding: 0; }
  table { font-size: 10px; }
  th, td { padding: 3px 4px; }
  .scrolls { overflow: visible; }
  h1 { font-size: 22px; }
  h2 { font-size: 15px; margin-top: 18px; }
  h3 { font-size: 12px; margin-top: 12px; }
  h4, .sequence, .roles b, article :is(p, ul) { font-size: 11px; }
  a { color: inherit; text-decoration: none; }
  #verdict h1 + p { font-size: 14px; }
  #verdict p { margin-bottom: 4px; }
  #figures { grid-template-columns: none; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 6px; }
  #figures div { padding: 5px 8px; }
  dt, figcaption, .chart text, pre { font-size: 10px; }
  dd { font-size: 16px; }
  #title dd { font-size: 12px; }
  pre { border: 1px solid #e3e7ec; }
  .chart { height: 140px; }
  .pair .chart { height: 110px; }
  #sides tbody, #runs, #network, #command, .pair, article, .beside, figure, tr, pre, p { break-inside: avoid; }
  h2, h3, h2 + p, h3 + p { break-after: avoid; }
}
)";

}  // namespace tcaptain::report::html
