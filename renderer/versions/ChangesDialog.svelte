<!-- What a version, or today's draft, changed. -->
<script lang="ts">
  import { changesBetween } from '../../core/versions/changes.ts';
  import DataTable from '../components/DataTable.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Tabs from '../components/Tabs.svelte';
  import SentenceList from '../details/SentenceList.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import {
    dutyChanges,
    EXAM_COLUMNS,
    examChangeList,
    STUDENT_COLUMNS,
    studentChangeList,
  } from './change-lists.ts';
  import { describeVersion } from './wording.ts';

  let { to, onclose }: { to: number; onclose: () => void } = $props();

  const workspace = getWorkspace();
  let from = $derived(to - 1);
  const version = $derived(workspace.season.versions.at(to - 1));
  const changes = $derived(changesBetween(workspace.season, from, to));
  const { exams, students, invigilators } = $derived(changes);
  const tabs = $derived([
    { id: 'students', title: 'Students to tell', count: students.length },
    { id: 'exams', title: 'Exams', count: exams.length },
    ...(invigilators.length > 0 ? [{ id: 'staff', title: 'Invigilators', count: invigilators.length }] : []),
  ]);
  let view = $state('students');
</script>

{#snippet actions()}
  {#if to > 2}
    <label class="row">
      Since
      <select bind:value={from}>
        {#each workspace.season.versions.slice(0, to - 1) as { number } (number)}
          <option value={number}>Version {number}</option>
        {/each}
      </select>
    </label>
  {/if}
{/snippet}

<Dialog
  title="{version ? 'Version' : 'Draft of version'} {to}{from > 0 ? `: changes since version ${from}` : ''}"
  subtitle={version && describeVersion(version)}
  size="full"
  {onclose}
>
  <Tabs label="Changes" {tabs} bind:selected={view}>
    {#if view === 'students'}
      <DataTable
        label="students"
        rows={students}
        columns={STUDENT_COLUMNS}
        onopen={(row) => workspace.show(studentChangeList(row))}
        {actions}
      />
    {:else if view === 'exams'}
      <DataTable
        label="exams"
        rows={exams}
        columns={EXAM_COLUMNS}
        onopen={(row) => workspace.show(examChangeList(changes, row))}
        {actions}
      />
    {:else}
      <SentenceList label="invigilators" rows={dutyChanges(invigilators)} />
    {/if}
  </Tabs>
</Dialog>
