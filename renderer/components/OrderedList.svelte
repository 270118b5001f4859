<!-- A few names whose order matters. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    label: string;
    values: string[];
    hintOf: (value: string) => string | undefined;
  }

  let { label, values = $bindable(), hintOf }: Props = $props();

  async function move(button: HTMLElement, from: number, to: number): Promise<void> {
    if (to < 0 || to >= values.length) return;
    values = values.with(from, values[to]).with(to, values[from]);
    // An element that is moved loses the focus.
    await tick();
    button.focus();
  }
</script>

{#if values.length > 0}
  <ol class="card" aria-label={label}>
    {#each values as value, index (value)}
      <li class="row">
        <span class="muted">{index + 1}.</span>
        <strong>{value}</strong>
        <span class="muted truncate fill">{hintOf(value)}</span>
        <Button
          variant="quiet"
          icon={ArrowUp}
          label="Move {value} up"
          aria-disabled={index === 0}
          onclick={({ currentTarget }) => move(currentTarget, index, index - 1)}
        />
        <Button
          variant="quiet"
          icon={ArrowDown}
          label="Move {value} down"
          aria-disabled={index === values.length - 1}
          onclick={({ currentTarget }) => move(currentTarget, index, index + 1)}
        />
        <Button
          variant="quiet"
          icon={X}
          label="Remove {value}"
          onclick={() => (values = values.toSpliced(index, 1))}
        />
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    max-height: 200px;
    margin: var(--space-2) 0 0;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    overflow-y: auto;
  }
  strong {
    font-weight: 550;
  }
</style>
