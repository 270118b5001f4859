<!-- The timetable that the season has now, and how the search came to it. -->
<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import UnplacedList from '../details/UnplacedList.svelte';
  import { counted } from '../format.ts';
  import Figures from '../review/Figures.svelte';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import WishesMet from '../wishes/WishesMet.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import BesideResult from './check/BesideResult.svelte';
  import Verdict from './check/Verdict.svelte';
  import Curves from './Curves.svelte';
  import Inputs from './Inputs.svelte';
  import MovedNotice from './MovedNotice.svelte';

  let { onexplain }: { onexplain: () => void } = $props();

  const workspace = getWorkspace();
  const { search } = workspace;
</script>

{#if workspace.check.answers.diagnosis?.causes.length}<Verdict {onexplain} />{/if}
<FaultNotice />
{#if workspace.sound}
  <Notice tone="success">
    Every exam is placed. A separate check found no clash, and every must is kept.
  </Notice>
{/if}
<MovedNotice />
<Figures />
<WishesMet />
{#if workspace.sound}<BesideResult />{/if}
{#if workspace.unplaced.length > 0}
  <h2>{counted(workspace.unplaced.length, 'exam')} not placed</h2>
  <div class="unplaced stack fill"><UnplacedList /></div>
{:else if search.latest && search.isCurrent}
  <Curves progress={search.progress} seconds={search.latest.elapsedSeconds} />
{:else}
  <h2>What is scheduled</h2>
  <Inputs />
{/if}

<style>
  h2 {
    margin-top: var(--space-1);
  }
  .unplaced {
    min-height: 200px;
  }
</style>
