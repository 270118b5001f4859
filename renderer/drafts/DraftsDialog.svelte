<script lang="ts">
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import NameInput from '../components/NameInput.svelte';
  import Notice from '../components/Notice.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import CompareDialog from './CompareDialog.svelte';
  import DraftRow from './DraftRow.svelte';
  import { DraftsState } from './drafts-state.svelte.ts';
  import RenameDialog from './RenameDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const workspace = getWorkspace();
  const drafts = new DraftsState(() => workspace.season);
</script>

<Dialog
  title="Drafts"
  subtitle="Keep a timetable under a name, try something else, and compare. Drafts are saved with the season."
  size="medium"
  {onclose}
  onsubmit={() => drafts.keep()}
>
  {#if workspace.scheduled}
    <div class="keep row">
      <!-- Typing replaces the suggested name. -->
      <div class="fill" onfocusin={({ target }) => (target as HTMLInputElement).select()}>
        <Field label="Keep the current timetable as"><NameInput bind:value={drafts.name} /></Field>
      </div>
      <Button variant="primary" type="submit">Keep draft</Button>
    </div>
  {/if}
  {#if drafts.outcome}
    <Notice tone={drafts.outcome.tone}>
      {drafts.outcome.text}
      {#snippet actions()}
        {#if drafts.outcome?.tone === 'success'}<Button onclick={() => drafts.undo()}>Undo</Button>{/if}
      {/snippet}
    </Notice>
  {/if}
  {#if drafts.drafts.length > 0}
    <ul aria-label="Drafts">
      {#each drafts.drafts as draft (draft.name)}<DraftRow {draft} {drafts} />{/each}
    </ul>
  {:else}
    <p class="muted">No drafts yet. Keep one before you move exams or schedule again.</p>
  {/if}
</Dialog>

{#if drafts.renaming !== null}<RenameDialog name={drafts.renaming} {drafts} />{/if}
{#if drafts.comparing}
  <CompareDialog names={drafts.comparing} drafts={drafts.drafts} onclose={() => (drafts.comparing = null)} />
{/if}

<style>
  .keep {
    align-items: flex-end;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
