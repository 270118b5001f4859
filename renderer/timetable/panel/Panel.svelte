<!-- The side panel's frame. Closing it clears the selection. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import { getBoard } from '../board-state.svelte.ts';

  let { title, subtitle, children }: { title: string; subtitle: string; children: Snippet } = $props();
  const board = getBoard();

  function close(): void {
    board.seek(board.selection.at(-1)!, { focus: true });
    board.select([]);
  }

  function onkeydown({ key, defaultPrevented, target }: KeyboardEvent): void {
    if (key === 'Escape' && !defaultPrevented && !(target as Element).closest('dialog, input')) close();
  }
</script>

<svelte:window {onkeydown} />

<section class="panel card" aria-label="Selection">
  <header>
    <div class="fill">
      <h2>{title}</h2>
      <p class="muted">{subtitle}</p>
    </div>
    <Button variant="quiet" icon={X} label="Close the panel" onclick={close} />
  </header>
  <div class="body stack">{@render children()}</div>
</section>

<style>
  .panel {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 340px;
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    padding: var(--space-2) var(--space-1) var(--space-2) var(--space-3);
  }
  .body {
    position: relative;
    padding: var(--space-1) var(--space-3) var(--space-3);
    overflow-y: auto;
  }
</style>
