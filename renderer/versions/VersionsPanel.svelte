<!-- Whether today's timetable is published, and the way to the next version. -->
<script lang="ts">
  import CalendarX from '@lucide/svelte/icons/calendar-x';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import History from '@lucide/svelte/icons/history';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import Stamp from '@lucide/svelte/icons/stamp';
  import { latestChanges } from '../../core/versions/changes.ts';
  import { publicationOf } from '../../core/versions/publication.ts';
  import Button from '../components/Button.svelte';
  import { counted } from '../format.ts';
  import LossDialog from '../repair/LossDialog.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ChangesDialog from './ChangesDialog.svelte';
  import PublishDialog from './PublishDialog.svelte';
  import VersionsDialog from './VersionsDialog.svelte';
  import { describeAffected, describeVersion } from './wording.ts';

  const workspace = getWorkspace();
  const { season, faults } = $derived(workspace);
  // An oral during a written exam is a fault of both, so the counts are not added.
  const problems = $derived(faults.length || workspace.orals.faults.length);
  const { number, isDraft } = $derived(publicationOf(season));
  const changes = $derived(latestChanges(season));

  let dialog = $state<'publish' | 'versions' | 'loss'>();
  let opened = $state<number>();
  const onclose = (): void => (dialog = undefined);
</script>

<section class="card row" aria-label="Versions">
  {#if isDraft}
    <PencilLine size={20} color="var(--warning)" aria-hidden="true" />
  {:else}
    <CircleCheck size={20} color="var(--success)" aria-hidden="true" />
  {/if}
  <div class="state fill">
    <p>
      <strong>{isDraft ? 'Draft of version' : 'Version'} {number}{changes ? ':' : ''}</strong>
      {#if changes}
        <button type="button" class="link" onclick={() => (opened = number)}>
          {describeAffected(changes)}
        </button>
      {/if}
    </p>
    <p class="muted small truncate">
      {#if !isDraft}
        {describeVersion(season.versions[number - 1])}
      {:else if problems > 0}
        It cannot be published while it has {counted(problems, 'problem')}.
      {:else}
        Documents and calendars are marked DRAFT until it is published.
      {/if}
    </p>
  </div>
  {#if season.versions.length > 0}
    {#if workspace.scheduled}<Button icon={CalendarX} onclick={() => (dialog = 'loss')}>
        Lost a room or a day…
      </Button>{/if}
    <Button icon={History} onclick={() => (dialog = 'versions')}>
      {counted(season.versions.length, 'version')}
    </Button>
  {/if}
  {#if isDraft}
    <Button variant="primary" icon={Stamp} disabled={problems > 0} onclick={() => (dialog = 'publish')}>
      Publish version {number}…
    </Button>
  {/if}
</section>

{#if dialog === 'publish'}
  <PublishDialog {number} {onclose} />
{:else if dialog === 'versions'}
  <VersionsDialog onopen={(chosen) => (opened = chosen)} {onclose} />
{:else if dialog === 'loss'}
  <LossDialog {onclose} />
{/if}
{#if opened}<ChangesDialog to={opened} onclose={() => (opened = undefined)} />{/if}

<style>
  section {
    flex: none;
    flex-wrap: wrap;
    padding: var(--space-2) var(--space-3);
  }
  .state {
    min-width: 220px;
    margin-left: var(--space-1);
  }
  strong {
    font-weight: 600;
  }
</style>
