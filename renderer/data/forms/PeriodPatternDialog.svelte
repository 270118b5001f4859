<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import { WEEKDAYS } from '../../dates.ts';
  import { counted, formatWeekday } from '../../format.ts';
  import type { PatternForm } from './pattern-form.svelte.ts';
  import PatternPreview from './PatternPreview.svelte';

  interface Props {
    form: PatternForm;
    onsave: () => Promise<void>;
    onclose: () => void;
    /** A quicker way to give the start times, shown above them. */
    shortcut?: Snippet;
    /** What saving would do. */
    children: Snippet;
  }

  let { form, onsave, onclose, shortcut, children }: Props = $props();

  const { periods } = $derived(form.outcome);
</script>

<FormDialog
  title="Set up periods"
  subtitle="Single periods can be changed or removed afterwards."
  size="large"
  action={periods.length > 0 ? `Use ${counted(periods.length, 'period')}` : 'Use these periods'}
  disabled={periods.length === 0}
  {onsave}
  {onclose}
>
  <div class="layout">
    <div class="questions stack">
      <div class="columns">
        <Field label="First day">
          <input type="date" required max="9999-12-31" bind:value={form.firstDay} />
        </Field>
        <Field label="Last day">
          <input type="date" required max="9999-12-31" bind:value={form.lastDay} />
        </Field>
      </div>
      {@render shortcut?.()}
      <fieldset class="starts stack">
        <legend>Daily start times</legend>
        {#each form.daily as daily, index (daily)}
          <div class="row">
            <input
              class="fill"
              type="time"
              required
              aria-label="Start {index + 1}"
              bind:value={daily.start}
            />
            <span class="muted">for</span>
            <MinutesInput required aria-label="Minutes of start {index + 1}" bind:value={daily.minutes} />
            <span class="muted">minutes</span>
            <Button
              variant="quiet"
              icon={X}
              label="Remove start {index + 1}"
              onclick={() => form.daily.splice(index, 1)}
            />
          </div>
        {/each}
        <div><Button icon={Plus} onclick={() => form.addStart()}>Add a start time</Button></div>
      </fieldset>
      <fieldset class="weekdays">
        <legend>Days off each week</legend>
        {#each WEEKDAYS as weekday (weekday)}
          <label>
            <input
              type="checkbox"
              checked={form.weekdaysOff.includes(weekday)}
              onchange={() => form.toggleWeekday(weekday)}
            />
            {formatWeekday(weekday)}
          </label>
        {/each}
      </fieldset>
    </div>
    <PatternPreview {form} />
  </div>
  {@render children()}
</FormDialog>

<style>
  .layout {
    display: grid;
    grid-template-columns: 380px minmax(0, 1fr);
    gap: var(--space-5);
  }
  .questions {
    gap: var(--space-4);
  }
  .starts {
    gap: var(--space-2);
  }
  .weekdays {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }
  .weekdays label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
</style>
