<script lang="ts">
  import type { Length } from '../../../core/feasibility/lengths.ts';
  import { getApp } from '../../app-state.svelte.ts';
  import type { EvidenceList } from '../../details/detail.ts';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { arrangementList, proofList } from './evidence-lists.ts';
  import { AIMS } from './wording.ts';

  let { lengths }: { lengths: readonly Length[] } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  const show = (evidence: EvidenceList): void => workspace.show({ list: 'evidence', evidence });

  function showPeriods(): void {
    workspace.data.tab = 'periods';
    app.screen = 'data';
  }
</script>

<div class="card">
  <table aria-label="Shortest seasons">
    <thead class="muted small">
      <tr>
        <th scope="col">So that</th>
        <th scope="col">Proved necessary</th>
        <th scope="col">Achieved</th>
        <th scope="col">This season has</th>
      </tr>
    </thead>
    <tbody>
      {#each lengths as length (length.aim)}
        {@const { title, counts, unit } = AIMS[length.aim]}
        <tr>
          <th scope="row">
            {title}
            <p class="muted small">{counts}</p>
          </th>
          <td>
            <button type="button" class="link" onclick={() => show(proofList(length, workspace))}>
              {counted(length.necessary, unit)}
            </button>
          </td>
          <td>
            <button type="button" class="link" onclick={() => show(arrangementList(length, workspace))}>
              {counted(length.achieved, unit)}
            </button>
            {#if length.achieved === length.necessary}<span class="tag optimal small">optimal</span>{/if}
          </td>
          <td>
            <button type="button" class="link" onclick={showPeriods}>
              {counted(length.available, unit)}
            </button>
            {#if length.outOfReach}
              <span class="tag short small">
                {length.available < length.necessary ? 'too few' : 'too few with periods'}
              </span>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: var(--space-1) var(--space-3);
    font-weight: 550;
    text-align: start;
  }
  td {
    width: 17%;
    white-space: nowrap;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
  p {
    font-weight: 400;
  }
  .tag {
    margin-left: var(--space-1);
    padding: 0 var(--space-2);
    border-radius: var(--radius-large);
  }
  .optimal {
    background: var(--success-soft);
    color: var(--success);
  }
  .short {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
