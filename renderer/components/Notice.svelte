<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleQuestion from '@lucide/svelte/icons/circle-question-mark';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'info' | 'question' | 'success' | 'warning' | 'danger';
    children: Snippet;
    actions?: Snippet;
  }

  let { tone = 'info', children, actions }: Props = $props();

  const icons = {
    info: Info,
    question: CircleQuestion,
    success: CircleCheck,
    warning: TriangleAlert,
    danger: CircleAlert,
  };
  const Icon = $derived(icons[tone]);
</script>

<div class={['notice', tone]} role={tone === 'danger' ? 'alert' : 'status'}>
  <Icon size={16} color="var(--tone)" aria-hidden="true" />
  <div class="text fill">{@render children()}</div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .text {
    overflow-wrap: anywhere;
  }
  .success {
    --tone: var(--success);
    background: var(--success-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .danger {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
</style>
