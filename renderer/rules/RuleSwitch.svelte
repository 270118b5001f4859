<script lang="ts">
  let { label, isOn, onchange }: { label: string; isOn: boolean; onchange: (isOn: boolean) => void } =
    $props();
</script>

<button
  type="button"
  class="row muted small"
  role="switch"
  aria-checked={isOn}
  aria-label={label}
  onclick={() => onchange(!isOn)}
>
  <span class="track"></span>
  <span aria-hidden="true">{isOn ? 'On' : 'Off'}</span>
</button>

<style>
  button {
    height: var(--control-height);
    border-radius: var(--radius);
    white-space: nowrap;
  }
  .track {
    display: flex;
    flex: none;
    width: 28px;
    padding: 2px;
    border-radius: var(--radius-large);
    background: var(--text-muted);
  }
  .track::before {
    width: var(--space-3);
    height: var(--space-3);
    border-radius: 50%;
    background: var(--surface);
    content: '';
  }
  [aria-checked='true'] .track {
    justify-content: end;
    background: var(--accent);
  }
</style>
