<script lang="ts">
  import type { ChangeList } from '../../core/import/changes.ts';
  import DataTable from '../components/DataTable.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { changeTitle } from './labels.ts';

  let { list, onclose }: { list: ChangeList; onclose: () => void } = $props();

  const columns = $derived(list.headings.map((title, at) => ({ title, text: (row: string[]) => row[at] })));
</script>

<Dialog title={changeTitle(list)} subtitle="Nothing changes until you import." size="large" tall {onclose}>
  <DataTable label="rows" rows={list.rows} {columns} sort={null} />
</Dialog>
