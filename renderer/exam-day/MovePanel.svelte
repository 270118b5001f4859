<!-- The student who is being moved, their other seats, and why a move was refused. -->
<script lang="ts">
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { describeStudent, describeTimes } from '../describe.ts';
  import { facts, formatPeriod } from '../format.ts';
  import type { SeatsState } from './seats-state.svelte.ts';

  let { seats }: { seats: SeatsState } = $props();
</script>

<section class="stack" aria-label="Chosen student" aria-live="polite">
  {#if seats.chosen}
    {@const { student, exam, room, seat } = seats.chosen}
    {@const others = seats.seatsOf(student.id).filter((sitting) => sitting !== seats.chosen)}
    <div class="card stack">
      <div>
        <h2 dir="auto">{student.name || student.id}</h2>
        <p class="muted small">{describeStudent(student)}</p>
      </div>
      <p>{facts(exam.code, describeTimes(seats.chosen))}<br /><strong>{room}, seat {seat}</strong></p>
      <p class="muted small">Choose a free seat, or a student to swap with, in any room of this period.</p>
      <Button onclick={() => seats.choose(undefined)}>Leave them here</Button>
      {#if others.length > 0}
        <div class="small">
          <h3>Their other seats</h3>
          {#each others as sitting (sitting.exam.code)}
            <button type="button" class="link truncate" onclick={() => seats.choose(sitting)}>
              {facts(sitting.exam.code, formatPeriod(sitting.period))}
            </button>
          {/each}
        </div>
      {/if}
    </div>
  {/if}
  {#if seats.remark}<Notice tone={seats.remark.tone}>{seats.remark.text}</Notice>{/if}
</section>

<style>
  section {
    overflow-wrap: anywhere;
  }
  /* It stays in the page, so that what appears in it is announced. */
  section:not(:has(*)) {
    position: absolute;
  }
  .card {
    gap: var(--space-2);
    padding: var(--space-3);
    border-color: var(--accent);
  }
  .link {
    display: block;
    max-width: 100%;
    min-height: var(--space-5);
  }
</style>
