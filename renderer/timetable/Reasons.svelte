<!-- What blocks a move and what it would change. Each count of students opens them. -->
<script lang="ts">
  import type { Effect } from '../../core/steer/types.ts';
  import { studentList } from '../details/student-list.ts';
  import { counted, formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ToneText from './ToneText.svelte';

  interface Props {
    blocks?: readonly { sentence: string; students: readonly string[] }[];
    effects?: readonly Effect[];
  }

  let { blocks = [], effects = [] }: Props = $props();
  const workspace = getWorkspace();
</script>

{#snippet link(students: readonly string[], text: string, subtitle: string)}
  {#if students.length > 0}
    <button
      type="button"
      class="link small"
      onclick={() => workspace.show(studentList(workspace.season, students, text, subtitle))}
    >
      {text}
    </button>
  {/if}
{/snippet}

<ul>
  {#each blocks as { sentence, students }, index (index)}
    <li>
      <ToneText tone="blocked" text={sentence} />
      {@render link(students, counted(students.length, 'student'), sentence)}
    </li>
  {/each}
  {#each effects as { sentence, cost, students, relieved }, index (index)}
    <li>
      <ToneText tone={cost < 0 ? 'better' : cost > 0 ? 'worse' : 'same'} text={sentence} />
      {@render link(students, `${formatNumber(students.length)} worse off`, sentence)}
      {@render link(relieved, `${formatNumber(relieved.length)} better off`, sentence)}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
    padding: 2px 0;
  }
</style>
