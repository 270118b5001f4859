<script lang="ts">
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import { timetableByPeriod } from '../../core/timetable/views.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Picker from '../components/Picker.svelte';
  import { counted, facts, formatNumber, formatPeriod } from '../format.ts';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import MovePanel from './MovePanel.svelte';
  import PlanGrid from './PlanGrid.svelte';
  import RenumberDialog from './RenumberDialog.svelte';
  import RoomKey from './RoomKey.svelte';
  import SeatList from './SeatList.svelte';
  import { SeatsState } from './seats-state.svelte.ts';

  const workspace = getWorkspace();
  const seats = new SeatsState(workspace, getApp());
  let isRenumbering = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    const isInDialog = isRenumbering || workspace.details.length > 0;
    if (event.key === 'Escape' && !event.defaultPrevented && !isInDialog) seats.choose(undefined);
  }
</script>

<svelte:window {onkeydown} />

<FaultNotice />
<div class="row">
  <select aria-label="Period" bind:value={() => seats.period.name, (name) => seats.showPeriod(name)}>
    {#each timetableByPeriod(seats.season) as { period, exams } (period.name)}
      <option value={period.name}>
        {facts(formatPeriod(period), period.name, counted(exams.length, 'exam'))}
      </option>
    {/each}
  </select>
  <select aria-label="Room" bind:value={() => seats.room.name, (name) => seats.showRoom(name)}>
    {#each seats.rooms as { room, students } (room.name)}
      <option value={room.name}>
        {facts(room.name, room.kind, `${formatNumber(students)} of ${counted(room.seats, 'seat')}`)}
      </option>
    {/each}
  </select>
  <Picker label="Find a student" options={workspace.data.studentOptions} onpick={(id) => seats.find(id)} />
  <span class="fill"></span>
  <Button icon={ListOrdered} disabled={workspace.search.running} onclick={() => (isRenumbering = true)}>
    Number seats again…
  </Button>
</div>
<div class="split">
  {#key `${seats.period.name}\n${seats.room.name}`}
    {#if seats.view.rows}
      <PlanGrid {seats} rows={seats.view.rows} />
    {:else}
      <SeatList {seats} />
    {/if}
  {/key}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (It may scroll.) -->
  <div class="side stack" role="group" aria-label="About the seats" tabindex="0">
    <MovePanel {seats} />
    <RoomKey {seats} />
  </div>
</div>

{#if isRenumbering}<RenumberDialog {seats} onclose={() => (isRenumbering = false)} />{/if}

<style>
  select {
    max-width: 320px;
  }
  .split {
    gap: var(--space-3);
  }
  .side {
    flex: none;
    width: 264px;
    overflow-y: auto;
  }
</style>
