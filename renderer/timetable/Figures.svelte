<!-- The timetable in plain figures. Each opens the list behind it. -->
<script lang="ts">
  import { spreadFigures } from '../../core/check/spread.ts';
  import { placedExams } from '../../core/timetable/placed-exams.ts';
  import Figure from '../components/Figure.svelte';
  import type { Detail } from '../details/detail.ts';
  import { noun } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const workspace = getWorkspace();
  const spread = $derived(spreadFigures(workspace.season));

  const SUBJECTS = { exam: ['exam is', 'exams are'], student: ['student has', 'students have'] } as const;
</script>

{#snippet figure(rows: readonly unknown[], subject: keyof typeof SUBJECTS, what: string, detail: Detail)}
  {@const [singular, plural] = SUBJECTS[subject]}
  <Figure
    value={rows.length}
    caption="{noun(rows.length, singular, plural)} {what}"
    onclick={() => workspace.show(detail)}
  />
{/snippet}

<div class="figures row">
  {@render figure(placedExams(workspace.season), 'exam', 'placed', { list: 'placed' })}
  {@render figure(spread.studentsSameDay, 'student', 'two exams in a day', { list: 'same day' })}
  {@render figure(spread.studentsNextDay, 'student', 'exams on consecutive days', { list: 'next day' })}
  {@render figure(spread.studentsThreeIn24Hours, 'student', 'three in 24 hours', {
    list: 'three in 24 hours',
  })}
  {#if workspace.season.rooms.length > 0}
    {@render figure(spread.splitExams, 'exam', 'split over rooms', { list: 'split exams' })}
  {/if}
</div>

<style>
  .figures {
    gap: var(--space-3);
  }
</style>
