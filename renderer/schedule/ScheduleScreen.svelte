<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import { afterPaint } from '../after-paint.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Figure from '../components/Figure.svelte';
  import NextButton from '../components/NextButton.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { formatNumber } from '../format.ts';
  import ImportButton from '../shell/ImportButton.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import Check from './check/Check.svelte';
  import Curves from './Curves.svelte';
  import Inputs from './Inputs.svelte';
  import Result from './Result.svelte';
  import SearchControls from './SearchControls.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  const { check, data, search } = workspace;

  const lacking = $derived(
    data.enrolments.length === 0 ? 'enrolments' : data.periods.length === 0 && 'periods',
  );
  // A search can end with nothing placed, and its reasons are then all the more needed.
  const hasOutcome = $derived(
    workspace.scheduled || workspace.unplaced.some(({ code }) => search.outcomeFor(code)),
  );
  const tabs = $derived([
    ...(hasOutcome ? [{ id: 'result', title: 'Result' }] : []),
    { id: 'check', title: 'What is possible', count: check.answers.diagnosis?.causes.length || undefined },
    { id: 'inputs', title: 'What will be scheduled' },
  ]);
  // The user's choice stands until a search starts or ends.
  let tab = $derived(hasOutcome && !search.running ? 'result' : 'check');

  $effect(() => {
    void workspace.season;
    if (!lacking) return afterPaint(() => check.refresh());
  });
</script>

<Screen
  title="Schedule"
  subtitle="Places every exam under your rules, and spreads each student’s over the season."
>
  {#snippet actions()}
    {#if workspace.scheduled && !search.running}
      <NextButton step="Timetable" isDue={workspace.sound} onclick={() => (app.screen = 'timetable')} />
    {/if}
  {/snippet}

  {#if lacking}
    <EmptyState
      icon={CalendarRange}
      title="There are no {lacking} yet"
      text="Scheduling needs to know who sits which exam, and the periods in which exams can be sat."
    >
      {#if lacking === 'periods'}
        <Button variant="primary" onclick={() => (data.dialog = { form: 'period pattern' })}>
          Set up periods
        </Button>
      {:else}
        <ImportButton isDue />
      {/if}
    </EmptyState>
  {:else}
    <SearchControls />
    {#if search.failure}<Notice tone="danger">{search.failure}</Notice>{/if}
    {#if data.rooms.length === 0}
      <Notice>
        This season has no rooms, so it is scheduled for time only: seats are not counted or given out.
        {#if !search.running}
          <button type="button" class="link" onclick={() => (data.dialog = { form: 'room list' })}>
            Add rooms
          </button>
        {/if}
      </Notice>
    {/if}

    {#if search.running}
      <div class="columns">
        <Figure value={search.latest?.unplacedExams} caption="exams still to place" />
        {#if search.latest?.worth !== undefined}
          {@const { worth, bound } = search.latest}
          <Figure
            value={worth}
            caption="rating points from wishes{bound ? `, of at most ${formatNumber(bound.most)}` : ''}"
          />
        {/if}
        <Figure value={search.latest?.sameDayPairs} caption="times a student has two exams in a day" />
        <Figure value={search.latest?.nextDayPairs} caption="times a student has exams on consecutive days" />
      </div>
      <Curves progress={search.progress} seconds={search.seconds} />
    {:else}
      <Tabs label="Schedule" {tabs} bind:selected={tab}>
        {#if tab === 'result'}
          <Result onexplain={() => (tab = 'check')} />
        {:else if tab === 'check'}
          <Check />
        {:else}
          <Inputs />
        {/if}
      </Tabs>
    {/if}
  {/if}
</Screen>
