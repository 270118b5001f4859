<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { MINUTES_A_DAY } from '../../core/season/time.ts';

  let { value = $bindable(), ...rest }: HTMLInputAttributes & { value: number | null } = $props();
</script>

<input type="number" min="1" max={MINUTES_A_DAY} bind:value {...rest} />
