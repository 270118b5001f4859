<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Season } from '../../core/season/model.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Meter from '../components/Meter.svelte';
  import { counted } from '../format.ts';
  import ChangeListDialog from './ChangeListDialog.svelte';
  import ChangesPanel from './ChangesPanel.svelte';
  import { ImportState, type Commit } from './import-state.svelte.ts';
  import ImportNotices from './ImportNotices.svelte';
  import { describeTables } from './labels.ts';
  import LayoutControls from './LayoutControls.svelte';
  import { userMappings } from './mapping-store.ts';
  import RowAccount from './RowAccount.svelte';
  import SheetList from './SheetList.svelte';
  import SheetPreview from './SheetPreview.svelte';
  import { startReader } from './worker-reader.ts';

  interface Props {
    files: File[];
    season: Season | null;
    oncommit: (commit: Commit) => Promise<void>;
    /** Starts again with these files. */
    onfiles: (files: File[]) => void;
    onclose: () => void;
  }

  let { files, season, oncommit, onfiles, onclose }: Props = $props();

  const reader = startReader();
  const importing = untrack(() => new ImportState(reader, userMappings, files, season));
  onMount(() => {
    void importing.open();
    return reader.stop;
  });

  const { plan, activity } = $derived(importing);
  const sheet = $derived(importing.shown.account);
  const subject = $derived(files.length === 1 ? files[0].name : counted(files.length, 'file'));

  /** Nothing has the focus while the files are read, and each answer takes away the button that had it. */
  function focusNext(sheets: HTMLElement): void {
    const [dialog, focused] = [sheets.closest('dialog')!, document.activeElement];
    if (activity || (focused !== document.body && focused !== dialog)) return;
    const next = importing.isSettled ? 'footer .primary' : '.notices';
    dialog.querySelector<HTMLElement>(next)?.focus();
  }
</script>

<Dialog title="Import {subject}" size={sheet ? 'full' : 'small'} {onclose}>
  <ImportNotices {importing} {onfiles} />
  {#if plan && sheet}
    <div class="sheets fill" aria-busy={activity !== null} {@attach focusNext}>
      <SheetList {importing} {plan} />
      <div class="stack fill">
        <LayoutControls {importing} {sheet} />
        <SheetPreview shown={importing.shown} {sheet} />
        <RowAccount shown={importing.shown} {sheet} />
      </div>
      <ChangesPanel {importing} />
    </div>
  {:else if activity}
    <p class="muted">Reading…</p>
    <Meter label="Reading" />
  {/if}

  {#snippet footer()}
    <p class="fill" aria-live="polite">
      {#if sheet && activity}
        <span class="muted">{activity === 'reading' ? 'Reading…' : 'Importing…'}</span>
      {:else if plan && importing.isSettled}
        <span class="muted">Found</span>
        <strong>
          {describeTables(plan.tables)}
        </strong>
        {#if plan.warnings.length > 0}<span class="muted">
            · {counted(plan.warnings.length, 'warning')} above
          </span>{/if}
      {:else if !activity}
        <span class="muted">
          {sheet
            ? `${counted(importing.obstacles.length, 'point')} to settle above`
            : 'Nothing has been changed.'}
        </span>
      {/if}
    </p>
    {#if sheet && importing.hasChoices}
      <label class="remember row">
        <input type="checkbox" bind:checked={importing.remembers} />
        Remember my choices for files like this
      </label>
    {/if}
    <Button disabled={activity === 'committing'} onclick={onclose}>
      {sheet || activity ? 'Cancel' : 'Close'}
    </Button>
    {#if sheet}
      <Button variant="primary" disabled={!importing.canCommit} onclick={() => importing.commit(oncommit)}>
        {importing.mode === 'add' ? 'Import' : 'Import and replace'}
      </Button>
    {/if}
  {/snippet}
</Dialog>

{#if importing.shownList}
  <ChangeListDialog list={importing.shownList} onclose={() => (importing.shownList = null)} />
{/if}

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
  .remember {
    margin-right: var(--space-3);
  }
  strong {
    font-weight: 600;
  }
</style>
