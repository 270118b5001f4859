<!-- A thin bar: how far a task has come, or how full something is. Without a value it shows only activity. -->
<script lang="ts">
  interface Props {
    label: string;
    value?: number;
    max?: number;
    role?: 'progressbar' | 'meter';
  }

  let { label, value, max = 1, role = 'progressbar' }: Props = $props();
</script>

<div class="track" {role} aria-label={label} aria-valuenow={value} aria-valuemin={0} aria-valuemax={max}>
  {#if value === undefined}
    <div class="bar waiting"></div>
  {:else}
    <div class="bar" class:over={value > max} style:width="{Math.min(1, value / (max || 1)) * 100}%"></div>
  {/if}
</div>

<style>
  .track {
    flex: none;
    height: var(--space-1);
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--border);
  }
  .bar {
    height: 100%;
    background: var(--accent);
  }
  .over {
    background: var(--danger);
  }
  .waiting {
    width: 30%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .waiting {
      animation: sweep 1.4s ease-in-out infinite;
    }
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
