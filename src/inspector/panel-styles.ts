/** What the panel has beside the route map. */
export const PANEL_STYLES = `
:host { all: initial !important; position: absolute !important; z-index: 2147483647 !important; }
.espalier { direction: ltr; }
@media print { .espalier { display: none; } }

.toggle { position: fixed; right: 12px; bottom: 12px; display: grid; place-content: center; width: 40px; height: 40px; border: 1px solid transparent; border-radius: 50%; background: #17663f; box-shadow: 0 2px 10px #0004; color: #fff; }
.toggle:hover { background: #1c7a4c; }
.toggle:focus-visible { outline-offset: 2px; }
.toggle svg { width: 22px; height: 22px; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; }
.sheet { position: fixed; right: 12px; bottom: 60px; display: flex; flex-direction: column; width: min(620px, 100% - 24px); height: min(620px, 100% - 72px); overflow: hidden; border: 1px solid var(--line); border-radius: 14px; background: var(--ground); box-shadow: 0 16px 48px #0003, 0 2px 8px #0002; }

.head { display: flex; align-items: center; justify-content: space-between; padding: 0 6px 0 14px; border-bottom: 1px solid var(--line); background: var(--raised); }
h2 { color: var(--green); font-size: 14px; }
[role='tablist'] { display: flex; }
[role='tab'] { height: 42px; padding: 2px 12px 0; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 600; }
[role='tab']:hover { color: var(--ink); }
[role='tab'][aria-selected='true'] { border-color: var(--green); color: var(--ink); }

.padded { padding: 12px; }
.padded > * + *, .stack > * + *, .navigations > * + * { margin-top: 10px; }
.headline code { font-weight: 600; }
.headline .tag { display: inline-block; margin-right: 4px; font-size: 12.5px; font-weight: 600; line-height: 22px; }
.card { padding: 9px 12px; border: 1px solid var(--line); border-radius: 10px; }
h3 { margin-bottom: 4px; color: var(--muted); font-size: 12px; font-weight: 600; }
.reason { color: var(--muted); }
.lines > * + * { margin-top: 6px; }
label { display: flex; gap: 6px; align-items: center; min-height: 24px; cursor: pointer; }
label input { margin: 0; accent-color: var(--green); }

.branch li { position: relative; padding: 3px 0 3px 18px; }
.branch li::before { content: ''; position: absolute; top: 9px; left: 1px; width: 8px; height: 8px; border-radius: 50%; background: var(--green); }
.branch li:not(:last-child)::after { content: ''; position: absolute; top: 19px; bottom: -7px; left: 4px; border-left: 2px solid var(--line); }
.values { display: flex; flex-wrap: wrap; gap: 4px; font: 12px/20px var(--mono); }
.values div { display: flex; overflow: hidden; border: 1px solid var(--line); border-radius: 6px; }
.values dt { flex: none; max-width: 160px; padding: 0 6px; background: var(--raised); color: var(--pink); }
.values dd { padding: 0 6px; }

.summary { display: flex; gap: 8px; align-items: baseline; }
.summary .tag { flex: none; }
.summary code { flex: 1; font-weight: 600; }
.time { color: var(--muted); font-size: 12px; font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.summary .time { color: var(--ink); font-weight: 600; }
.tasks { margin-top: 6px; }
.task { display: grid; grid-template-columns: minmax(0, 1fr) 28% 52px; gap: 2px 10px; align-items: center; padding-block: 2px; }
.track { position: relative; height: 6px; border-radius: 3px; background: var(--raised); }
.span { position: absolute; left: min(var(--from), 100% - 4px); width: max(4px, var(--to) - var(--from)); height: 100%; border-radius: 3px; background: var(--tone); }

.summary > .facts { flex: 1; }
.summary > .facts code { flex: initial; }
.entry div { display: grid; grid-template-columns: 84px minmax(0, 1fr); align-items: baseline; margin-top: 3px; }
.entry dt { color: var(--muted); font-size: 12px; }

.attempt { display: flex; gap: 4px; padding-block: 2px; }
.attempt .path { font-weight: 400; }
.won + .facts .path { font-weight: 600; }
.mark { flex: none; width: 16px; color: var(--muted); font-size: 11px; text-align: center; }
.mark.won { color: var(--green); font-size: 13px; font-weight: 700; }
.tried .tried, .tried .note { margin-left: 7px; padding-left: 9px; border-left: 1px solid var(--line); }
summary { padding: 2px 3px; color: var(--muted); cursor: pointer; }

@media (max-width: 480px) {
  .sheet { right: 6px; width: calc(100% - 12px); }
  .head { padding: 0; }
  h2 { position: absolute; clip-path: inset(50%); }
  [role='tablist'], [role='tab'] { flex: auto; padding-inline: 0; }
  .task { grid-template-columns: minmax(0, 1fr) 18% 48px; }
}
`;
