<!-- What blocks a move and what it would change. A sentence about students opens them. -->
<script lang="ts">
  import type { Effect, Tone } from '../../core/steer/types.ts';
  import type { Detail } from '../details/detail.ts';
  import { studentList } from '../details/student-list.ts';
  import { counted } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { toneOf } from './moves/targets.ts';
  import ToneText from './ToneText.svelte';

  interface Props {
    blocks?: readonly { sentence: string; students: readonly string[] }[];
    effects?: readonly Effect[];
  }

  let { blocks = [], effects = [] }: Props = $props();
  const workspace = getWorkspace();

  function listOf(subtitle: string, students: readonly string[], relieved?: readonly string[]): Detail {
    const [ids, worse] = [[...new Set([...students, ...(relieved ?? [])])], new Set(students)];
    const effectOn = relieved && ((id: string): string => (worse.has(id) ? 'Worse off' : 'Better off'));
    return studentList(workspace.season, ids, { title: counted(ids.length, 'student'), subtitle, effectOn });
  }
</script>

{#snippet reason(tone: Tone, text: string, students: readonly string[], relieved?: readonly string[])}
  <li>
    {#if students.length > 0 || relieved?.length}
      <button type="button" onclick={() => workspace.show(listOf(text, students, relieved))}>
        <ToneText {tone} {text} /> <span class="link">Who?</span>
      </button>
    {:else}
      <ToneText {tone} {text} />
    {/if}
  </li>
{/snippet}

<ul>
  {#each blocks as { sentence, students }, index (index)}
    {@render reason('blocked', sentence, students)}
  {/each}
  {#each effects as { sentence, cost, students, relieved }, index (index)}
    {@render reason(toneOf({ blocks: [], cost }), sentence, students, relieved)}
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 2px 0;
  }
  button :global(.tone) {
    display: inline;
  }
  button:hover .link {
    text-decoration: underline;
  }
</style>
