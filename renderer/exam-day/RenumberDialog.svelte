<script lang="ts">
  import Choices from '../components/Choices.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import type { SeatsState } from './seats-state.svelte.ts';

  let { seats, onclose }: { seats: SeatsState; onclose: () => void } = $props();

  const SCOPES = [
    { value: 'room', title: 'This room and period' },
    { value: 'season', title: 'The whole season' },
  ] as const;
  let scope = $state<'room' | 'season'>('room');
</script>

<FormDialog
  title="Number seats again"
  size="small"
  action="Number seats"
  onsave={() => seats.renumber(scope)}
  {onclose}
>
  <Choices label="Seats to number" choices={SCOPES} bind:value={scope} />
  <p>
    Students are seated in order of {seats.season.settings.seatOrder === 'name' ? 'name' : 'ID'}, as the
    season’s settings say, and on each room’s present plan.
  </p>
  <p class="muted">Nobody changes room, and pinned exams keep their seats.</p>
</FormDialog>
