<script lang="ts">
  import { ruleSentence } from '../../core/rules/sentences.ts';
  import { carriedOver, type CarryOver, whyLeftBehind } from '../../core/season/carry-over.ts';
  import type { Season } from '../../core/season/model.ts';
  import { listed } from '../../core/season/wording.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import { counted } from '../format.ts';

  let { season, onclose }: { season: Season; onclose: () => void } = $props();

  const app = getApp();
  // svelte-ignore state_referenced_locally
  let title = $state(`${season.settings.title} resits`.trim());
  const choices: Omit<CarryOver, 'title'> = $state({ exams: true, arrangements: true });

  const carried = $derived.by(() => {
    const next = carriedOver(season, { ...choices, title: '' }, '');
    const counts: [readonly unknown[], string][] = [
      [next.rooms, 'room'],
      [next.invigilators, 'invigilator'],
      [next.rules, 'rule'],
      [next.exams, 'exam'],
      [next.students, 'student'],
    ];
    const present = counts.filter(([rows]) => rows.length > 0);
    return listed([...present.map(([rows, noun]) => counted(rows.length, noun)), 'the settings']);
  });
  const leftRules = $derived(season.rules.filter((rule) => whyLeftBehind(rule, choices)));

  async function onsave(): Promise<void> {
    const text = `Carried over ${carried}. Now import the enrolments and set the periods.`;
    await request('carryOver', { ...choices, title: title.trim() });
    app.message = { tone: 'success', text };
  }
</script>

<FormDialog
  title="New season from this one"
  subtitle="For resits, or next year. This season stays as it is."
  size="medium"
  action="Start the season"
  disabled={!title.trim()}
  {onsave}
  {onclose}
>
  <Field label="Title"><input bind:value={title} /></Field>
  <label class="row">
    <input type="checkbox" bind:checked={choices.exams} /> Keep the exams’ titles, lengths and rules. Only those
    with enrolments are scheduled.
  </label>
  <label class="row">
    <input type="checkbox" bind:checked={choices.arrangements} /> Keep the students who have access arrangements
    or rules of their own.
  </label>
  <section>
    <h3>Carried over</h3>
    <p>{carried[0].toUpperCase()}{carried.slice(1)}.</p>
  </section>
  <section>
    <h3>Left behind</h3>
    <p>
      Enrolments, other students, periods, wishes, invigilators’ absences and duties, the timetable, drafts,
      published versions and orals.
    </p>
  </section>
  {#if leftRules.length > 0}
    <details>
      <summary>{counted(leftRules.length, 'rule is', 'rules are')} left behind too</summary>
      <ul>
        {#each leftRules as rule (rule.id)}
          <li>{ruleSentence(rule)} <span class="muted">{whyLeftBehind(rule, choices)}.</span></li>
        {/each}
      </ul>
    </details>
  {/if}
</FormDialog>

<style>
  summary {
    cursor: pointer;
  }
  li {
    margin-top: var(--space-1);
  }
</style>
