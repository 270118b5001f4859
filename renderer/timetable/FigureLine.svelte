<!-- The figures that a move changes, and by how much the last change did. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { spreadFigures } from '../../core/check/spread.ts';
  import { counted, formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const FIGURES = [
    { list: 'same day', of: 'studentsSameDay', caption: 'two exams in a day' },
    { list: 'next day', of: 'studentsNextDay', caption: 'consecutive days' },
    { list: 'three in 24 hours', of: 'studentsThreeIn24Hours', caption: 'three in 24 hours' },
  ] as const;

  const workspace = getWorkspace();
  let earlier: number[] | undefined;
  const figures = $derived.by(() => {
    const now = FIGURES.map(({ of }) => spreadFigures(workspace.season)[of].length);
    const before = earlier ?? now;
    earlier = now;
    return FIGURES.map((figure, index) => ({
      ...figure,
      value: now[index],
      change: now[index] - before[index],
    }));
  });
</script>

<div class="line row small">
  {#if workspace.faults.length > 0}
    <button type="button" class="faults row" onclick={() => workspace.show({ list: 'faults' })}>
      <TriangleAlert size={14} aria-hidden="true" />{counted(workspace.faults.length, 'problem')}
    </button>
  {/if}
  {#if workspace.offersRepair && !workspace.search.running}
    <button type="button" class="link" onclick={() => workspace.repair.start()}>Repair…</button>
  {/if}
  {#each figures as { list, caption, value, change }, index (list)}
    <span class="muted">{index === 0 ? 'Students with' : '·'}</span>
    <button type="button" onclick={() => workspace.show({ list })}>
      <span class="muted">{caption}:</span>
      <b class="link">{formatNumber(value)}</b>
      {#if change !== 0}
        <span class={change > 0 ? 'worse' : 'better'}>
          {change > 0 ? '+' : '−'}{formatNumber(Math.abs(change))}
        </span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .line {
    gap: var(--space-1);
    white-space: nowrap;
  }

  button {
    height: var(--space-5);
  }
  button:hover {
    text-decoration: underline;
  }
  .line > .faults,
  .line > .link {
    margin-right: var(--space-2);
  }
  b,
  .faults {
    font-weight: 600;
  }
  .faults {
    gap: var(--space-1);
    color: var(--danger);
  }
  .worse {
    color: var(--warning);
  }
  .better {
    color: var(--success);
  }
</style>
