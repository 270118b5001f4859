<!-- Several names from a long list, kept in the order in which they were picked. -->
<script lang="ts">
  import { indexBy } from '../../core/collections.ts';
  import { listed } from '../../core/season/wording.ts';
  import { counted, formatNumber } from '../format.ts';
  import type { Option } from '../options.ts';
  import Chip from './Chip.svelte';
  import OrderedList from './OrderedList.svelte';
  import { pastedNames } from './pasted-names.ts';
  import Picker from './Picker.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    options: readonly Option[];
    values: string[];
    /** Whole groups, such as departments, which the same box offers first. */
    groupOptions?: readonly Option[];
    groups?: string[];
    /** Shows the names as a list whose order can be changed. */
    ordered?: boolean;
  }

  let {
    label,
    placeholder = 'Type to search',
    options,
    values = $bindable(),
    groupOptions = [],
    groups = $bindable([]),
    ordered = false,
  }: Props = $props();

  const CHIPS_AT_A_TIME = 100;
  const FEW = 3;
  let chipsShown = $state(CHIPS_AT_A_TIME);
  let strangers = $state.raw<string[]>([]);

  const byValue = $derived(indexBy(options, ({ value }) => value));
  const offered = $derived(groupOptions.filter(({ value }) => !groups.includes(value)).concat(options));

  function onpick(value: string, option: Option): void {
    strangers = [];
    if (groupOptions.includes(option)) groups = [...groups, value];
    else values = [...values, value];
  }

  function onpaste(event: ClipboardEvent): void {
    const pasted = pastedNames(event.clipboardData?.getData('text/plain') ?? '', [...byValue.keys()]);
    if (!pasted) return;
    event.preventDefault();
    values = [...new Set([...values, ...pasted.found])];
    strangers = pasted.strangers;
  }
</script>

<fieldset>
  <legend>{label}</legend>
  <Picker {label} {placeholder} options={offered} taken={values} several {onpick} {onpaste} />
  {#if strangers.length > 0}
    <p class="strangers small" role="alert">
      {counted(strangers.length, 'pasted name was', 'pasted names were')} not found: {listed(
        strangers,
        'and',
        20,
      )}.
    </p>
  {/if}
  {#if ordered}
    <OrderedList {label} hintOf={(value) => byValue.get(value)?.hint} bind:values />
  {:else}
    <div class="chips">
      {#each groups as group, index (group)}
        <Chip text="All of {group}" onremove={() => (groups = groups.toSpliced(index, 1))} />
      {/each}
      {#each values.slice(0, chipsShown) as value, index (value)}
        <Chip
          text={value}
          hint={byValue.get(value)?.hint}
          onremove={() => (values = values.toSpliced(index, 1))}
        />
      {/each}
      {#if values.length > chipsShown}
        <button type="button" class="link" onclick={() => (chipsShown += CHIPS_AT_A_TIME)}>
          and {formatNumber(values.length - chipsShown)} more
        </button>
      {/if}
    </div>
    {#if values.length > FEW}
      <button type="button" class="link small" onclick={() => (values = [])}>
        Remove all {formatNumber(values.length)}
      </button>
    {/if}
  {/if}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-direction: column;
  }
  .strangers,
  .link {
    align-self: start;
    margin-top: var(--space-1);
    overflow-wrap: anywhere;
  }
  .strangers {
    color: var(--danger);
  }
  .chips:has(:global(*)) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
    max-height: 108px;
    margin-top: var(--space-2);
    overflow-y: auto;
  }
</style>
