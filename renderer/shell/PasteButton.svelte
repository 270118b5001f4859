<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';

  const app = getApp();
  const shortcut = navigator.userAgent.includes('Mac') ? '⌘V' : 'Ctrl+V';
</script>

<Button
  icon={ClipboardPaste}
  title="Copy cells with their headings, then click here or press {shortcut}"
  onclick={() => app.paste()}
>
  Paste from Excel
</Button>
