<script lang="ts">
  import { acceptance, clashesToAccept } from '../../../core/feasibility/accepted-clashes.ts';
  import type { Cause, SharedStudents } from '../../../core/feasibility/cause.ts';
  import { explain } from '../../../core/feasibility/explain.ts';
  import { listed } from '../../../core/season/wording.ts';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import { formatNumber } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { causeLists } from './evidence-lists.ts';

  let { causes }: { causes: readonly Cause[] } = $props();

  const PAGE = 20;
  const app = getApp();
  const workspace = getWorkspace();
  let shown = $state(PAGE);

  const studentsIn = (clashes: SharedStudents[]): string =>
    listed([...new Set(clashes.flatMap(({ students }) => students))], 'and', 4);

  function accept(clashes: SharedStudents[]): Promise<void> {
    const text = `Accepted the clash for ${studentsIn(clashes)}. The break between the papers can be changed in Rules.`;
    return app.change(acceptance(workspace.season, clashes), text);
  }
</script>

<ol class="card" aria-label="Reasons">
  {#each causes.slice(0, shown) as cause, index (cause)}
    {@const { message, cure } = explain(cause)}
    {@const clashes = clashesToAccept(cause)}
    <li>
      <span class="number small" aria-hidden="true">{index + 1}</span>
      <div class="fill">
        <p class="message">{message}</p>
        <p class="muted">{cure}</p>
        {#if clashes.length > 0}
          <div class="row offer">
            <Button onclick={() => accept(clashes)}>Accept the clash for these students</Button>
            <span class="muted small">
              {studentsIn(clashes)} would sit the papers one after the other, under supervision.
            </span>
          </div>
        {/if}
      </div>
      <div class="lists">
        {#each causeLists(cause, workspace) as evidence (evidence.label)}
          <button type="button" class="link" onclick={() => workspace.show({ list: 'evidence', evidence })}>
            {evidence.title}
          </button>
        {/each}
      </div>
    </li>
  {/each}
</ol>
{#if causes.length > shown}
  <button type="button" class="link" onclick={() => (shown += 5 * PAGE)}>
    Show more of the {formatNumber(causes.length)} reasons
  </button>
{/if}

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    overflow-wrap: anywhere;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .number {
    padding: 0 var(--space-2);
    border-radius: var(--radius-large);
    background: var(--danger-soft);
    color: var(--danger);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  .message {
    font-weight: 550;
  }
  .offer {
    flex-wrap: wrap;
    margin-top: var(--space-2);
  }
  .lists {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 0 var(--space-3);
    width: 240px;
  }
</style>
