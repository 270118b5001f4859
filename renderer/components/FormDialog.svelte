<!-- A dialog that saves something. When that is refused it says why, and keeps what was typed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../bridge.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    size?: 'small' | 'medium' | 'large';
    action?: string;
    disabled?: boolean;
    onsave: () => Promise<void>;
    onclose: () => void;
    children: Snippet;
  }

  let { action = 'Save', disabled = false, onsave, onclose, children, ...dialog }: Props = $props();

  let saving = false;
  let failure = $state('');

  async function onsubmit(): Promise<void> {
    if (saving) return;
    saving = true;
    try {
      await onsave();
      onclose();
    } catch (error) {
      failure = messageOf(error);
    }
    saving = false;
  }
</script>

<Dialog {...dialog} {onclose} {onsubmit}>
  {@render children()}
  {#if failure}<Notice tone="danger">{failure}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {disabled}>{action}</Button>
  {/snippet}
</Dialog>
