<!-- What a version, or today's draft, changed. -->
<script lang="ts">
  import { subjectsOf } from '../../core/documents/offered.ts';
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
    MEETING_COLUMNS,
    STUDENT_COLUMNS,
    studentChangeList,
  } from './change-lists.ts';
  import { describeVersion } from './wording.ts';

  let { to, onclose }: { to: number; onclose: () => void } = $props();

  const workspace = getWorkspace();
  let from = $derived(to - 1);
  const version = $derived(workspace.season.versions.at(to - 1));
  const changes = $derived(changesBetween(workspace.season, from, to));
  const { exams, students, invigilators, meetings } = $derived(changes);
  const has = subjectsOf(workspace.season);
  const tabs = $derived([
    ...(has.students ? [{ id: 'students', title: 'Students to tell', count: students.length }] : []),
    ...(has.exams ? [{ id: 'exams', title: 'Exams', count: exams.length }] : []),
    ...(has.orals ? [{ id: 'meetings', title: 'Meetings', count: meetings.length }] : []),
    ...(invigilators.length > 0 ? [{ id: 'staff', title: 'Invigilators', count: invigilators.length }] : []),
  ]);
  let view = $state(has.students ? 'students' : 'meetings');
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
    {:else if view === 'meetings'}
      <DataTable label="meetings" rows={meetings} columns={MEETING_COLUMNS} {actions} />
    {:else}
      <SentenceList label="invigilators" rows={dutyChanges(invigilators)} />
    {/if}
  </Tabs>
</Dialog>
