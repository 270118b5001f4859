<!-- A box that searches a long list, and hands over what is picked from it. -->
<script lang="ts">
  import { joined } from '../../core/collections.ts';
  import { formatNumber } from '../format.ts';
  import type { Option } from '../options.ts';
  import { searcher } from './table-rows.ts';

  interface Props {
    label: string;
    placeholder?: string;
    options: readonly Option[];
    /** Values that are not offered, because they have been picked already. */
    taken?: readonly string[];
    /** Leaves the list open after a click, for picking a run of things. */
    several?: boolean;
    onpick: (value: string, option: Option) => void;
    onpaste?: (event: ClipboardEvent) => void;
  }

  let { label, placeholder = label, options, taken = [], several = false, onpick, onpaste }: Props = $props();

  const MOST_SHOWN = 100;
  const id = $props.id();
  let query = $state('');
  let open = $state(false);
  let cursor = $state(0);

  const search = $derived(searcher(options, ({ value, hint }) => `${value} ${hint}`));
  const matches = $derived.by(() => {
    // Typing a whole name and pressing Enter must pick that name, not a longer one that holds it.
    const [typed, without] = [query.trim().toLowerCase(), new Set(taken)];
    const ranks: Option[][] = [[], [], []];
    for (const option of typed ? search(query) : options) {
      const name = option.value.toLowerCase();
      if (!without.has(option.value)) ranks[name === typed ? 0 : name.startsWith(typed) ? 1 : 2].push(option);
    }
    return joined(ranks);
  });
  const shown = $derived(matches.slice(0, MOST_SHOWN));

  function restart(nowOpen: boolean): void {
    open = nowOpen;
    cursor = 0;
  }

  function pick(option: Option): void {
    query = '';
    restart(false);
    onpick(option.value, option);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !open) restart(true);
    else if (step) {
      cursor = Math.max(0, Math.min(cursor + step, shown.length - 1));
      document.getElementById(`${id}-${cursor}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && open) {
      if (shown[cursor]) pick(shown[cursor]);
    } else if (event.key === 'Escape' && open) open = false;
    else return;
    event.preventDefault();
  }
</script>

<input
  role="combobox"
  aria-label={label}
  aria-autocomplete="list"
  aria-expanded={open}
  aria-controls={id}
  aria-activedescendant={open && shown[cursor] ? `${id}-${cursor}` : undefined}
  {placeholder}
  style:anchor-name="--{id}"
  bind:value={query}
  oninput={() => restart(true)}
  onclick={() => restart(!open)}
  onblur={() => (open = false)}
  {onkeydown}
  {onpaste}
/>
{#if open}
  <!-- The focus stays in the box, which handles the keys for the list. -->
  <div
    {id}
    class="list card"
    role="listbox"
    tabindex="-1"
    aria-label={label}
    style:position-anchor="--{id}"
    onmousedown={(event) => event.preventDefault()}
  >
    {#each shown as option, index (option)}
      <button
        type="button"
        id="{id}-{index}"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={index === cursor}
        onclick={() => (several && shown.length > 1 ? onpick(option.value, option) : pick(option))}
      >
        <strong>{option.value}</strong>
        <span class="muted truncate">{option.hint}</span>
      </button>
    {:else}
      <p class="muted">{query ? `Nothing matches “${query}”.` : 'There is nothing to choose.'}</p>
    {/each}
    {#if matches.length > shown.length}
      <p class="muted">Type to find {formatNumber(matches.length - shown.length)} more.</p>
    {/if}
  </div>
{/if}

<style>
  input {
    flex: none;
  }
  .list {
    /* Fixed, so that a dialog's edge does not cut it off. */
    position: fixed;
    top: anchor(bottom);
    left: anchor(left);
    z-index: 2;
    width: anchor-size(width);
    max-height: 232px;
    margin-block: var(--space-1);
    padding: var(--space-1);
    overflow-y: auto;
    box-shadow: var(--shadow);
    position-try-fallbacks: flip-block;
  }
  button,
  p {
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
  strong {
    font-weight: 550;
    white-space: nowrap;
  }
</style>
