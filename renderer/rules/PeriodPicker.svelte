<!-- Periods by search, by shortcut, or on a calendar. -->
<script lang="ts">
  import Picker from '../components/Picker.svelte';
  import { counted } from '../format.ts';
  import { periodOptions, type Option } from '../options.ts';
  import PeriodCalendar from './PeriodCalendar.svelte';
  import type { PeriodSets } from './period-sets.ts';

  interface Props {
    legend?: string;
    placeholder: string;
    sets: PeriodSets;
    values: string[];
  }

  let { legend = 'Periods', placeholder, sets, values = $bindable() }: Props = $props();

  const chosen = $derived(new Set(values));
  const hasAll = (names: readonly string[]): boolean => names.every((name) => chosen.has(name));
  const namesByOption = $derived(
    new Map<Option, readonly string[]>([
      ...[...sets.partsOfDay, ...sets.weekdays, ...sets.partsOfWeekdays, ...sets.days].map(
        ({ title, names }) =>
          [{ value: title, hint: `Every one, ${counted(names.length, 'period')}` }, names] as const,
      ),
      ...periodOptions(sets.periods).map((option) => [option, [option.value]] as const),
    ]),
  );
  const offered = $derived(
    [...namesByOption].filter(([, names]) => !hasAll(names)).map(([option]) => option),
  );

  /** Adds the periods, or takes them away if all are chosen already. */
  function toggle(names: readonly string[]): void {
    const isAdding = !hasAll(names);
    values = sets.periods
      .map(({ name }) => name)
      .filter((name) => (names.includes(name) ? isAdding : chosen.has(name)));
  }
</script>

<fieldset class="stack">
  <legend>
    {legend}
    {#if values.length > 0}<span class="muted">· {values.length} chosen</span>{/if}
  </legend>
  {#if sets.periods.length === 0}
    <p class="muted">The season has no periods yet. Add them under Data.</p>
  {:else}
    <Picker
      label={legend}
      {placeholder}
      options={offered}
      onpick={(_, option) => toggle(namesByOption.get(option)!)}
    />
    <div class="shortcuts row small">
      {#each [...sets.partsOfDay, ...sets.weekdays] as { title, names } (title)}
        <button type="button" aria-pressed={hasAll(names)} onclick={() => toggle(names)}>{title}</button>
      {/each}
      <button type="button" onclick={() => (values = [])}>Clear</button>
    </div>
    <PeriodCalendar byDate={sets.byDate} {hasAll} ontoggle={toggle} />
  {/if}
</fieldset>

<style>
  fieldset {
    gap: var(--space-2);
  }
  .shortcuts {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  button {
    height: var(--space-5);
    padding: 0 var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--space-3);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
