<!-- What the season still lacks, and what will be assumed in its place. -->
<script lang="ts">
  import { lengthInWords } from '../../core/season/wording.ts';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../format.ts';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const { data } = getWorkspace();
</script>

<FaultNotice />
{#if data.enrolments.length > 0 && (data.rooms.length === 0 || data.examsWithoutLength > 0)}
  <Notice>
    {#if data.rooms.length === 0}
      <p>
        With no rooms, exams are scheduled for time only: seats are not counted or given out.
        <button type="button" class="link" onclick={() => (data.dialog = { form: 'room list' })}>
          Add rooms
        </button>
      </p>
    {/if}
    {#if data.examsWithoutLength > 0}
      <p>
        The default length, {lengthInWords(data.settings.defaultMinutes)}, is used for
        {counted(data.examsWithoutLength, 'exam')} with no length given.
        <button type="button" class="link" onclick={() => (data.tab = 'settings')}>
          Change the default
        </button>, or tick exams to
        <button type="button" class="link" onclick={() => (data.tab = 'exams')}>set their lengths</button>.
      </p>
    {/if}
  </Notice>
{/if}
