<script lang="ts">
  import { onMount } from 'svelte';
  import { AppState, setApp } from './app-state.svelte.ts';
  import CannotShow from './backups/CannotShow.svelte';
  import FileDialogs from './backups/FileDialogs.svelte';
  import { listen } from './bridge.ts';
  import ImportDialog from './import/ImportDialog.svelte';
  import DropTarget from './shell/DropTarget.svelte';
  import { runMenuCommand } from './shell/menu-commands.ts';
  import Messages from './shell/Messages.svelte';
  import PasteTarget from './shell/PasteTarget.svelte';
  import Workspace from './shell/Workspace.svelte';
  import Welcome from './welcome/Welcome.svelte';

  const app = setApp(new AppState());
  onMount(() => app.connect());
  onMount(() => listen('menu', (command) => runMenuCommand(app, command)));
</script>

{#if app.open}
  {#key app.openings}
    <svelte:boundary onerror={(error) => reportError(error)}>
      <Workspace open={app.open} />
      {#snippet failed(error, reset)}<CannotShow {error} onretry={reset} />{/snippet}
    </svelte:boundary>
  {/key}
{:else if app.open === null}
  <Welcome />
{/if}

{#if app.importing}
  {#key app.importing}
    <ImportDialog
      files={app.importing}
      season={app.open?.season ?? null}
      oncommit={(commit) => app.commitImport(commit)}
      onfiles={(files) => (app.importing = files)}
      onclose={() => (app.importing = null)}
    />
  {/key}
{/if}

<FileDialogs />
<Messages />
<PasteTarget />
<DropTarget ondrop={(files) => app.receive(files)} />
