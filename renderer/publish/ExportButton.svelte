<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Saved } from '../../core/protocol.ts';
  import { getApp } from '../app-state.svelte.ts';

  interface Props {
    icon: LucideIcon;
    title: string;
    text: string;
    disabled?: boolean;
    save: () => Promise<Saved>;
  }

  let { icon: Icon, title, text, disabled = false, save }: Props = $props();
  const app = getApp();
</script>

<button
  type="button"
  class="row"
  {disabled}
  aria-disabled={disabled || app.task !== null}
  onclick={() => app.runTask(`Saving: ${title}`, save)}
>
  <Icon size={20} strokeWidth={1.5} color="var(--accent)" aria-hidden="true" />
  <span><strong>{title}…</strong> <span class="muted small">{text}</span></span>
</button>

<style>
  button {
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-2);
    border-radius: var(--radius);
  }
  button:enabled:hover {
    background: var(--surface-hover);
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
  }
  strong {
    display: block;
    font-weight: 550;
  }
</style>
