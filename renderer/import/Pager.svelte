<!-- Steps through more rows or columns than can be drawn at once. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../components/Button.svelte';
  import { formatNumber } from '../format.ts';

  interface Props {
    noun: 'rows' | 'columns';
    start: number;
    shown: number;
    total: number;
    onturn: (step: 1 | -1) => void;
  }

  let { noun, start, shown, total, onturn }: Props = $props();
</script>

{#if shown < total}
  <div class="pager">
    <Button
      variant="quiet"
      icon={ChevronLeft}
      label="Earlier {noun}"
      disabled={start === 0}
      onclick={() => onturn(-1)}
    />
    <span class="muted small">{noun} {formatNumber(start + 1)}–{formatNumber(start + shown)}</span>
    <Button
      variant="quiet"
      icon={ChevronRight}
      label="Later {noun}"
      disabled={start + shown >= total}
      onclick={() => onturn(1)}
    />
  </div>
{/if}

<style>
  .pager {
    display: flex;
    flex: none;
    align-items: center;
  }
</style>
