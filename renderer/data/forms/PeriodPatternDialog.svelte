<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { examMinutes } from '../../../core/season/time.ts';
  import { lengthInWords } from '../../../core/season/wording.ts';
  import { request } from '../../bridge.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import Notice from '../../components/Notice.svelte';
  import { WEEKDAYS } from '../../dates.ts';
  import { counted, formatWeekday } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { PatternForm } from './pattern-form.svelte.ts';
  import PatternPreview from './PatternPreview.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const { data } = getWorkspace();
  const longestExam = data.exams.reduce((most, exam) => Math.max(most, examMinutes(exam, data.settings)), 0);
  const form = new PatternForm(data.periods, longestExam);
  const { periods } = $derived(form.outcome);

  async function onsave(): Promise<void> {
    await request('edit', { type: 'setPeriods', rows: periods });
    data.tab = 'periods';
  }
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
  {#if periods.length > 0 && periods.every(({ minutes }) => minutes < longestExam)}
    <Notice tone="warning">
      The longest exam takes {lengthInWords(longestExam)}, and no period is that long.
    </Notice>
  {/if}
  {#if data.periods.length > 0}
    <Notice>
      These replace the {counted(data.periods.length, 'period')} that you have now. An exam whose period goes must
      be scheduled again.
    </Notice>
  {/if}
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
  legend {
    margin-bottom: var(--space-1);
    font-weight: 500;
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
