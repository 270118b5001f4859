<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { tableCounts } from '../../core/import/describe.ts';
  import { isReady } from '../../core/import/plan.ts';
  import type { Edit } from '../../core/season/edit-schema.ts';
  import type { Season } from '../../core/season/model.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Meter from '../components/Meter.svelte';
  import { counted } from '../format.ts';
  import { ImportState } from './import-state.svelte.ts';
  import ImportNotices from './ImportNotices.svelte';
  import LayoutControls from './LayoutControls.svelte';
  import RowAccount from './RowAccount.svelte';
  import SheetList from './SheetList.svelte';
  import SheetPreview from './SheetPreview.svelte';
  import { startReader } from './worker-reader.ts';

  interface Props {
    files: File[];
    season: Season | null;
    oncommit: (edit: Edit, suggestedTitle: string) => Promise<void>;
    onclose: () => void;
  }

  let { files, season, oncommit, onclose }: Props = $props();

  const reader = startReader();
  const importing = untrack(() => new ImportState(reader, [...files], $state.snapshot(season)));
  onMount(() => {
    void importing.read();
    return reader.stop;
  });

  const { plan, sheet, activity } = $derived(importing);
  const subject = $derived(files.length === 1 ? files[0].name : counted(files.length, 'file'));
</script>

<Dialog title="Import {subject}" size={sheet ? 'large' : 'small'} tall={sheet !== undefined} {onclose}>
  <ImportNotices {importing} />
  {#if plan && sheet}
    <div class="sheets fill" aria-busy={activity !== null}>
      <SheetList {importing} {plan} />
      <div class="stack fill">
        <LayoutControls {importing} {sheet} />
        <SheetPreview {importing} {sheet} />
        <RowAccount {importing} {sheet} />
      </div>
    </div>
  {:else if activity}
    <p class="muted">Reading…</p>
    <Meter label="Reading" />
  {/if}

  {#snippet footer()}
    <p class="fill" aria-live="polite">
      {#if sheet && activity}
        <span class="muted">{activity === 'reading' ? 'Reading…' : 'Importing…'}</span>
      {:else if plan && isReady(plan)}
        <strong>
          {tableCounts(plan.tables)
            .map(({ noun, count }) => counted(count, noun))
            .join(', ')}
        </strong>
      {:else if !activity}
        <span class="muted">{sheet ? 'Settle the points above to go on.' : 'Nothing has been changed.'}</span>
      {/if}
    </p>
    {#if season && sheet}
      <select aria-label="How to import" bind:value={importing.mode}>
        <option value="add">Add to the season</option>
        <option value="replace">Replace these tables</option>
      </select>
    {/if}
    <Button onclick={onclose}>{sheet || activity ? 'Cancel' : 'Close'}</Button>
    {#if sheet}
      <Button variant="primary" disabled={!importing.canCommit} onclick={() => importing.commit(oncommit)}>
        Import
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .sheets {
    display: flex;
    gap: var(--space-4);
  }
  /* A click would act on a sheet that is about to be drawn again. */
  [aria-busy='true'] {
    opacity: 0.6;
    pointer-events: none;
  }
  strong {
    font-weight: 600;
  }
</style>
