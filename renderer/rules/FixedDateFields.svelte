<script lang="ts">
  import { lengthInWords } from '../../core/season/wording.ts';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import { formatDate, formatTime } from '../format.ts';
  import type { RuleForm } from './rule-form.svelte.ts';

  let { form }: { form: RuleForm } = $props();
  const { moment, fixedPeriod: period } = $derived(form);
</script>

<div class="columns">
  <Field label="Date"><input type="date" required bind:value={moment.date} /></Field>
  <Field label="Start"><input type="time" required bind:value={moment.start} /></Field>
</div>
{#if period && !form.missing}
  <Notice>
    {#if form.makesPeriod}
      No period that is long enough starts on {formatDate(period.date)} at {formatTime(period.start)}. Saving
      adds one of {lengthInWords(period.minutes)}, and keeps other exams out of it.
    {:else}
      The period {period.name} starts then, and will be used.
    {/if}
  </Notice>
{/if}
