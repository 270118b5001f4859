<script lang="ts">
  import { request } from '../bridge.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import MultiPicker from '../components/MultiPicker.svelte';
  import { roomOptions } from '../options.ts';
  import { PeriodSets } from '../rules/period-sets.ts';
  import PeriodPicker from '../rules/PeriodPicker.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { lossEdit } from './loss.ts';

  let { onclose }: { onclose: () => void } = $props();

  const workspace = getWorkspace();
  const { season } = $derived(workspace);
  const sets = $derived(new PeriodSets(season.periods));
  let rooms = $state<string[]>([]);
  let periods = $state<string[]>([]);

  async function save(): Promise<void> {
    await request('edit', lossEdit(season, [...rooms], [...periods]));
    void workspace.repair.start();
  }
</script>

<FormDialog
  title="Lost a room or a day"
  subtitle="This adds a rule, and then shows the repair that it needs."
  size="medium"
  action="Add the rule and repair"
  disabled={rooms.length + periods.length === 0}
  onsave={save}
  {onclose}
>
  {#if season.rooms.length > 0}
    <MultiPicker
      label="Rooms"
      placeholder={rooms.length > 0 ? 'Add another' : 'Every room, or search for some'}
      options={roomOptions(season.rooms)}
      bind:values={rooms}
    />
  {/if}
  <PeriodPicker
    placeholder={rooms.length > 0 && periods.length === 0
      ? 'The whole season, or search for a day'
      : 'Search for a day'}
    {sets}
    bind:values={periods}
  />
</FormDialog>
