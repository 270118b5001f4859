<script lang="ts">
  import { DOCUMENTS } from '../../core/documents/catalogue.ts';
  import { postsOf } from '../../core/invigilation/views.ts';
  import { latestChanges } from '../../core/versions/changes.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted, facts } from '../format.ts';
  import SettingsLink from '../publish/SettingsLink.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { describeAffected } from './wording.ts';

  let { number, onclose }: { number: number; onclose: () => void } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  const { season, unplaced } = $derived(workspace);
  const changes = $derived(latestChanges(season));
  const short = $derived(
    season.invigilators.length > 0 ? postsOf(season).filter(({ shortfall }) => shortfall > 0).length : 0,
  );
  const unplanned = $derived(workspace.orals.missing);
  let note = $state('');

  /** What to send out next. Late enrolments may move no exam, and leave the notice empty. */
  const followUp = $derived.by(() => {
    if (!changes) return undefined;
    if (changes.exams.length + changes.meetings.length > 0) return 'changeNotice';
    return changes.students.length > 0 ? 'studentsToTell' : undefined;
  });

  async function publish(): Promise<void> {
    await request('publishVersion', { note });
    if (followUp) workspace.publish.choose(followUp);
    const next = followUp ? ` Next, save or print “${DOCUMENTS[followUp].title}”.` : '';
    app.message = { tone: 'success', text: `Version ${number} is published.${next}` };
  }
</script>

<FormDialog
  title="Publish version {number}"
  subtitle={changes ? describeAffected(changes) : undefined}
  action={unplaced.length + unplanned > 0 ? 'Publish without them' : 'Publish'}
  onsave={publish}
  {onclose}
>
  <p>
    Everyone’s {workspace.scheduled ? 'times, rooms and seats' : 'meetings'} are recorded as version {number},
    and documents lose their DRAFT mark. This cannot be undone: later changes go into the next version.
    Nothing is sent to anyone.
  </p>
  <p class="muted">
    Pages are headed “{facts(season.settings.institution, season.settings.title)}”, and the time zone is {season
      .settings.timeZone}.
    <SettingsLink label="Change the title or time zone" />
  </p>
  {#if unplaced.length > 0}
    <Notice tone="warning">
      <button type="button" class="link" onclick={() => workspace.show({ list: 'unplaced' })}>
        {counted(unplaced.length, 'exam is', 'exams are')} not placed
      </button>, and will be in nobody’s calendar.
    </Notice>
  {/if}
  {#if unplanned > 0}
    <Notice tone="warning">
      {counted(unplanned, 'meeting has', 'meetings have')} no time yet, and will be in nobody’s calendar. They are
      under Orals.
    </Notice>
  {/if}
  {#if short > 0}
    <Notice tone="warning">
      Rooms are short of invigilators {counted(short, 'time')}. The roster is under Exam day.
    </Notice>
  {/if}
  <Field label="Note" hint="Optional. What this version is for, such as “Late enrolments”.">
    <input maxlength="500" bind:value={note} />
  </Field>
</FormDialog>
