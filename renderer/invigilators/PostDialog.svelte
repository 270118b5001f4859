<!-- Who is on duty in one room and period, to be changed by hand. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import X from '@lucide/svelte/icons/x';
  import { dutiesByInvigilator, type Post } from '../../core/invigilation/views.ts';
  import { listed } from '../../core/season/wording.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Picker from '../components/Picker.svelte';
  import { counted, facts, formatDay } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { InvigilatorsState } from './invigilators-state.svelte.ts';
  import { candidateList, duties, dutyList, hoursOf } from './lists.ts';
  import { PostState } from './post-state.svelte.ts';

  let { roster, post }: { roster: InvigilatorsState; post: Post } = $props();

  const workspace = getWorkspace();
  const editor = new PostState(() => ({ season: roster.season, post }));
  const faults = $derived(
    roster.faults.filter((fault) => fault.duties.some((duty) => post.duties.includes(duty))),
  );
  const shortfall = $derived(roster.shortfalls.find(({ posts }) => posts.includes(post)));
  const prompt = $derived(
    editor.replacing === undefined ? 'Add an invigilator' : `Replace ${editor.replacing} with`,
  );
  let chooser: HTMLElement;

  /** For buttons that go away when pressed, and would take the focus with them. */
  function act(action: () => unknown): void {
    chooser.querySelector('input')?.focus();
    action();
  }

  function startReplacing(name: string): void {
    act(() => (editor.replacing = name));
    if (!chooser.querySelector('[role=listbox]')) chooser.querySelector('input')?.click();
  }
</script>

<Dialog
  title={post.room.name}
  subtitle={facts(formatDay(post.period.date), hoursOf(post), listed(post.exams.map(({ code }) => code)))}
  size="medium"
  onclose={() => roster.open(null)}
>
  <p>
    <button type="button" class="link" onclick={() => workspace.show(candidateList(post))}>
      {counted(post.candidates, 'candidate')}
    </button>
    {post.candidates === 1 ? 'needs' : 'need'}
    {counted(post.needed, 'invigilator')}.
  </p>
  {#each faults as { message }, index (index)}<Notice tone="danger">{message}</Notice>{/each}
  {#if shortfall}<Notice tone="warning">
      <strong>{post.shortfall} short.</strong>
      {shortfall.reason}
    </Notice>{/if}
  {#if post.duties.length > 0}
    <ul class="card" aria-label="On duty">
      {#each post.duties as duty (duty.invigilator)}
        {@const name = duty.invigilator}
        {@const own = dutiesByInvigilator(roster.season).get(name)!}
        <li class="row">
          <strong class="fill truncate" title={name}>{name}</strong>
          {#if duty.isPinned}<span class="muted small">Pinned</span>{/if}
          <button type="button" class="link" onclick={() => workspace.show(dutyList(own))}>
            {duties(own.duties.length)}
          </button>
          <Button
            variant="quiet"
            icon={Pin}
            aria-label="{duty.isPinned ? 'Unpin' : 'Pin'} {name}"
            onclick={() => editor.togglePin(duty)}
          >
            {duty.isPinned ? 'Unpin' : 'Pin'}
          </Button>
          <Button variant="quiet" aria-label="Replace {name}" onclick={() => startReplacing(name)}>
            Replace
          </Button>
          <Button
            variant="quiet"
            icon={X}
            label="Remove {name}"
            onclick={() => act(() => editor.remove(duty))}
          />
        </li>
      {/each}
    </ul>
  {/if}
  <div class="chooser stack" bind:this={chooser}>
    <div class="row">
      <h3 class="fill truncate">{prompt}</h3>
      {#if editor.replacing !== undefined || editor.doubt}
        <button type="button" class="link" onclick={() => act(() => editor.cancel())}>Cancel</button>
      {/if}
    </div>
    <Picker
      label={prompt}
      placeholder="Search the staff. Those who are free come first."
      options={editor.options}
      onpick={(name) => editor.choose(name)}
    />
    <p class="muted small">Whoever you choose is pinned, and stays when the roster is made again.</p>
  </div>
  {#if editor.doubt}
    {@const { name, text, action } = editor.doubt}
    <Notice tone="warning">
      {text}
      {#snippet actions()}<Button onclick={() => act(() => editor.assign(name))}>{action}</Button>{/snippet}
    </Notice>
  {/if}
  {#if editor.failure}<Notice tone="danger">{editor.failure}</Notice>{/if}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  }
  strong {
    font-weight: 550;
  }
  .chooser {
    gap: var(--space-1);
  }
</style>
