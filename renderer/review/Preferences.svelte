<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { brokenPreferences, preferencesInForce } from '../../core/review/figures.ts';
  import { ruleSentence, strengthInWords } from '../../core/rules/sentences.ts';
  import { counted, formatNumber } from '../format.ts';
  import { breakList } from '../rules/break-list.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import Panel from './Panel.svelte';

  const workspace = getWorkspace();
  const broken = $derived(brokenPreferences(workspace.season));
  const all = $derived(preferencesInForce(workspace.season).length);
</script>

<Panel
  title="Broken preferences"
  about="{formatNumber(broken.length)} of {counted(all, 'preference')}, the firmest first."
>
  {#if broken.length > 0}
    <ul class="fill">
      {#each broken as { rule, breaks } (rule.id)}
        <li>
          <button
            type="button"
            class="row"
            onclick={() => workspace.show(breakList(workspace.season, rule, ruleSentence(rule)))}
          >
            <span class="what fill">
              {ruleSentence(rule)}
              <span class="muted small">{strengthInWords(rule)}</span>
            </span>
            <strong>{counted(breaks, rule.kind === 'wishes' ? 'point' : 'time')}</strong>
            <ChevronRight size={16} color="var(--text-muted)" aria-hidden="true" />
          </button>
        </li>
      {/each}
    </ul>
  {:else}
    <p class="none muted fill">
      {all > 0 ? 'The timetable keeps every preference.' : 'No preference is switched on.'}
    </p>
  {/if}
</Panel>

<style>
  ul {
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  button {
    width: 100%;
    padding: var(--space-2) var(--space-1);
    border-top: 1px solid var(--border);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--surface-hover);
  }
  .what {
    display: grid;
    overflow-wrap: anywhere;
  }
  strong {
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  .none {
    display: grid;
    place-items: center;
  }
</style>
