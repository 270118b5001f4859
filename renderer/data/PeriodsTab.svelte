<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import PeriodTable from './PeriodTable.svelte';
  import { removeNamed } from './removal.ts';

  const app = getApp();
  const { data } = getWorkspace();
</script>

<PeriodTable
  periods={data.periods}
  meaning="A period is a time at which exams can start, such as Monday at nine. Set them all up at once from the season’s dates."
  onopen={(dialog) => (data.dialog = dialog)}
  onremove={(names) => removeNamed(app, 'periods', names)}
/>
