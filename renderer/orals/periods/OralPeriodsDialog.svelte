<script lang="ts">
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import Notice from '../../components/Notice.svelte';
  import { PatternForm } from '../../data/forms/pattern-form.svelte.ts';
  import PeriodPatternDialog from '../../data/forms/PeriodPatternDialog.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const { orals } = getWorkspace();
  const form = new PatternForm(orals.periods, 0);
  form.breakMinutes = 0;
  if (orals.periods.length === 0) form.setRun('09:00', 30, 6);
  const run = $state({ count: form.daily.length, minutes: form.daily[0].minutes });

  function setRun(): void {
    if (run.count > 0 && run.minutes > 0)
      form.setRun(form.daily.at(0)?.start || '09:00', run.minutes, run.count);
  }

  const onsave = (): Promise<void> =>
    request('edit', { type: 'setMeetingPeriods', rows: form.outcome.periods });
</script>

<PeriodPatternDialog {form} {onsave} {onclose}>
  {#snippet shortcut()}
    <div class="columns" oninput={setRun}>
      <Field label="Periods in a row"><input type="number" min="1" bind:value={run.count} /></Field>
      <Field label="Minutes each"><MinutesInput bind:value={run.minutes} /></Field>
    </div>
  {/snippet}
  {#if orals.periods.length > 0}
    <Notice>
      These replace the {counted(orals.periods.length, 'period')} that you have now. A meeting whose period goes
      must be placed again, even a fixed one, and anybody’s unavailability then is forgotten.
    </Notice>
  {/if}
</PeriodPatternDialog>
