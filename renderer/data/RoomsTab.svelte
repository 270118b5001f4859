<script lang="ts">
  import Building from '@lucide/svelte/icons/building-2';
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { ROOM_COLUMNS } from './columns.ts';
  import { removeNamed } from './removal.ts';

  const app = getApp();
  const { data } = getWorkspace();
</script>

{#snippet actions()}
  <Button icon={ClipboardPaste} onclick={() => (data.dialog = { form: 'room list' })}>
    Type or paste a list
  </Button>
  <Button icon={Plus} onclick={() => (data.dialog = { form: 'room' })}>Add room</Button>
{/snippet}

{#if data.rooms.length === 0}
  <EmptyState
    icon={DoorOpen}
    title="No rooms"
    text="List your rooms and their seats, and every student gets a numbered seat. Without rooms, exams get a time only."
    children={actions}
  />
{:else}
  <DataTable
    label="rooms"
    rows={data.rooms}
    columns={ROOM_COLUMNS}
    onopen={(row) => (data.dialog = { form: 'room', row })}
    onremove={(rows) =>
      removeNamed(
        app,
        'rooms',
        rows.map(({ name }) => name),
      )}
    {actions}
  >
    {#snippet tickedActions(rows)}
      <Button icon={Building} onclick={() => (data.dialog = { form: 'building', rows })}>
        Set building…
      </Button>
    {/snippet}
  </DataTable>
{/if}
