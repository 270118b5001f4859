<!-- What the meetings need against what there is, and why it cannot be done when it cannot. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { type OralNeed, oralNeeds } from '../../../core/orals/needs.ts';
  import Notice from '../../components/Notice.svelte';
  import { counted, formatNumber } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { obstacleList } from '../lists.ts';

  const PAUSE_MILLISECONDS = 200;
  const workspace = getWorkspace();
  const { orals } = workspace;

  // The proofs take a flow for each person, so they wait for a pause in the typing.
  let needs = $state.raw(untrack(() => oralNeeds(orals.season)));
  $effect(() => {
    const { season } = orals;
    const timer = setTimeout(() => (needs = oralNeeds(season)), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  });
  const obstacles = $derived(orals.maker.plan?.obstacles ?? needs.obstacles);
</script>

{#snippet need({ count, available, who, sentence }: OralNeed, noun: string)}
  <button
    type="button"
    class="need card row"
    title="Show the week of {who}"
    onclick={() => orals.showWeekOf(who)}
  >
    {#if count > available}
      <TriangleAlert size={16} color="var(--warning)" aria-hidden="true" />
    {:else}
      <Check size={16} color="var(--success)" aria-hidden="true" />
    {/if}
    <b>Needs at least {counted(count, noun)}, has {available === 0 ? 'none' : formatNumber(available)}</b>
    <span class="muted truncate" title={sentence}>{sentence.slice(sentence.indexOf(':') + 1)}</span>
  </button>
{/snippet}

<section class="columns" aria-label="What is needed">
  {#if needs.periods}
    {@render need(needs.periods, 'period')}
  {:else}
    <p class="need card row muted">
      The periods and days that are needed show here, once a pair has meetings.
    </p>
  {/if}
  {#if needs.days}{@render need(needs.days, 'day')}{/if}
</section>
{#if obstacles.length > 0}
  <Notice tone="warning">
    <b>Not every meeting can be held.</b>
    {obstacles[0].sentence}
    {#if obstacles.length > 1}
      <button type="button" class="link" onclick={() => workspace.show(obstacleList(obstacles))}>
        Show all {counted(obstacles.length, 'reason')}
      </button>
    {/if}
  </Notice>
{/if}

<style>
  .need {
    padding: var(--space-2) var(--space-3);
  }
  button.need:hover {
    border-color: var(--accent);
  }
  b {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
