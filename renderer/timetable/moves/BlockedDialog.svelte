<!-- Why a move was not made, and the ways to make it all the same. -->
<script lang="ts">
  import { steeringOf } from '../../../core/steer/steering.ts';
  import type { Suggestions } from '../../../core/steer/types.ts';
  import { afterPaint } from '../../after-paint.ts';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Meter from '../../components/Meter.svelte';
  import { counted } from '../../format.ts';
  import { getBoard } from '../board-state.svelte.ts';
  import Reasons from '../Reasons.svelte';
  import type { Blocked } from './mover.svelte.ts';
  import { BREAK_MINUTES, describeMove, following } from './proposals.ts';

  let { blocked }: { blocked: Blocked } = $props();

  const app = getApp();
  const board = getBoard();
  const { mover } = board;
  const { proposal, faults, season } = $derived(blocked);
  const blocks = $derived(
    proposal.blocks.length > 0
      ? proposal.blocks
      : faults.map(({ message, students }) => ({ sentence: message, students })),
  );
  let suggestions = $state.raw<Suggestions>();

  // They can take a moment, so the dialog is painted first.
  $effect(() => {
    const [{ move }, steering] = [proposal, steeringOf(season)];
    suggestions = undefined;
    if (!move) return;
    return afterPaint(() => (suggestions = steering.suggestionsFor(move.exam, move.period)));
  });
</script>

<Dialog
  title="{proposal.description}?"
  subtitle="Nothing has changed yet."
  size="medium"
  onclose={() => mover.dismiss()}
>
  <section>
    <h3>What is in the way</h3>
    <Reasons {blocks} />
  </section>
  {#if proposal.move}
    <section class="ways stack" aria-label="Suggestions">
      <h3>Ways to make it work</h3>
      {#if !suggestions}
        <Meter label="Looking for ways" />
      {:else}
        {#each suggestions.chains as chain (chain)}
          <div class="way card row">
            <div class="fill">
              <p>
                <b>
                  {#if chain.moves.length > 1}
                    Also move {chain.moves
                      .slice(1)
                      .map((move) => describeMove(season, move))
                      .join('; ')}
                  {:else}
                    Change other exams’ rooms
                  {/if}
                </b>
              </p>
              <div class="small">
                {#if chain.effects.length > 0}<Reasons effects={chain.effects} />{:else}{chain.summary}{/if}
              </div>
            </div>
            <Button
              variant={chain === suggestions.chains[0] ? 'primary' : 'secondary'}
              onclick={() => board.propose(() => following(season, chain))}
            >
              Apply
            </Button>
          </div>
        {:else}
          <p class="muted">{suggestions.reason}</p>
        {/each}
      {/if}
    </section>
  {/if}
  {#if mover.clashingStudents.length > 0}
    <p class="muted">
      If you accept the clash, {counted(mover.clashingStudents.length, 'student sits', 'students sit')} the papers
      one after the other under supervision, {BREAK_MINUTES} minutes apart. You can change that on the Rules screen.
    </p>
  {/if}
  {#snippet footer()}
    <Button variant="danger" onclick={() => app.attempt(() => mover.insist())}>Move anyway</Button>
    {#if mover.clashingStudents.length > 0}
      <Button onclick={() => app.attempt(() => mover.acceptClashes())}>
        Accept the clash for these students
      </Button>
    {/if}
    <span class="fill"></span>
    <Button onclick={() => mover.dismiss()}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  .ways {
    gap: var(--space-2);
  }
  .way {
    gap: var(--space-4);
    padding: var(--space-2) var(--space-3);
  }
  b {
    font-weight: 550;
  }
</style>
