<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import { chooseFiles } from '../shell/choose-files.ts';
  import PasteButton from '../shell/PasteButton.svelte';
  import RecentSeasons from './RecentSeasons.svelte';

  const app = getApp();

  async function startOrals(): Promise<void> {
    await request('newSeason', { title: 'Orals' });
    app.screen = 'orals';
  }

  const ways = [
    {
      icon: FolderOpen,
      title: 'Open a season',
      text: 'Carry on with a .sittings file',
      go: () => app.attempt(() => request('openSeason')),
    },
    {
      icon: GraduationCap,
      title: 'Try the sample',
      text: 'An invented university',
      go: () => app.attempt(() => request('openSample', undefined)),
    },
    {
      icon: FileDown,
      title: 'Save a blank template',
      text: 'A workbook to fill in',
      go: () => app.runTask('Saving the template', () => request('exportFile', 'template')),
    },
  ];
</script>

<main>
  <div class="page stack">
    <header class="row">
      <div class="fill">
        <h1>Sittings</h1>
        <p class="muted">Clash-free exam timetables from your enrolments. Nothing leaves this computer.</p>
      </div>
      <span class="muted">Press F1 for the guide</span>
    </header>

    <section class="drop card stack">
      <FileSpreadsheet size={32} strokeWidth={1.5} color="var(--accent)" aria-hidden="true" />
      <div>
        <h2>Drop spreadsheets here</h2>
        <p class="muted">Excel or CSV. A list of who sits which exam is enough to begin.</p>
      </div>
      <div class="row">
        <Button variant="primary" onclick={() => chooseFiles((files) => app.receive(files))}>
          Choose files…
        </Button><PasteButton />
      </div>
    </section>

    <div class="columns">
      {#each ways as way (way.title)}
        <button type="button" class="way card row" onclick={way.go}>
          <way.icon size={20} color="var(--accent)" aria-hidden="true" />
          <span><strong>{way.title}</strong> <span class="muted small">{way.text}</span></span>
        </button>
      {/each}
    </div>

    <p class="orals muted">
      Oral exams, or a school’s week of classes?
      <button type="button" class="link" onclick={() => app.attempt(startOrals)}>
        Start orals from nothing
      </button>
      or
      <button type="button" class="link" onclick={() => app.attempt(() => request('openSample', 'orals'))}>
        try the orals sample
      </button>.
    </p>

    <RecentSeasons />
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100vh;
    padding: var(--space-5);
    overflow-y: auto;
  }
  .page {
    width: 760px;
    margin: auto;
  }
  header {
    align-items: last baseline;
    margin-bottom: var(--space-3);
  }
  h1 {
    font-size: var(--text-display);
  }
  header p {
    font-size: var(--text-large);
  }
  .drop {
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-6);
    border: 1.5px dashed var(--border-strong);
    text-align: center;
  }
  .way {
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
  }
  .way:hover {
    border-color: var(--accent);
  }
  strong {
    display: block;
    font-weight: 600;
  }
  .orals {
    margin-top: var(--space-1);
    text-align: center;
  }
</style>
