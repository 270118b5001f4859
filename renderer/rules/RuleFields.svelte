<!-- The controls for whatever a kind of rule names. -->
<script lang="ts">
  import { RULE_SHAPES, usesList } from '../../core/rules/shapes.ts';
  import Field from '../components/Field.svelte';
  import MultiPicker from '../components/MultiPicker.svelte';
  import { roomOptions } from '../options.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ClashStudents from './ClashStudents.svelte';
  import FixedDateFields from './FixedDateFields.svelte';
  import NumberFields from './NumberFields.svelte';
  import PaperFields from './PaperFields.svelte';
  import PeriodPicker from './PeriodPicker.svelte';
  import type { RuleForm } from './rule-form.svelte.ts';
  import type { RulesState } from './rules-state.svelte.ts';

  let { rules, form }: { rules: RulesState; form: RuleForm } = $props();

  const { data } = getWorkspace();
  const { kind, fields } = $derived(form);
  const { fewest, numbers, isOrdered } = $derived(RULE_SHAPES[kind]);
  const departments = $derived(usesList(kind, 'departments') ? rules.departmentOptions : []);

  /** An empty list that may stay empty stands for all. */
  function prompt(all: string | false, things: string): string {
    return all ? `${all}, or search for ${things}` : `Search for ${things}`;
  }
</script>

{#if form.isStanding && kind !== 'wishes'}
  <p class="muted">
    Every season has this rule, for all students and exams. You can change its strength or switch it off. To
    be firmer for some students or exams, add another rule for them.
  </p>
{:else if kind === 'several papers'}
  <PaperFields papers={form.papers} />
{:else}
  {#if kind === 'examiner unavailable'}
    <Field label="Examiner"><input bind:value={fields.examiner} /></Field>
  {/if}
  {#if numbers && kind !== 'days apart' && kind !== 'accepted clash'}<NumberFields {form} />{/if}
  {#if 'exams' in fewest}
    <MultiPicker
      label="Exams"
      placeholder={prompt(
        fewest.exams === 0 && fields.exams.length + fields.departments.length === 0 && 'Every exam',
        departments.length > 0 ? 'exams or departments' : 'exams',
      )}
      options={data.examOptions}
      groupOptions={departments}
      ordered={isOrdered}
      bind:values={fields.exams}
      bind:groups={fields.departments}
    />
  {/if}
  {#if kind === 'accepted clash'}
    <ClashStudents {form} />
  {:else if 'students' in fewest}
    <MultiPicker
      label="Students"
      placeholder="{prompt(
        fewest.students === 0 && fields.students.length + fields.programmes.length === 0 && 'Everyone',
        rules.programmeOptions.length > 0 ? 'students or programmes' : 'students',
      )}, or paste IDs"
      options={data.studentOptions}
      groupOptions={rules.programmeOptions}
      bind:values={fields.students}
      bind:groups={fields.programmes}
    />
  {/if}
  {#if kind === 'days apart' || kind === 'accepted clash'}<NumberFields {form} />{/if}
  {#if 'rooms' in fewest}
    <MultiPicker
      label="Rooms"
      placeholder="Search for rooms"
      options={roomOptions(data.rooms)}
      bind:values={fields.rooms}
    />
  {/if}
  {#if kind === 'fixed date'}
    <FixedDateFields {form} />
  {:else if 'periods' in fewest}
    <PeriodPicker
      placeholder={prompt(
        fewest.periods === 0 && fields.periods.length === 0 && 'Every period',
        'periods, days or “Friday evenings”',
      )}
      sets={rules.periodSets}
      bind:values={fields.periods}
    />
  {/if}
{/if}
