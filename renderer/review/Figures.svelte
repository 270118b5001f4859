<!-- The timetable in plain figures. Each opens the list behind it. -->
<script lang="ts">
  import { FIGURES } from '../../core/review/figures.ts';
  import Figure from '../components/Figure.svelte';
  import { noun } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { FIGURE_WORDS, figuresOf } from './figure-words.ts';

  const workspace = getWorkspace();
  // The notice above gives these two, when there are any.
  const names = $derived(
    figuresOf(workspace.season).filter((name) => name !== 'unplaced' && name !== 'faults'),
  );
</script>

<div class="columns">
  {#each names as name (name)}
    {@const value = FIGURES[name](workspace.season)}
    {@const [, one, many] = FIGURE_WORDS[name]}
    <Figure {value} caption={noun(value, one, many)} onclick={() => workspace.show({ list: name })} />
  {/each}
</div>
