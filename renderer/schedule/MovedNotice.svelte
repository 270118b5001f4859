<!-- What scheduling again has just changed. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { groupBy } from '../../core/collections.ts';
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

  function outcomeOf({ before, after, hasNewTime }: ExamChange): string {
    if (!before) return 'newly placed';
    if (!after) return 'left out';
    return hasNewTime ? 'moved' : 'changed only rooms or seats';
  }

  function show(title: string, rows: readonly ExamChange[]): void {
    const columns = moveColumns(workspace.season.rooms.length > 0);
    workspace.show(tableList({ title, label: 'exams', rows, columns, detailOf: movedCandidateList }));
  }
</script>

{#if changes}
  <Notice>
    {changes.length > 0 ? 'Scheduled again.' : 'The search changed nothing.'}
    {#each groupBy(changes, outcomeOf) as [what, rows] (what)}
      {@const title = `${counted(rows.length, 'exam')} ${what}`}
      <button type="button" class="link" onclick={() => show(title, rows)}>{title}.</button>
    {/each}
    {#snippet actions()}
      {#if changes.length > 0}<Button onclick={() => app.step('undo')}>Undo the search</Button>{/if}
      <Button variant="quiet" icon={X} label="Hide what moved" onclick={() => search.forgetReplaced()} />
    {/snippet}
  </Notice>
{/if}

<style>
  .link {
    margin-right: var(--space-1);
  }
</style>
