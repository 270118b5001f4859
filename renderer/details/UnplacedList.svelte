<script lang="ts">
  import { counted, facts } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import SentenceList from './SentenceList.svelte';

  const workspace = getWorkspace();
  const rows = $derived(
    workspace.unplaced.map(({ code, title }) => ({
      subject: code,
      about: facts(counted(workspace.data.enrolmentsByExam.get(code)!.length, 'student'), title),
      text:
        workspace.search.reasonFor(code) ??
        'It has students but no period. Schedule again to place it, or to learn what is in the way.',
    })),
  );
</script>

<SentenceList label="unplaced exams" {rows} />
