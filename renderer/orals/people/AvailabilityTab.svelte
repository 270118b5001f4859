<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { PARTY_COLUMNS } from '../lists.ts';
  import { removeParties } from './removal.ts';

  const app = getApp();
  const { orals } = getWorkspace();
</script>

<DataTable
  label="groups and examiners"
  rows={[...orals.parties.values()]}
  columns={PARTY_COLUMNS}
  sort={null}
  onopen={(party) => (orals.dialog = { form: 'party', party })}
  onremove={(parties) => removeParties(app, orals, parties)}
>
  {#snippet tickedActions(parties)}
    <Button onclick={() => (orals.dialog = { form: 'daily limit', parties })}>Set most a day</Button>
  {/snippet}
  {#snippet actions()}
    <Button icon={Plus} onclick={() => (orals.dialog = { form: 'names' })}>Add groups or examiners</Button>
  {/snippet}
</DataTable>
