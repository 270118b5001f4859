<script lang="ts">
  import type { Room } from '../../../core/season/model.ts';
  import { listed } from '../../../core/season/wording.ts';
  import { request } from '../../bridge.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import { counted } from '../../format.ts';
  import BuildingField from './BuildingField.svelte';
  import { sharedPrefix } from './shared-prefix.ts';

  let { rooms, onclose }: { rooms: readonly Room[]; onclose: () => void } = $props();

  const names = $derived(rooms.map(({ name }) => name));
  const prefix = $derived(sharedPrefix(names));
  let text = $state('');
  const building = $derived(text.trim());

  const onsave = (): Promise<void> =>
    request('edit', {
      type: 'batch',
      description: `Set the building of ${counted(rooms.length, 'room')}`,
      edits: rooms.map((room) => ({ type: 'room', row: { ...room, building }, replaces: room.name })),
    });
</script>

<FormDialog
  title="Set the building of {counted(rooms.length, 'room')}"
  subtitle={listed(names)}
  action={building ? 'Save' : 'Leave without a building'}
  {onsave}
  {onclose}
>
  <BuildingField hint="It takes the place of any building that they have." bind:value={text} />
  {#if prefix}
    <p>
      Their names all begin with “{prefix}”.
      <button type="button" class="link" onclick={() => (text = prefix)}>Use “{prefix}”</button>
    </p>
  {/if}
</FormDialog>
