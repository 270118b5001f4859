<script lang="ts">
  import { getApp } from '../../app-state.svelte.ts';
  import PeriodTable from '../../data/PeriodTable.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  const app = getApp();
  const { orals } = getWorkspace();
</script>

<PeriodTable
  periods={orals.periods}
  meaning="A period holds one oral or lesson for each group and examiner. These are apart from the periods of written exams. For a school’s timetable, set up one week."
  onopen={(dialog) => (orals.dialog = dialog)}
  onremove={(names) =>
    app.change({ type: 'removeMeetingPeriods', names }, `Removed ${counted(names.length, 'period')}.`)}
/>
