import { escapeHtml } from '../../src/cli/site/pages.ts';
import { type Outcome, summarise } from './outcome.ts';

/** The width that fits three apps side by side. */
export const SHEET_WIDTH = 1920;

/** Jars are untrusted, so the pages run no script even if escaping should fail. */
const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Corpus report</title>
<style>
  body { margin: 8px; font: 14px system-ui, sans-serif; background: #e8ebf0; color: #1b2028 }
  main { display: flex; flex-wrap: wrap; gap: 6px 16px }
  section { width: 620px }
  h2 { margin: 2px 0; font-size: 14px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
  img { width: 120px; height: 160px; margin-right: 4px; object-fit: contain; vertical-align: top }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: 12px }
  .fault { color: #b3261e }
</style>`;

function page(heading: string, sections: readonly string[]): string {
  return `${HEAD}\n${heading}\n<main>\n${sections.join('\n')}\n</main>\n`;
}

function titleAndPictures({ file, midlet, name, result, pictures }: Outcome): string {
  const title = escapeHtml(`${result}: ${file}, ${midlet} (${name})`);
  const images = pictures.map((picture, index) => {
    const source = `data:image/png;base64,${Buffer.from(picture).toString('base64')}`;
    return `<img alt="Moment ${index + 1}" src="${source}">`;
  });
  return `<h2${result === 'ran' ? '' : ' class="fault"'}>${title}</h2>${images.join('')}`;
}

function details({ cause, uncaught, missing, state, output }: Outcome): string {
  const parts: [label: string, text: string | undefined][] = [
    ['Cause', cause],
    ['Uncaught exceptions', [...new Set(uncaught)].join('\n')],
    ['Missing API', missing.join('\n')],
    ['Differs after a save state', state === 'same' ? '' : state],
    ['Output', output],
  ];
  return parts
    .map(([label, text]) =>
      text ? `<details><summary>${label}</summary><pre>${escapeHtml(text)}</pre></details>` : '',
    )
    .join('');
}

export function reportPage(outcomes: readonly Outcome[]): string {
  return page(
    `<h1>Corpus report</h1><p>${summarise(outcomes)}</p>`,
    outcomes.map((outcome) => `<section>${titleAndPictures(outcome)}${details(outcome)}</section>`),
  );
}

export function sheetPage(outcomes: readonly Outcome[]): string {
  return page(
    '',
    outcomes.map((outcome) => `<section>${titleAndPictures(outcome)}</section>`),
  );
}
