<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
    large?: boolean;
    icon?: LucideIcon;
    /** Names a button that shows only its icon. */
    label?: string;
  }

  let { variant = 'secondary', large = false, icon: Icon, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[variant, { large, square: !children }]}
  aria-label={label}
  title={label}
  {...rest}
>
  {#if Icon}<Icon size={16} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:disabled,
  button[aria-disabled='true'] {
    opacity: 0.45;
  }
  button:enabled:hover {
    background: var(--surface-hover);
  }
  .large {
    height: var(--space-6);
    padding: 0 var(--space-5);
    font-size: var(--text-large);
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .danger {
    color: var(--danger);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:enabled:hover {
    background: var(--accent-hover);
  }
</style>
