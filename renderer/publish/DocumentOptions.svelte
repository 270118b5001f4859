<!-- The chosen document's filters and paper, and the ways in which it can leave the app. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import Files from '@lucide/svelte/icons/files';
  import Lock from '@lucide/svelte/icons/lock';
  import Printer from '@lucide/svelte/icons/printer';
  import { publicationOf } from '../../core/versions/publication.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DocumentFilters from './DocumentFilters.svelte';
  import PdfEachDialog from './PdfEachDialog.svelte';

  let { isRefused }: { isRefused: boolean } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  const { publish } = workspace;
  const { info } = $derived(publish);
  const papers = $derived(
    (['A4', 'Letter', 'A3'] as const)
      .filter((paper) => paper !== 'A3' || info.offersA3)
      .map((value) => ({ value, title: value })),
  );
  // While the timetable is a draft, the next thing to do is to publish it.
  const main = $derived(publicationOf(workspace.season).isDraft ? 'secondary' : 'primary');
  // A busy button is not `disabled`, which would take the focus from it as soon as it is pressed.
  const available = $derived({ 'aria-disabled': app.task !== null, disabled: isRefused });
  let isSavingEach = $state(false);

  const run = (title: string, name: 'print' | 'savePdf' | 'saveWorkbook') => (): Promise<void> =>
    app.runTask(title, () => request(name, publish.request));
</script>

<section class="card stack" aria-label="Options">
  <div>
    <h2>{info.title}</h2>
    <p class="muted">{info.description}</p>
    {#if info.isConfidential}
      <p class="confidential row small"><Lock size={14} aria-hidden="true" />Confidential: not for display</p>
    {/if}
  </div>
  <DocumentFilters />
  {#if info.isTableOnly}
    <Button
      variant={main}
      icon={FileSpreadsheet}
      {...available}
      onclick={run('Saving the workbook', 'saveWorkbook')}
    >
      Save Excel…
    </Button>
  {:else}
    <div class="paper row">
      <span>Paper</span>
      <div class="fill"><Choices label="Paper" choices={papers} bind:value={publish.paper} /></div>
    </div>
    <div class="actions stack">
      <div class="columns">
        <Button variant={main} icon={FileDown} {...available} onclick={run('Saving the PDF', 'savePdf')}>
          Save PDF…
        </Button>
        <Button icon={Printer} {...available} onclick={run('Printing', 'print')}>Print…</Button>
      </div>
      {#if info.filePer && !publish.person}
        <Button icon={Files} {...available} onclick={() => (isSavingEach = app.task === null)}>
          One PDF each…
        </Button>
      {/if}
      {#if info.hasTable}
        <Button icon={FileSpreadsheet} {...available} onclick={run('Saving the workbook', 'saveWorkbook')}>
          Save Excel…
        </Button>
      {/if}
    </div>
  {/if}
</section>

{#if isSavingEach}<PdfEachDialog onclose={() => (isSavingEach = false)} />{/if}

<style>
  section {
    flex: none;
    width: 280px;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
  }
  .confidential {
    margin-top: var(--space-1);
    color: var(--warning);
    font-weight: 600;
  }
  .paper span {
    width: 76px;
    font-weight: 500;
  }
  .actions,
  .columns {
    gap: var(--space-2);
  }
</style>
