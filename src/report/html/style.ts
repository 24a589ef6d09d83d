export const style = `
:root { color-scheme: light dark; --page: #f5f6f8; --panel: #fff; --ink: #1c2430; --soft: #566070; --rule: #dde1e7; --accent: #2563b8; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1319; --panel: #181e27; --ink: #e4e8ee; --soft: #a3acb9; --rule: #2c3542; --accent: #7db2f5; }
}
* { box-sizing: border-box; }
body { max-width: 1200px; margin: 0 auto; padding: 40px 20px 64px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0 0 6px; font-size: 28px; line-height: 1.25; }
h2 { margin: 44px 0 4px; font-size: 21px; }
h3 { margin: 0; font-size: 15px; }
p { margin: 0 0 14px; color: var(--soft); }
ul { margin: 0; padding-left: 20px; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; padding-top: 12px; border-top: 1px solid var(--rule); }
a { min-width: 0; color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
figure, .card, .scroll, .warning { min-width: 0; margin: 0 0 14px; padding: 14px 16px; background: var(--panel);
  border: 1px solid var(--rule); border-radius: 8px; break-inside: avoid; }
figure p, .card p { margin-bottom: 8px; font-size: 13px; }
svg { display: block; width: 100%; height: auto; }
svg text { fill: var(--soft); }
.columns, .cards { display: grid; column-gap: 14px; }
.columns { grid-template-columns: repeat(auto-fill, minmax(min(440px, 100%), 1fr)); }
.cards { grid-template-columns: repeat(auto-fit, minmax(min(270px, 100%), 1fr)); }
dl { display: flex; flex-wrap: wrap; gap: 4px 22px; margin: 0; }
dt { color: var(--soft); font-size: 12px; }
dd { margin: 0; font-size: 21px; font-weight: 600; }
.warning { color: var(--ink); border-left: 4px solid #d9534f; }
.scroll { padding-block: 8px; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 6px 8px; text-align: left; }
thead th { color: var(--soft); font-size: 13px; font-weight: 400; }
tbody tr { border-top: 1px solid var(--rule); }
.points td:last-child { min-width: 240px; font-size: 13px; }
.points tr > :not(:last-child), .figures tr > :not(:first-child) { text-align: right; white-space: nowrap; }
`;
