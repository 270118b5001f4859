<script lang="ts">
  import { publicationOf } from '../../core/versions/publication.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const workspace = getWorkspace();
  const { number, isDraft } = $derived(publicationOf(workspace.season));
</script>

<p>{isDraft ? 'Draft of version' : 'Version'} {number}</p>
