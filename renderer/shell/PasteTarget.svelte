<!-- Makes the whole window, outside its text fields, a place to paste cells or copied files. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import { isTextField } from './text-field.ts';

  const app = getApp();

  function onpaste(event: ClipboardEvent): void {
    if (!event.clipboardData || isTextField(document.activeElement)) return;
    event.preventDefault();
    const { files, types } = event.clipboardData;
    // With its cells, Excel also copies a picture of them, which arrives as a file.
    if (files.length > 0 && !types.includes('text/html')) void app.receive([...files]);
    else void app.paste(event.clipboardData.getData('text/plain'));
  }
</script>

<svelte:window {onpaste} />
