<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Choices from '../../components/Choices.svelte';
  import Meter from '../../components/Meter.svelte';
  import NextButton from '../../components/NextButton.svelte';
  import { formatElapsed } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  const AIMS = [
    { value: 'even days', title: 'Even days' },
    { value: 'fewest days', title: 'Fewest days' },
    { value: 'fewest periods', title: 'Fewest periods' },
  ] as const;
  const app = getApp();
  const { orals, publish } = getWorkspace();
  const { maker } = orals;

  function press(): void {
    if (maker.isMaking) {
      maker.stop();
      app.message = { tone: 'success', text: 'Stopped. The timetable stays as it was.' };
    } else {
      orals.tab = 'timetable';
      maker.make(app);
    }
  }

  function print(): void {
    publish.choose(orals.side === 'group' ? 'groups' : 'examiners');
    app.screen = 'publish';
  }
</script>

{#if orals.periods.length === 0}
  <NextButton step="Set up periods" isDue onclick={() => (orals.dialog = { form: 'period pattern' })} />
{:else}
  {#if maker.progress}
    {@const { elapsed, most } = maker.progress}
    <div class="progress small muted">
      <p>Making the timetable: {formatElapsed(elapsed)} of at most {formatElapsed(most)}</p>
      <Meter label="Making the timetable" value={elapsed} max={most} />
    </div>
  {:else}
    <Choices label="Aim" choices={AIMS} bind:value={maker.aim} />
  {/if}
  <Button
    variant={orals.missing + orals.faults.length > 0 ? 'primary' : 'secondary'}
    title={maker.isMaking ? 'Leaves the timetable as it was' : 'Pinned meetings stay where they are'}
    disabled={orals.total === 0}
    onclick={press}
  >
    {maker.isMaking ? 'Stop' : orals.hasTimetable ? 'Make again' : 'Make timetable'}
  </Button>
  {#if orals.hasTimetable}
    <Button
      variant={orals.missing + orals.faults.length > 0 ? 'secondary' : 'primary'}
      icon={Printer}
      onclick={print}
    >
      Print and publish
    </Button>
  {/if}
{/if}

<style>
  .progress {
    width: 280px;
    font-variant-numeric: tabular-nums;
  }
</style>
