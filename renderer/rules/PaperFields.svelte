<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Button from '../components/Button.svelte';
  import MinutesInput from '../components/MinutesInput.svelte';
  import Picker from '../components/Picker.svelte';
  import { facts } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { FurtherPapers } from './further-papers.svelte.ts';

  let { papers }: { papers: FurtherPapers } = $props();

  const { data } = getWorkspace();
  const { course, rows } = $derived(papers);
</script>

<fieldset>
  <legend>Course</legend>
  <Picker
    label="Course"
    placeholder={course
      ? 'Search for another course'
      : 'Search for the code that students are enrolled under'}
    options={data.examOptions}
    onpick={(code) => papers.chooseCourse(code)}
  />
</fieldset>
{#if course}
  <div class="papers">
    {#each ['Paper', 'Code', 'Title', 'Minutes', ''] as heading (heading)}
      <span class="muted small" aria-hidden="true">{heading}</span>
    {/each}
    <span>1</span>
    <p class="first truncate">{facts(course.code, course.title)}</p>
    {#each rows as row, index (row)}
      {@const [number, exam] = [index + 2, papers.examCoded(row.code)]}
      <span>{number}</span>
      <input aria-label="Code of paper {number}" required pattern=".*\S.*" bind:value={row.code} />
      {#if exam}
        <p class="known muted truncate">{facts('Already in the season', exam.title)}</p>
      {:else}
        <input aria-label="Title of paper {number}" bind:value={row.title} />
        <MinutesInput
          aria-label="Minutes of paper {number}"
          placeholder={String(data.settings.defaultMinutes)}
          bind:value={row.minutes}
        />
      {/if}
      <Button variant="quiet" icon={X} label="Remove paper {number}" onclick={() => rows.splice(index, 1)} />
    {/each}
  </div>
  <div><Button icon={Plus} onclick={() => papers.add()}>Add another paper</Button></div>
{/if}

<style>
  fieldset {
    display: flex;
    flex-direction: column;
  }
  .papers {
    display: grid;
    grid-template-columns: auto 112px minmax(0, 1fr) 72px auto;
    align-items: center;
    gap: var(--space-2);
  }
  .first {
    grid-column: span 4;
  }
  .known {
    grid-column: span 2;
  }
</style>
