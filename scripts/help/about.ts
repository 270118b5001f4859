// The About page: the version, and the licences of everything that is bundled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { html, type Markup } from '../../core/documents/html.ts';
import manifest from '../../package.json' with { type: 'json' };
import { checkout, inNodeModules } from '../run.ts';
import type { Page } from './markdown.ts';

interface Package {
  folder: string;
  name: string;
  version: string;
  license?: string;
}

/** These ship as files of their own, so the bundler does not list them. */
const BESIDE_THE_BUNDLES = ['better-sqlite3', '@fontsource-variable/inter'];

export function aboutPage(packageFolders: Iterable<string>): Page {
  const packages = [...packageFolders, ...BESIDE_THE_BUNDLES.map(inNodeModules)].map(packageIn);
  packages.sort((a, b) => a.name.localeCompare(b.name));
  const body = html`<h1>About Sittings</h1>
    <p>Version ${manifest.version}. Offline exam timetabling.</p>
    <p>
      To report a fault, choose <strong>Help → Show the Log</strong> and send that file with your report. It
      holds <a href="privacy.html#the-log">no students’ details</a>.
    </p>
    <h2 id="licence">Licence</h2>
    <pre>${licenceIn(checkout)}</pre>
    <h2 id="other-software">Other software</h2>
    <p>
      Sittings runs on Electron, under the MIT licence. The notices for it and for Chromium are installed with
      the program, as <code>LICENSE.electron.txt</code> and <code>LICENSES.chromium.html</code>. It includes
      these packages:
    </p>
    ${packages.map(notice)}`;
  const headings = [
    { id: 'licence', level: 2, text: 'Licence' },
    { id: 'other-software', level: 2, text: 'Other software' },
  ];
  return { name: 'about', title: 'About Sittings', body: String(body), headings, links: [], images: [] };
}

function notice({ folder, name, version, license = '' }: Package): Markup {
  return html`<details>
    <summary>${name} <span class="muted">${version} · ${license}</span></summary>
    <pre>${licenceIn(folder) || `The package names its licence, ${license}, but has no copy of it.`}</pre>
  </details>`;
}

function licenceIn(folder: string): string {
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice)/i.test(name));
  return files.map((name) => readFileSync(join(folder, name), 'utf8').trim()).join('\n\n');
}

function packageIn(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}
