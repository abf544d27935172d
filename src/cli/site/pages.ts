/** The HTML of an exported site. Text from an app reaches it only through `escapeHtml`. */

export interface ListedApp {
  readonly name: string;
  readonly vendor: string;
  readonly page: string;
  readonly icon: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function page(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(title)}</title>
    <link rel="stylesheet" href="site.css" />${head}
  </head>
  <body>
    ${body}
  </body>
</html>
`;
}

export function playerPage(
  name: string,
  script: string,
  app?: string,
  preloads: readonly string[] = [],
): string {
  const source = app === undefined ? '' : ` src="${escapeHtml(app)}"`;
  const links = preloads.map(
    (path) => `\n    <link rel="modulepreload" href="${escapeHtml(path)}" />`,
  );
  return page(
    name,
    `\n    <script type="module" src="${escapeHtml(script)}"></script>${links.join('')}`,
    `<main class="play"><h1>${escapeHtml(name)}</h1><midlet-player${source} autofocus></midlet-player></main>`,
  );
}

export function listPage(title: string, apps: readonly ListedApp[]): string {
  const items = apps.map(
    (app) =>
      `<li><a href="${escapeHtml(app.page)}"><img src="${escapeHtml(app.icon)}" alt="" loading="lazy" />` +
      `<strong>${escapeHtml(app.name)}</strong><span>${escapeHtml(app.vendor)}</span></a></li>`,
  );
  const list = `<ul>\n      ${items.join('\n      ')}\n    </ul>`;
  return page(title, '', `<main class="list"><h1>${escapeHtml(title)}</h1>${list}</main>`);
}

export const SITE_STYLES = `:root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif; }
body { margin: 0; background: light-dark(#eceff4, #0d0f13); color: light-dark(#1b1f27, #e9edf4); }
.play { position: fixed; inset: 0; padding: 6px; }
.play h1 { position: absolute; margin: 0; clip-path: inset(50%); }
.play midlet-player { display: block; width: 100%; height: 100%; }
.list { max-width: 60rem; margin: auto; padding: 1rem; }
.list ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); gap: 0.75rem; padding: 0; list-style: none; }
.list a { display: grid; grid-template-columns: 48px 1fr; column-gap: 1rem; padding: 1rem; border-radius: 1rem; background: light-dark(#fff, #1b1f27); color: inherit; text-decoration: none; overflow-wrap: anywhere; }
.list img { grid-row: span 2; width: 48px; height: 48px; object-fit: contain; image-rendering: pixelated; }
.list span { color: light-dark(#555e6e, #aab3c2); }
`;
