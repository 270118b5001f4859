<!-- Several names from a long list, kept in the order in which they were picked. -->
<script lang="ts">
  import { indexBy } from '../../core/collections.ts';
  import type { Option } from '../options.ts';
  import Chip from './Chip.svelte';
  import Picker from './Picker.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    options: readonly Option[];
    values: string[];
    numbered?: boolean;
  }

  let {
    label,
    placeholder = 'Type to search',
    options,
    values = $bindable(),
    numbered = false,
  }: Props = $props();

  const byValue = $derived(indexBy(options, ({ value }) => value));
</script>

<fieldset>
  <legend>{label}</legend>
  <Picker
    {label}
    {placeholder}
    {options}
    several
    taken={values}
    onpick={(value) => (values = [...values, value])}
  />
  <div class="chips">
    {#each values as value, index (value)}
      <Chip
        text={numbered ? `${index + 1}. ${value}` : value}
        hint={byValue.get(value)?.hint}
        onremove={() => (values = values.toSpliced(index, 1))}
      />
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-direction: column;
  }
  legend {
    margin-bottom: var(--space-1);
    font-weight: 500;
  }
  .chips:has(:global(*)) {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-height: 108px;
    margin-top: var(--space-2);
    overflow-y: auto;
  }
</style>
