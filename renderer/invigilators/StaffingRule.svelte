<!-- How many invigilators a room needs, as a sentence whose numbers can be changed. -->
<script lang="ts">
  import { noun } from '../format.ts';
  import type { InvigilatorsState, StaffingRule } from './invigilators-state.svelte.ts';

  let { roster }: { roster: InvigilatorsState } = $props();

  const { settings } = $derived(roster.season);
</script>

{#snippet number(field: keyof StaffingRule, label: string, max: number)}
  <input
    type="number"
    required
    min="1"
    {max}
    aria-label={label}
    value={settings[field]}
    onchange={({ currentTarget: input }) =>
      input.reportValidity() && roster.setRule({ [field]: input.valueAsNumber })}
    onblur={({ currentTarget: input }) => {
      if (!input.validity.valid) input.valueAsNumber = settings[field];
    }}
  />
{/snippet}

<p class="fill">
  A room needs one invigilator for every
  {@render number('candidatesAnInvigilator', 'Candidates for each invigilator', 10_000)}
  {noun(settings.candidatesAnInvigilator, 'candidate')}, and at least
  {@render number('fewestInvigilators', 'Fewest invigilators in a room', 100)}.
</p>

<style>
  input {
    width: 64px;
    margin-inline: 2px;
  }
</style>
