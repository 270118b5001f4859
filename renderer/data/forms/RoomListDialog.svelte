<script lang="ts">
  import { sum } from '../../../core/collections.ts';
  import { InputError } from '../../../core/errors.ts';
  import { parseRoomList } from '../../../core/import/room-list.ts';
  import type { Room } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const EXAMPLE = 'Great Hall, 250\nSports Centre, 400\nLab 2, 30, computer';
  const { data } = getWorkspace();
  let text = $state('');

  const { rooms, problem } = $derived.by((): { rooms: Room[]; problem?: string } => {
    try {
      return { rooms: parseRoomList(text) };
    } catch (error) {
      if (error instanceof InputError) return { rooms: [], problem: error.message };
      throw error;
    }
  });
  const seats = $derived(sum(rooms.map((room) => room.seats)));

  async function onsave(): Promise<void> {
    await request('edit', { type: 'addRooms', rows: rooms });
    data.tab = 'rooms';
  }
</script>

<FormDialog
  title="Add rooms"
  subtitle="Type them, or paste the cells from Excel."
  size="medium"
  action={rooms.length > 0 ? `Add ${counted(rooms.length, 'room')}` : 'Add rooms'}
  disabled={rooms.length === 0}
  {onsave}
  {onclose}
>
  <div class="columns">
    <Field label="One room to a line" hint="Its name, its seats and, for a special room, its kind.">
      <textarea rows="12" placeholder={EXAMPLE} bind:value={text}></textarea>
    </Field>
    <section class="read" aria-label="What was read">
      {#if problem}
        <Notice tone="warning">{problem}</Notice>
      {:else if rooms.length > 0}
        <h3>{counted(rooms.length, 'room')} with {counted(seats, 'seat')}</h3>
        {#each rooms as room (room.name)}
          <p class="row">
            <span class="fill truncate">{room.name} <span class="muted">{room.kind}</span></span>
            {counted(room.seats, 'seat')}
          </p>
        {/each}
      {:else}
        <p class="muted">The rooms appear here as they are read.</p>
      {/if}
    </section>
  </div>
</FormDialog>

<style>
  .read {
    padding: var(--space-3);
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--canvas);
    contain: size;
  }
  .row {
    margin-top: var(--space-1);
  }
</style>
