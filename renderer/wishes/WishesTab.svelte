<script lang="ts">
  import CalendarHeart from '@lucide/svelte/icons/calendar-heart';
  import Eraser from '@lucide/svelte/icons/eraser';
  import { type Rater, raterKey } from '../../core/wishes/ratings.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Picker from '../components/Picker.svelte';
  import { counted } from '../format.ts';
  import ImportButton from '../shell/ImportButton.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RatingGrid from './RatingGrid.svelte';
  import { nameOf, WishesState } from './wishes-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const { data } = workspace;
  const wishes = new WishesState(() => workspace.season);
  const { rater } = $derived(wishes);

  function scopeOf(of: Rater): string {
    if (of.exam) {
      const { department } = data.examsByCode.get(of.exam)!;
      if (!department) return 'For this exam alone.';
      return wishes.hasWishes(of)
        ? `For this exam alone, in place of the wishes of ${department}.`
        : `It follows ${department} until you change a rating here.`;
    }
    const own = data.exams.filter(({ department }) => department === of.department);
    const followers = own.filter(({ code }) => !wishes.hasWishes({ department: '', exam: code })).length;
    const others = own.length > followers ? ', and not for those with wishes of their own' : '';
    return `For the department’s ${counted(followers, 'exam')}${others}.`;
  }
</script>

{#if data.periods.length === 0 || data.exams.length === 0}
  <EmptyState
    icon={CalendarHeart}
    title="There is nothing to rate yet"
    text="Once the season has exams and periods, departments can rate the periods here."
  >
    <Button onclick={() => (app.screen = 'data')}>Go to Data</Button>
  </EmptyState>
{:else}
  <div class="wishes fill">
    <div class="stack">
      <Picker
        label="Rate for one exam"
        options={data.examOptions}
        onpick={(exam) => wishes.choose({ department: '', exam })}
      />
      <div class="raters card fill" role="radiogroup" aria-label="Whose wishes">
        {#each wishes.raters as each (raterKey(each))}
          <label class="row">
            <input type="radio" name="rater" checked={each === rater} onchange={() => wishes.choose(each)} />
            <span class="fill truncate">{nameOf(each)}</span>
            {#if wishes.hasWishes(each)}<span class="muted small">Rated</span>{/if}
          </label>
        {/each}
      </div>
      {#if wishes.unlisted > 0}<p class="muted small">
          {counted(wishes.unlisted, 'more exam')} with wishes can be found by code.
        </p>{/if}
    </div>
    {#if rater}
      <section class="card stack" aria-label="Ratings">
        <div class="row">
          <div class="fill">
            <h2 class="truncate">{nameOf(rater)} {data.examsByCode.get(rater.exam)?.title}</h2>
            <p class="muted small">{scopeOf(rater)}</p>
          </div>
          {#if wishes.hasWishes(rater)}
            <Button
              icon={Eraser}
              onclick={() => app.change(wishes.clearing(rater), `Cleared the wishes of ${nameOf(rater)}.`)}
            >
              Clear
            </Button>
          {/if}
          <ImportButton />
        </div>
        <p class="muted">
          Type 0 to 9 in a cell: 9 is the most wanted, and empty counts as 0. A dashed cell fills its day or
          time.
        </p>
        <RatingGrid {wishes} {rater} />
      </section>
    {:else}
      <EmptyState
        icon={CalendarHeart}
        title="No exam has a department"
        text="Choose one exam to rate periods for it, or give the exams their departments on the Data screen."
      >
        <ImportButton />
      </EmptyState>
    {/if}
  </div>
{/if}

<style>
  .wishes {
    display: grid;
    grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
    gap: var(--space-3);
  }
  .wishes > .stack {
    gap: var(--space-2);
    min-height: 0;
  }
  .raters {
    overflow-y: auto;
  }
  label {
    height: var(--control-height);
    padding: 0 var(--space-3);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  section {
    padding: var(--space-3) var(--space-4);
  }
</style>
