<script lang="ts">
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import VersionsPanel from '../versions/VersionsPanel.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DocumentList from './DocumentList.svelte';
  import DocumentOptions from './DocumentOptions.svelte';
  import Exports from './Exports.svelte';
  import { previewOf } from './preview.ts';
  import PreviewPane from './PreviewPane.svelte';

  const TABS = [
    { id: 'documents', title: 'Documents' },
    { id: 'exports', title: 'Calendars and exports' },
  ] as const;

  const workspace = getWorkspace();
  const { publish } = workspace;
  const preview = $derived(previewOf(workspace.season, publish.request));
</script>

<Screen
  title="Publish"
  subtitle="Publish a numbered version, then print it or save it for those who need it."
>
  {#if workspace.scheduled}
    <FaultNotice />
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
    <NoTimetable
      text="Once the season is scheduled, you can print it here and export PDFs, Excel, CSV and calendars."
    />
  {/if}
</Screen>

<style>
  .split {
    gap: var(--space-3);
    min-height: 320px;
  }
</style>
