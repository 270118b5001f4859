<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import MultiPicker from '../components/MultiPicker.svelte';
  import Screen from '../components/Screen.svelte';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import Exports from './Exports.svelte';
  import PreviewPane from './PreviewPane.svelte';

  const DOCUMENTS = [
    { value: 'master', title: 'Master timetable' },
    { value: 'students', title: 'Student timetables' },
  ] as const;
  const PAPERS = [
    { value: 'A4', title: 'A4' },
    { value: 'Letter', title: 'Letter' },
  ] as const;

  const app = getApp();
  const workspace = getWorkspace();
  const { publish, data } = workspace;
  const busy = $derived(app.task !== null);

  const print = (): Promise<void> =>
    app.runTask('Printing', () => request('print', publish.request), { cancellable: false });
</script>

<Screen
  title="Publish"
  subtitle="Print the timetable, or save it for notice boards, other systems and students’ calendars."
>
  {#if workspace.scheduled}
    <FaultNotice />
    <div class="split">
      <div class="choices stack">
        <section class="card stack">
          <h2>Print or save as PDF</h2>
          <Choices label="Document" choices={DOCUMENTS} bind:value={publish.document} />
          {#if publish.document === 'students'}
            <MultiPicker
              label="Students"
              placeholder={publish.students.length > 0 ? 'Add another' : 'Everyone, or search for some'}
              options={data.studentOptions}
              bind:values={publish.students}
            />
          {/if}
          <div class="row">
            <span class="paper fill">Paper</span>
            <Choices label="Paper" choices={PAPERS} bind:value={publish.paper} />
          </div>
          <div class="columns">
            <Button id="print" icon={Printer} aria-disabled={busy} onclick={print}>Print…</Button>
            <Button
              variant="primary"
              icon={FileDown}
              aria-disabled={busy}
              onclick={() => app.runTask('Saving the PDF', () => publish.savePdf())}
            >
              Save PDF…
            </Button>
          </div>
        </section>
        <Exports />
      </div>
      <PreviewPane />
    </div>
  {:else}
    <NoTimetable
      text="Once the season is scheduled, you can print it here and export PDFs, Excel, CSV and calendars."
    />
  {/if}
</Screen>

<style>
  .choices {
    flex: none;
    width: 324px;
    overflow-y: auto;
  }
  section {
    padding: var(--space-4);
  }
  .paper {
    font-weight: 500;
  }
</style>
