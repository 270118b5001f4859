<!-- How the timetable was made, and what is wrong with it since. -->
<script lang="ts">
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { faultList } from '../lists.ts';
  import { LONGER_SECONDS } from './maker.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const { orals } = workspace;
  const { plan } = $derived(orals.maker);
</script>

{#if orals.faults.length > 0}
  <Notice tone="warning">
    Changes have left
    <button type="button" class="link" onclick={() => workspace.show(faultList(orals.faults))}>
      {counted(orals.faults.length, 'problem')}
    </button>
    in the timetable. {orals.faults[0].message}
  </Notice>
{:else if plan && orals.tab === 'timetable'}
  {@const mayImprove =
    !plan.isGuaranteed && (!plan.isComplete || (orals.maker.aim !== 'even days' && !plan.isShortest))}
  <Notice tone={plan.isComplete ? 'success' : 'info'}>
    {plan.guarantee}
    <span class="muted">{plan.method}</span>
    {#snippet actions()}
      {#if mayImprove}
        <Button disabled={orals.maker.isMaking} onclick={() => orals.maker.make(app, LONGER_SECONDS)}>
          Search for a minute
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
