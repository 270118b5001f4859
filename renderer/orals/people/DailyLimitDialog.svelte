<script lang="ts">
  import type { Party } from '../../../core/orals/views.ts';
  import { request } from '../../bridge.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import { counted } from '../../format.ts';
  import MostADay from './MostADay.svelte';

  let { parties, onclose }: { parties: readonly Party[]; onclose: () => void } = $props();

  let mostADay = $state<number | null>(null);

  function onsave(): Promise<void> {
    const rows = parties.map(({ name, unavailable }) => ({
      who: name,
      unavailable: [...unavailable],
      mostADay,
    }));
    return request('edit', { type: 'availability', rows });
  }
</script>

<FormDialog
  title="Set the most meetings a day"
  subtitle="For {counted(parties.length, 'ticked name')}."
  {onsave}
  {onclose}
>
  <MostADay bind:value={mostADay} />
</FormDialog>
