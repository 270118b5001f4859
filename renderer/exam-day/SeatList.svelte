<!-- A room's seats by number, where there is no plan to draw. -->
<script lang="ts">
  import { type Column, countColumn } from '../components/table-rows.ts';
  import { TableState } from '../components/table-state.svelte.ts';
  import TableGrid from '../components/TableGrid.svelte';
  import { notesOn, type SeatView } from './room-view.ts';
  import type { SeatsState } from './seats-state.svelte.ts';

  let { seats }: { seats: SeatsState } = $props();

  const COLUMNS: Column<SeatView>[] = [
    countColumn('Seat', ({ number }) => number, '72px'),
    { title: 'Student ID', text: ({ holder }) => holder?.sitting.student.id ?? '', strong: true },
    {
      title: 'Name',
      text: ({ holder }) => holder?.sitting.student.name ?? '',
      width: '1.5fr',
      isOptional: true,
    },
    { title: 'Exam', text: ({ holder }) => holder?.sitting.exam.code ?? '' },
    { title: 'Notes', text: ({ holder }) => (holder ? notesOn(holder) : 'Free'), width: '2.5fr' },
  ];
  const table = new TableState(() => ({ rows: seats.view.seats, columns: COLUMNS }), {
    column: 0,
    descending: false,
  });
  const current = $derived(
    seats.chosen && seats.view.seats.find(({ holder }) => holder?.sitting === seats.chosen),
  );
</script>

<TableGrid label="seats" {table} {current} onopen={(seat) => seats.press(seat)} />
