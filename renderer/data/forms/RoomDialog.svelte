<script lang="ts">
  import { untrack } from 'svelte';
  import type { Room } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { counted } from '../../format.ts';
  import BuildingField from './BuildingField.svelte';
  import PlanEditor from './PlanEditor.svelte';
  import { RoomForm } from './room-form.svelte.ts';

  let { room, onclose }: { room?: Room; onclose: () => void } = $props();

  const form = new RoomForm(untrack(() => room));
  const seats = $derived(form.seats ?? 0);
  const onsave = (): Promise<void> => request('edit', { type: 'room', row: form.row, replaces: room?.name });
</script>

<FormDialog
  title={room ? 'Edit room' : 'Add a room'}
  size={form.hasPlan ? 'large' : 'small'}
  {onsave}
  {onclose}
>
  <div class={['sides', { planned: form.hasPlan }]}>
    <div class="stack">
      <div class="columns">
        <Field label="Room"><NameInput bind:value={form.name} /></Field>
        <Field label="Seats">
          <input type="number" required min="0" max="1000000" bind:value={form.seats} />
        </Field>
      </div>
      <BuildingField
        hint="An exam that needs several rooms is kept in one building where it can be."
        bind:value={form.building}
      />
      <Field
        label="Kind"
        hint="Leave it empty for an ordinary room. A room with a kind, such as “computer”, is kept for students who need that kind and exams that name the room."
      >
        <input bind:value={form.kind} />
      </Field>
      <label class="row">
        <input type="checkbox" bind:checked={form.hasPlan} /> Lay the desks out in rows and columns
      </label>
      {#if form.hasPlan}
        <div class="columns">
          <Field label="Rows">
            <input type="number" required min="1" max="200" bind:value={form.rows} />
          </Field>
          <Field label="Columns">
            <input type="number" required min="1" max="200" bind:value={form.columns} />
          </Field>
        </div>
      {/if}
      {#if form.freeDesks !== null}
        <p role="status">
          {counted(form.freeDesks, 'free desk')} for {counted(seats, 'seat')}{#if seats > form.freeDesks},
            which is too few{/if}.
          {#if seats !== form.freeDesks}
            <button type="button" class="link" onclick={() => (form.seats = form.freeDesks)}>
              Make it {counted(form.freeDesks, 'seat')}
            </button>
          {/if}
        </p>
      {/if}
    </div>
    {#if form.plan}
      <div class="stack">
        <PlanEditor
          plan={form.plan}
          {seats}
          onblock={(label, isBlocked) => form.setBlocked(label, isBlocked)}
        />
        <p class="muted small">
          Click or drag to block desks and free them, or use the arrow keys and Space. A dashed desk is spare.
        </p>
      </div>
    {/if}
  </div>
</FormDialog>

<style>
  .sides {
    display: grid;
    gap: var(--space-5);
  }
  .planned {
    grid-template-columns: 320px minmax(0, 1fr);
    min-height: 520px;
  }
</style>
