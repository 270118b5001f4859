<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { compareTimetables } from '../../core/review/compare.ts';
  import type { Draft } from '../../core/season/model.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import CompareFigures from './CompareFigures.svelte';
  import type { TimetableName } from './drafts-state.svelte.ts';
  import { sideOf, type Side } from './side.ts';
  import SideDetails from './SideDetails.svelte';
  import { shortcomings } from './standing.ts';
  import WhatMoved from './WhatMoved.svelte';

  interface Props {
    /** The two to start with. */
    names: readonly [TimetableName, TimetableName];
    drafts: readonly Draft[];
    onclose: () => void;
  }

  let { names, drafts, onclose }: Props = $props();

  const workspace = getWorkspace();
  // svelte-ignore state_referenced_locally
  let chosen = $state([...names]);
  let view = $state<'figures' | 'moved'>('figures');

  const sides: [Side, Side] = $derived([
    sideOf(workspace.season, chosen[0]),
    sideOf(workspace.season, chosen[1]),
  ]);
  const changes = $derived(compareTimetables(sides[0].workspace.season, sides[1].workspace.season));
  const warnings = $derived(
    sides.flatMap((side) => {
      const wrong = shortcomings(side.workspace.season);
      return wrong ? `${side.phrase} has ${wrong}` : [];
    }),
  );
  const tabs = $derived([
    { id: 'figures', title: 'Figures and rules' },
    { id: 'moved', title: 'What moved', count: changes.exams.length },
  ] as const);
</script>

{#snippet choice(label: string, index: number)}
  <div class="fill">
    <Field {label}>
      <select bind:value={chosen[index]}>
        <option value={null}>Current timetable</option>
        {#each drafts as { name } (name)}<option value={name}>{name}</option>{/each}
      </select>
    </Field>
  </div>
{/snippet}

<Dialog title="Compare timetables" size="full" {onclose}>
  <div class="choices row">
    {@render choice('From', 0)}
    <Button variant="quiet" icon={ArrowLeftRight} label="Swap the two" onclick={() => chosen.reverse()} />
    {@render choice('To', 1)}
  </div>
  {#if warnings.length > 0}
    <Notice tone="warning">
      With today’s data and rules, {warnings.join('; ')}. That can flatter the other figures.
    </Notice>
  {/if}
  <Tabs label="Comparison" {tabs} bind:selected={view}>
    {#if view === 'figures'}<CompareFigures {sides} />{:else}<WhatMoved {sides} {changes} />{/if}
  </Tabs>
</Dialog>

{#each sides as side (side)}<SideDetails {side} />{/each}

<style>
  .choices {
    align-items: flex-end;
    max-width: 720px;
  }
</style>
