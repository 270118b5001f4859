<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Figure from '../components/Figure.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import UnplacedList from '../details/UnplacedList.svelte';
  import { counted } from '../format.ts';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import Figures from '../timetable/Figures.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import Curves from './Curves.svelte';
  import Inputs from './Inputs.svelte';
  import SearchControls from './SearchControls.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  const { data, search } = workspace;

  const lacking = $derived(
    data.enrolments.length === 0 ? 'enrolments' : data.periods.length === 0 && 'periods',
  );
  // A search can end with nothing placed, and its reasons are then all the more needed.
  const hasOutcome = $derived(
    workspace.scheduled || workspace.unplaced.some(({ code }) => search.reasonFor(code)),
  );

  function supply(table: 'enrolments' | 'periods'): void {
    data.tab = table;
    app.screen = 'data';
    if (table === 'periods') data.dialog = { form: 'period pattern' };
  }
</script>

<Screen title="Schedule" subtitle="Keeps every rule, and spreads each student’s exams over the season.">
  {#snippet actions()}
    {#if workspace.scheduled && !search.running}
      <Button variant={workspace.sound ? 'primary' : 'secondary'} onclick={() => (app.screen = 'timetable')}>
        Next: Timetable <ArrowRight size={16} aria-hidden="true" />
      </Button>
    {/if}
  {/snippet}

  {#if lacking}
    <EmptyState
      icon={CalendarRange}
      title="There are no {lacking} yet"
      text="Scheduling needs to know who sits which exam, and the periods in which exams can be sat."
    >
      <Button variant="primary" onclick={() => supply(lacking)}>
        {lacking === 'periods' ? 'Set up periods' : 'Add enrolments'}
      </Button>
    </EmptyState>
  {:else}
    <SearchControls />
    {#if search.failure}<Notice tone="danger">{search.failure}</Notice>{/if}
    {#if data.rooms.length === 0}
      <Notice>
        This season has no rooms, so it is scheduled for time only: seats are not counted or given out.
      </Notice>
    {/if}

    {#if search.running}
      <div class="columns">
        <Figure value={search.latest?.unplacedExams} caption="exams still to place" />
        <Figure value={search.latest?.sameDayPairs} caption="times a student has two exams in a day" />
        <Figure value={search.latest?.nextDayPairs} caption="times a student has exams on consecutive days" />
      </div>
      <Curves progress={search.progress} seconds={search.seconds} />
    {:else if hasOutcome}
      <FaultNotice />
      {#if workspace.sound}
        <Notice tone="success">
          Every exam is placed. A separate check found no clash and no broken rule.
        </Notice>
      {/if}
      <Figures />
      {#if workspace.unplaced.length > 0}
        <h2>{counted(workspace.unplaced.length, 'exam')} not placed</h2>
        <div class="unplaced stack fill"><UnplacedList /></div>
      {:else if search.latest && search.isCurrent}
        <Curves progress={search.progress} seconds={search.latest.elapsedSeconds} />
      {:else}
        <Inputs />
      {/if}
    {:else}
      <Inputs />
    {/if}
  {/if}
</Screen>

<style>
  h2 {
    margin-top: var(--space-1);
  }
  .unplaced {
    min-height: 200px;
  }
</style>
