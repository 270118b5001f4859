<script lang="ts">
  import { memoised } from '../../core/caches.ts';
  import { groupBy } from '../../core/collections.ts';
  import type { Cause } from '../../core/feasibility/cause.ts';
  import { explain } from '../../core/feasibility/explain.ts';
  import { causesByExam, explainNotFound, limitOfProof, verdictOn } from '../../core/feasibility/unplaced.ts';
  import { candidatesByExam } from '../../core/timetable/candidates.ts';
  import { counted, facts } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import SentenceList from './SentenceList.svelte';

  const workspace = getWorkspace();
  const checked = $derived(workspace.check.answers.diagnosis?.causes ?? []);
  const checkedByExam = $derived(causesByExam(checked));

  /** The check and the search each seek proofs against the clock, so either may have one that the other lacks. */
  function causeOf(exam: string): Cause | undefined {
    const { search } = workspace;
    const searched = search.outcomeFor(exam);
    return (
      checked[checkedByExam.get(exam) ?? -1] ??
      (searched?.outcome === 'proved impossible' ? search.result?.causes[searched.cause] : undefined)
    );
  }

  const leftOutByCause = $derived(groupBy(workspace.unplaced, ({ code }) => causeOf(code)));

  /** One cause may leave out thousands of exams. */
  const explained = memoised(explain);

  function reasonFor(exam: string): { lead?: string; text: string } {
    const cause = causeOf(exam);
    if (cause) {
      const { message, cure } = explained(cause);
      const limit = limitOfProof(cause, leftOutByCause.get(cause)!.length);
      return { lead: verdictOn(exam, cause), text: `${message} ${cure} ${limit}`.trimEnd() };
    }
    const searched = workspace.search.outcomeFor(exam);
    return searched?.outcome === 'not found in time'
      ? { lead: 'Not found in time.', text: explainNotFound(searched) }
      : {
          text: 'It has students but no period. Place it on the timetable board, or schedule again.',
        };
  }

  const rows = $derived(
    workspace.unplaced.map(({ code, title }) => ({
      subject: code,
      about: facts(counted(candidatesByExam(workspace.season).get(code)!.length, 'student'), title),
      ...reasonFor(code),
    })),
  );
</script>

<SentenceList label="unplaced exams" {rows} />
