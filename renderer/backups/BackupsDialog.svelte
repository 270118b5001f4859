<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import DataTable from '../components/DataTable.svelte';
  import Dialog from '../components/Dialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Notice from '../components/Notice.svelte';
  import { type Column, countColumn } from '../components/table-rows.ts';
  import { fileName, formatInstant } from '../format.ts';
  import { BackupsState, type ListedBackup } from './backups-state.svelte.ts';
  import { describeOccasion, describeTimetable } from './wording.ts';

  let { path, cause, onclose }: { path: string | null; cause?: string; onclose: () => void } = $props();

  // svelte-ignore state_referenced_locally
  const backups = new BackupsState(getApp(), path);
  const { chosen, target, canRestore } = $derived(backups);

  const SCOPES = [
    { value: false, title: 'This file' },
    { value: true, title: 'All files' },
  ];
  const columns: Column<ListedBackup>[] = $derived([
    {
      title: 'Taken',
      text: (row) => formatInstant(row.takenAt),
      order: (row) => row.takenAt,
      width: '190px',
      strong: true,
    },
    ...(backups.showsAll ? [{ title: 'File', text: (row: ListedBackup) => fileName(row.path) }] : []),
    { title: 'Occasion', text: describeOccasion },
    countColumn('Exams', (row) => row.exams, '80px'),
    countColumn('Enrolments', (row) => row.enrolments, '104px'),
    { title: 'Timetable', text: describeTimetable, width: '256px' },
  ]);
</script>

{#snippet scope()}
  {#if path}<Choices label="Backups of" choices={SCOPES} bind:value={backups.showsAll} />{/if}
{/snippet}

<Dialog
  title={path && !backups.showsAll ? `Backups of ${fileName(path)}` : 'Backups'}
  subtitle="Sittings keeps these on this computer as you work."
  size="large"
  tall
  {onclose}
>
  {#if cause}<Notice tone="danger">{cause} You can carry on from one of its backups.</Notice>{/if}
  {#if chosen}
    <DataTable
      label="backups"
      rows={backups.shown}
      {columns}
      sort={{ column: 0, descending: true }}
      current={chosen}
      onopen={(backup) => backups.choose(backup)}
      actions={scope}
    />
    {#if target && !canRestore}
      <Notice>
        This is another season, “{chosen.title}” from {chosen.path}. It can be opened as a new file.
      </Notice>
    {:else if target && !chosen.isOfFile}
      <Notice tone="warning">This is from another copy of this season: {chosen.path}</Notice>
    {:else if backups.showsAll}
      <p class="muted">“{chosen.title}”, from {chosen.path}</p>
    {/if}
  {:else if backups.all?.length}
    <EmptyState
      icon={History}
      title="No backups of this file yet"
      text="If it has been moved or renamed, its backups are under its old name."
    >
      <Button onclick={() => (backups.showsAll = true)}>Show all files</Button>
    </EmptyState>
  {:else if backups.all}
    <EmptyState
      icon={History}
      title="No backups yet"
      text="They are taken while a season is open, and when it closes."
    />
  {/if}
  {#if backups.failure}<Notice tone="danger">{backups.failure}</Notice>{/if}
  {#snippet footer()}
    <p class="muted fill" role="status">
      {#if backups.isBusy}One moment…{:else if canRestore}Undo takes a restore back. Published versions stay.{/if}
    </p>
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant={target ? 'secondary' : 'primary'}
      disabled={!chosen}
      onclick={() => backups.openAsNew(chosen!)}
    >
      Open as a new file…
    </Button>
    {#if target}
      <Button variant="primary" disabled={!canRestore} onclick={() => backups.restore(chosen!)}>
        Restore
      </Button>
    {/if}
  {/snippet}
</Dialog>
