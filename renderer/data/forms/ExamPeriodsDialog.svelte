<script lang="ts">
  import { examMinutes } from '../../../core/season/time.ts';
  import { lengthInWords } from '../../../core/season/wording.ts';
  import { request } from '../../bridge.ts';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../format.ts';
  import { AIMS } from '../../schedule/check/wording.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { PatternForm } from './pattern-form.svelte.ts';
  import PeriodPatternDialog from './PeriodPatternDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const { check, data } = getWorkspace();
  const longestExam = data.exams.reduce((most, exam) => Math.max(most, examMinutes(exam, data.settings)), 0);
  const form = new PatternForm(data.periods, longestExam);
  const { periods } = $derived(form.outcome);
  const needed = $derived(
    Math.max(
      0,
      ...(check.answers.lengths ?? []).map(({ aim, necessary }) =>
        AIMS[aim].unit === 'period' ? necessary : 0,
      ),
    ),
  );

  async function onsave(): Promise<void> {
    await request('edit', { type: 'setPeriods', rows: periods });
    data.tab = 'periods';
  }
</script>

<PeriodPatternDialog {form} {onsave} {onclose}>
  {#if periods.length > 0 && periods.every(({ minutes }) => minutes < longestExam)}
    <Notice tone="warning">
      The longest exam takes {lengthInWords(longestExam)}, and no period is that long.
    </Notice>
  {/if}
  {#if periods.length > 0 && periods.length < needed}
    <Notice tone="warning">These exams need at least {counted(needed, 'period')}.</Notice>
  {/if}
  {#if data.periods.length > 0}
    <Notice>
      These replace your {counted(data.periods.length, 'period')}. One that goes loses its exams, closures and
      absences.
    </Notice>
  {/if}
</PeriodPatternDialog>
