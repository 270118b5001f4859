<!-- The running task or the last message, floating over the foot of the window. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Meter from '../components/Meter.svelte';
  import Notice from '../components/Notice.svelte';
  import { formatNumber } from '../format.ts';

  const PASSING_MILLISECONDS = 8000;
  const app = getApp();

  let isPointedAt = $state(false);

  function undo(): void {
    // Its button goes at once, or a double click would take back two steps.
    app.message = null;
    void app.step('undo');
  }

  // Failures stay until they are dismissed, and the place of a saved file until its screen is left.
  $effect(() => {
    void app.screen;
    untrack(() => {
      if (app.message?.path) app.message = null;
    });
  });
  $effect(() => {
    if (app.message?.tone !== 'success' || app.message.path || isPointedAt) return;
    const timer = setTimeout(() => (app.message = null), PASSING_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

<section
  class="messages stack"
  aria-label="Messages"
  aria-live="polite"
  onpointermove={() => (isPointedAt = true)}
  onpointerleave={() => (isPointedAt = false)}
>
  {#if app.task}
    {@const { title, cancellable, done, total } = app.task}
    <div class="floating task card row">
      <div class="fill">
        <p class="row">
          <span class="fill">{title}…</span>
          {#if total}<span class="muted" aria-hidden="true">
              {formatNumber(done ?? 0)} of {formatNumber(total)}
            </span>{/if}
        </p>
        <Meter label={title} value={done} max={total} />
      </div>
      {#if cancellable}<Button onclick={() => app.attempt(() => request('cancelTask'))}>Cancel</Button>{/if}
    </div>
  {/if}
  {#if app.message}
    {@const { tone, text, path, undoable } = app.message}
    <div class="floating">
      <Notice {tone}>
        {text}
        {#snippet actions()}
          {#if path}
            <Button onclick={() => app.attempt(() => request('reveal', { path }))}>Show in folder</Button>
          {/if}
          {#if undoable}<Button onclick={undo}>Undo</Button>{/if}
          <Button variant="quiet" icon={X} label="Dismiss" onclick={() => (app.message = null)} />
        {/snippet}
      </Notice>
    </div>
  {/if}
</section>

<style>
  .messages {
    position: fixed;
    right: var(--space-4);
    bottom: var(--space-4);
    z-index: 3;
    max-width: 640px;
  }
  .floating {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  .task {
    gap: var(--space-4);
    width: 440px;
    padding: var(--space-3) var(--space-4);
  }
  p {
    margin-bottom: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
</style>
