<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { publicationOf } from '../../core/versions/publication.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Meter from '../components/Meter.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted, facts, formatElapsed } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ProposalView from './ProposalView.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  const { repair } = workspace;
  const { proposal, progress } = $derived(repair);

  async function accept(): Promise<void> {
    const { result } = proposal!;
    if (!(await repair.accept())) return;
    workspace.search.adopt(result);
    const { number, isDraft } = publicationOf(workspace.season);
    const isToPublish = isDraft && number > 1;
    if (isToPublish) app.screen = 'publish';
    const next = isToPublish ? ` Next, publish version ${number}.` : '';
    app.message = { tone: 'success', text: `The repair is accepted.${next}`, undoable: true };
  }

  function press(event: MouseEvent): void {
    // The second half of a double click on Stop must not accept what it has found.
    if (event.detail > 1) return;
    if (repair.running) void repair.stop();
    else void (proposal && !repair.isStale ? accept() : repair.start());
  }
</script>

<Dialog
  title="Repair"
  subtitle="As few students as possible are disturbed. Nothing changes until you accept."
  size={proposal ? 'full' : 'medium'}
  onclose={() => repair.close()}
>
  {#if repair.isStale}
    <Notice tone="warning">
      The season has changed since this repair was found, so it cannot be accepted.
    </Notice>
  {:else if repair.failure}
    <Notice tone="danger">{repair.failure}</Notice>
  {/if}
  {#if repair.running}
    <p class="row">
      <span class="fill" role="status">
        {repair.stopping
          ? 'Checking the best repair so far…'
          : 'Searching. Stop shows the best repair so far.'}
      </span>
      <span class="clock muted">
        {facts(
          progress?.unplacedExams ? `${counted(progress.unplacedExams, 'exam')} still to place` : '',
          formatElapsed(progress?.elapsedSeconds ?? 0),
        )}
      </span>
    </p>
    <Meter label="Repairing" />
  {:else if proposal}
    <ProposalView {proposal} />
  {/if}
  {#snippet footer()}
    <Button onclick={() => repair.close()}>{proposal ? 'Discard' : 'Cancel'}</Button>
    <!-- One button for all three, so that the keyboard's focus stays on it. -->
    <Button
      variant={repair.running ? 'secondary' : 'primary'}
      icon={repair.running ? Square : undefined}
      onclick={press}
    >
      {#if repair.running}Stop{:else if proposal && !repair.isStale}Accept{:else}Repair again{/if}
    </Button>
  {/snippet}
</Dialog>

<style>
  .clock {
    font-variant-numeric: tabular-nums;
  }
</style>
