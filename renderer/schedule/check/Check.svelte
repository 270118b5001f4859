<!-- What can be proved about the season before any search. -->
<script lang="ts">
  import Figure from '../../components/Figure.svelte';
  import Meter from '../../components/Meter.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import Causes from './Causes.svelte';
  import { boundList } from './evidence-lists.ts';
  import Lengths from './Lengths.svelte';
  import Verdict from './Verdict.svelte';
  import { MEASURES } from './wording.ts';

  const workspace = getWorkspace();
  const { diagnosis, lengths, unavoidable, failure } = $derived(workspace.check.answers);
  const causes = $derived(diagnosis?.causes ?? []);
</script>

{#snippet heading(title: string, note: string)}
  <header>
    <h2>{title}</h2>
    <p class="muted small">{note}</p>
  </header>
{/snippet}

<div class="check stack fill">
  <Verdict />
  {#if causes.length > 0}<Causes {causes} />{/if}

  {#if diagnosis && !failure}
    <section class="stack">
      {@render heading(
        'How short can the season be?',
        'These ignore lengths, extra time, order, closed rooms, spacing, limits and rules about periods' +
          (causes.some(({ kind }) => kind.startsWith('together') || kind === 'too large')
            ? '; also same-time rules that cannot be kept.'
            : '.'),
      )}
      {#if lengths}<Lengths {lengths} />{:else}<Meter label="Finding the shortest season" />{/if}
    </section>
  {/if}

  {#if lengths && causes.length === 0 && !failure}
    <section class="stack">
      {@render heading(
        'What is unavoidable?',
        `No complete timetable in these periods${workspace.season.pins.length > 0 ? ', with these pins,' : ''} has less. Each holds by itself, and the best timetable may have much more.`,
      )}
      {#if unavoidable}
        <div class="columns">
          {#each MEASURES as { measure, title, caption } (measure)}
            <Figure
              value={unavoidable[measure].least}
              {caption}
              onclick={() =>
                workspace.show({ list: 'evidence', evidence: boundList(title, unavoidable[measure]) })}
            />
          {/each}
        </div>
      {:else}
        <Meter label="Finding what is unavoidable" />
      {/if}
    </section>
  {/if}
</div>

<style>
  .check {
    overflow-y: auto;
  }
  section {
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
  }
</style>
