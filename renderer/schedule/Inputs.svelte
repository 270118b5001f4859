<!-- What a search will work with. Each figure opens its table. -->
<script lang="ts">
  import { sum } from '../../core/collections.ts';
  import { rulesInForce } from '../../core/rules/in-force.ts';
  import { isMust } from '../../core/rules/rule.ts';
  import { strengthInWords } from '../../core/rules/sentences.ts';
  import { candidatesByExam } from '../../core/timetable/candidates.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Figure from '../components/Figure.svelte';
  import type { DataTab } from '../data/data-state.svelte.ts';
  import { counted, formatDateRange, noun } from '../format.ts';
  import { PeriodSets } from '../rules/period-sets.ts';
  import { spokenSentence } from '../rules/wording.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const MOST_LISTED = 6;
  const app = getApp();
  const workspace = getWorkspace();
  const { students, exams, rooms } = $derived(workspace.season);
  const rules = $derived(rulesInForce(workspace.season));
  const preferences = $derived(rules.filter((rule) => !isMust(rule)));
  const periodSets = $derived(new PeriodSets(workspace.season.periods));
  const { periods } = $derived(periodSets);
  const seats = $derived(sum(rooms.map((room) => room.seats)));
  const unsat = $derived(exams.length - candidatesByExam(workspace.season).size);

  function open(tab: DataTab): void {
    workspace.data.tab = tab;
    app.screen = 'data';
  }
</script>

<div class="columns">
  <Figure
    value={exams.length - unsat}
    caption={noun(exams.length - unsat, 'exam') +
      (unsat > 0 ? `, and ${unsat} with no candidates or left out by a rule` : '')}
    onclick={() => open('exams')}
  />
  <Figure
    value={students.length}
    caption={noun(students.length, 'student')}
    onclick={() => open('students')}
  />
  <Figure
    value={periods.length}
    caption="{noun(periods.length, 'period')}, {formatDateRange(periods[0].date, periods.at(-1)!.date)}"
    onclick={() => open('periods')}
  />
  <Figure
    value={rooms.length}
    caption="{noun(rooms.length, 'room')}, with {counted(seats, 'seat')}"
    onclick={() => open('rooms')}
  />
  <Figure value={rules.length} caption={noun(rules.length, 'rule')} onclick={() => (app.screen = 'rules')} />
</div>
<div class="aims columns">
  <section class="card">
    <h2>Always kept</h2>
    <ul class="muted">
      <li>No student sits two exams at once, counting their extra time.</li>
      {#if rooms.length > 0}<li>Every student has a seat, in a room of the kind that they need.</li>{/if}
      <li>Every exam fits the length of its period.</li>
      <li>Each rule that is a must, and each pin. An exam that cannot keep them is left out and listed.</li>
    </ul>
  </section>
  <section class="card">
    <h2>Kept as far as possible</h2>
    <ul class="muted">
      {#each preferences.slice(0, MOST_LISTED) as rule (rule.id)}
        <li>{strengthInWords(rule)}: {spokenSentence(rule, periodSets)}</li>
      {:else}
        <li>No preference is switched on, so any timetable that keeps the musts will do.</li>
      {/each}
      {#if preferences.length > MOST_LISTED}
        <li>
          <button type="button" class="link" onclick={() => (app.screen = 'rules')}>
            {counted(preferences.length - MOST_LISTED, 'more preference')}
          </button>
        </li>
      {/if}
    </ul>
  </section>
</div>

<style>
  h2 {
    font-size: var(--text-body);
  }
  section {
    padding: var(--space-4);
  }
  ul {
    margin: var(--space-1) 0 0;
    padding-left: var(--space-4);
  }
  li {
    margin-top: var(--space-1);
  }
</style>
