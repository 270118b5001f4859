<!-- What scheduling again has just changed. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { compareTimetables, type ExamChange } from '../../core/review/compare.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { tableList } from '../details/table-list.ts';
  import { moveColumns, movedCandidateList } from '../drafts/change-lists.ts';
  import { counted } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const { search } = workspace;
  const changes = $derived(search.replaced && compareTimetables(search.replaced, workspace.season).exams);
</script>

{#snippet link(rows: readonly ExamChange[], what: string)}
  {@const title = `${counted(rows.length, 'exam')} ${what}`}
  {@const columns = moveColumns(workspace.season.rooms.length > 0)}
  {#if rows.length > 0}
    <button
      type="button"
      class="link"
      onclick={() =>
        workspace.show(tableList({ title, label: 'exams', rows, columns, detailOf: movedCandidateList }))}
    >
      {title}.
    </button>
  {/if}
{/snippet}

{#if changes}
  <Notice>
    {changes.length > 0 ? 'Scheduled again.' : 'The search changed nothing.'}
    {@render link(
      changes.filter(({ hasNewTime }) => hasNewTime),
      'moved',
    )}
    {@render link(
      changes.filter(({ hasNewTime }) => !hasNewTime),
      'changed only rooms or seats',
    )}
    {#snippet actions()}
      {#if changes.length > 0}<Button onclick={() => app.step('undo')}>Undo the search</Button>{/if}
      <Button variant="quiet" icon={X} label="Hide what moved" onclick={() => search.forgetReplaced()} />
    {/snippet}
  </Notice>
{/if}
