<script lang="ts">
  import { subjectsOf } from '../../core/documents/offered.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import VersionsPanel from '../versions/VersionsPanel.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DocumentList from './DocumentList.svelte';
  import DocumentOptions from './DocumentOptions.svelte';
  import Exports from './Exports.svelte';
  import NothingToPublish from './NothingToPublish.svelte';
  import OralsNotice from './OralsNotice.svelte';
  import { previewOf } from './preview.ts';
  import PreviewPane from './PreviewPane.svelte';

  const TABS = [
    { id: 'documents', title: 'Documents' },
    { id: 'exports', title: 'Calendars and exports' },
  ] as const;

  const app = getApp();
  const workspace = getWorkspace();
  const { publish } = workspace;
  const preview = $derived(previewOf(workspace.season, publish.request));

  function print(): void {
    if (publish.offered.length === 0) return;
    // The preview comes first, so that the user sees what would be printed.
    if (publish.tab !== 'documents') publish.tab = 'documents';
    else if (publish.info.isTableOnly)
      app.message = {
        tone: 'danger',
        text: `The ${publish.info.title.toLowerCase()} is too wide for paper. Use Save Excel.`,
      };
    else void app.runTask('Printing', () => request('print', publish.request));
  }

  $effect(() => {
    app.onprint = print;
    return () => (app.onprint = undefined);
  });
</script>

<Screen
  title="Publish"
  subtitle="Publish a numbered version, then print it or save it for those who need it."
>
  {#if subjectsOf(workspace.season).either}
    <FaultNotice />
    <OralsNotice />
    <VersionsPanel />
    <Tabs label="What to print or save" tabs={TABS} bind:selected={publish.tab}>
      {#if publish.tab === 'documents'}
        <div class="split">
          <DocumentList />
          <PreviewPane {preview} />
          <DocumentOptions isRefused={'refusal' in preview} />
        </div>
      {:else}
        <Exports />
      {/if}
    </Tabs>
  {:else}
    <NothingToPublish />
  {/if}
</Screen>

<style>
  .split {
    gap: var(--space-3);
    min-height: 320px;
  }
</style>
