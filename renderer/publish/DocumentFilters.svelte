<!-- Narrows the document to a day, a department, a programme, a room or one person. -->
<script lang="ts">
  import { peopleOf } from '../../core/documents/offered.ts';
  import Chip from '../components/Chip.svelte';
  import Picker from '../components/Picker.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const LABELS = {
    day: 'Day',
    department: 'Department',
    programme: 'Programme',
    room: 'Room',
    student: 'Student',
    invigilator: 'Invigilator',
    group: 'Group',
    examiner: 'Examiner',
  };

  const workspace = getWorkspace();
  const { publish, data } = workspace;
  const id = $props.id();
  const role = $derived(publish.info.filePer);
  const people = $derived.by(() => {
    const { season } = workspace;
    if (role === 'student') return data.studentOptions;
    if (role === 'invigilator')
      return season.invigilators.map(({ name, department }) => ({ value: name, hint: department }));
    return peopleOf(season, role).map((value) => ({ value, hint: '' }));
  });
</script>

<div class="filters">
  {#each publish.filters as { name, choices } (name)}
    <label for="{id}-{name}">{LABELS[name]}</label>
    <select
      id="{id}-{name}"
      bind:value={() => publish.filter[name] ?? '', (value) => publish.setFilter(name, value)}
    >
      <option value="">All</option>
      {#each choices as { value, title } (value)}<option {value}>{title}</option>{/each}
    </select>
  {/each}
  {#if role}
    <span>{LABELS[role]}</span>
    <Picker
      label={LABELS[role]}
      placeholder="All, or find one"
      options={people}
      onpick={(person) => (publish.person = person)}
    />
    {#if publish.person}
      <div class="under"><Chip text={publish.person} onremove={() => (publish.person = undefined)} /></div>
    {/if}
  {/if}
  {#if publish.isNarrowed}
    <button type="button" class="under link small" onclick={() => publish.clearFilters()}>
      Clear filters
    </button>
  {/if}
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: 76px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }
  label,
  span {
    font-weight: 500;
  }
  .under {
    grid-column: 2;
  }
</style>
