<!-- A screen's one obvious next action. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Button from './Button.svelte';

  interface Props {
    step: string;
    /** False while something on this screen should be done first. */
    isDue?: boolean;
    onclick: () => void;
  }

  let { step, isDue = true, onclick }: Props = $props();
</script>

<Button variant={isDue ? 'primary' : 'secondary'} {onclick}>
  Next: {step}
  <ArrowRight size={16} aria-hidden="true" />
</Button>
