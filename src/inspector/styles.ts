/** The colours, and the route map that the panel and the page share. Sizes are in px, as an app may change the rem. */
export const MAP_STYLES = `
.espalier {
  color-scheme: light dark;
  --ground: #ffffff;
  --raised: #f5f7f5;
  --line: #dde3de;
  --ink: #17211c;
  --muted: #57655d;
  --green: #17663f;
  --violet: #653bb8;
  --amber: #80500a;
  --blue: #14589f;
  --pink: #a0286c;
  --red: #ad2218;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  color: var(--ink);
  font: 13px/20px system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .espalier {
    --ground: #151a18;
    --raised: #1d2421;
    --line: #323d38;
    --ink: #e7eee9;
    --muted: #9fb0a6;
    --green: #72dba2;
    --violet: #c5acff;
    --amber: #f2c069;
    --blue: #8cc3ff;
    --pink: #ff9fd0;
    --red: #ffa198;
  }
}
*, ::before { box-sizing: border-box; }
[hidden] { display: none !important; }
h1, h2, h3, p, ul, ol, dl, dd { margin: 0; padding: 0; }
ul, ol { list-style: none; }
code { font: 12.5px/20px var(--mono); }
button, input { font: inherit; color: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
:focus-visible { outline: 2px solid var(--green); outline-offset: -2px; }

.pane { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.scroller { flex: 1; min-height: 0; padding: 6px 8px 12px; overflow: auto; overflow-wrap: anywhere; overscroll-behavior: contain; }
.bar { display: flex; gap: 12px; align-items: center; padding: 10px 12px; border-bottom: 1px solid var(--line); }
.bar input { flex: 1; min-width: 0; height: 34px; padding: 0 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--raised); }
.bar input::placeholder { color: var(--muted); opacity: 1; }
.count { color: var(--muted); font-variant-numeric: tabular-nums; white-space: nowrap; }
.empty { padding: 32px 12px; color: var(--muted); text-align: center; }

.tree ul { margin-left: 11px; padding-left: 4px; border-left: 1px solid var(--line); }
.row { display: flex; gap: 2px; margin-block: 1px; padding: 2px 8px 2px 0; border-radius: 6px; }
.row:hover, .row.hit { background: var(--raised); }
.row[aria-current] { background: color-mix(in srgb, var(--green) 8%, var(--ground)); }
.row > .facts { flex: 1; padding-block: 2px; }
.twisty, .dot { display: grid; flex: none; place-content: center; width: 24px; height: 24px; border-radius: 6px; color: var(--muted); }
.twisty::before { content: ''; width: 7px; height: 7px; border: solid; border-width: 0 1.5px 1.5px 0; rotate: -45deg; translate: -1px 0; }
.twisty[aria-expanded='true']::before { rotate: 45deg; translate: 0 -2px; }
.dot::before { content: ''; width: 5px; height: 5px; border: 1px solid; border-radius: 50%; background: currentColor; opacity: 0.55; }
.dot.hollow::before { background: none; }
.facts { display: flex; flex-wrap: wrap; gap: 3px 8px; align-items: center; min-width: 0; }
.path { font-weight: 600; }
.inherited { color: var(--muted); font-weight: 400; }
.param { color: var(--pink); }
.view { color: var(--muted); }
.redirect { color: var(--blue); font-family: var(--mono); font-size: 12px; }
.place { margin-left: auto; color: var(--muted); font: 11.5px/20px var(--mono); }

.tag { --tone: var(--muted); padding: 0 6px; border-radius: 5px; background: color-mix(in srgb, var(--tone) 11%, var(--ground)); color: var(--tone); font-size: 11.5px; font-weight: 500; line-height: 18px; }
.good { --tone: var(--green); }
.bad, .error { --tone: var(--red); }
.guard, .warning { --tone: var(--amber); }
.lazy { --tone: var(--violet); }
.data, .hint { --tone: var(--blue); }
.outlet { --tone: var(--pink); }
.unsure { background: none; outline: 1px dashed var(--muted); outline-offset: -1px; }
.note { flex-basis: 100%; color: var(--tone, var(--muted)); font-size: 12px; line-height: 18px; }
.note b { text-transform: capitalize; }
.action { min-height: 24px; margin-block: -2px; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--ground); color: var(--green); font-size: 12px; font-weight: 600; }
.action:hover { border-color: var(--green); }
.more { display: block; margin: 12px auto 0; }

/* Chrome has color-mix() from 111, and Safari from 16.2. */
@supports not (color: color-mix(in srgb, red, red)) { .row[aria-current], .tag { background: var(--raised); } }

/* A phone zooms in on a text box with smaller type. */
@media (pointer: coarse) { .bar input { font-size: 16px; } }
`;

export const PAGE_STYLES = `
body { margin: 0; background: var(--ground); }
main { max-width: 1100px; margin: auto; padding: 0 4px 32px; }
h1 { padding: 28px 12px 6px; font-size: 22px; line-height: 28px; overflow-wrap: anywhere; }
.bar { position: sticky; z-index: 1; top: 0; background: var(--ground); }
.scroller { overflow: visible; }
`;
