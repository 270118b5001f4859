<!-- One student's exams or one exam's students, beside the table that it was opened from. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Minus from '@lucide/svelte/icons/circle-minus';
  import X from '@lucide/svelte/icons/x';
  import { VList } from 'virtua/svelte';
  import type { Enrolment } from '../../core/season/model.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Picker from '../components/Picker.svelte';
  import { counted } from '../format.ts';
  import type { Option } from '../options.ts';
  import { withdraw } from './removal.ts';

  interface Props {
    title: string;
    subtitle: string;
    /** Which side of the enrolments is listed. */
    listing: keyof Enrolment;
    enrolments: readonly Enrolment[];
    options: readonly Option[];
    enrolmentWith: (name: string) => Enrolment;
    onedit: () => void;
    onclose: () => void;
  }

  let { title, subtitle, listing, enrolments, options, enrolmentWith, onedit, onclose }: Props = $props();

  const app = getApp();
  const taken = $derived(new Set(enrolments.map((row) => row[listing])));
  const listed = $derived(options.filter(({ value }) => taken.has(value)));

  function enrol(name: string): Promise<void> {
    return app.attempt(() => request('edit', { type: 'enrol', rows: [enrolmentWith(name)] }));
  }

  function onkeydown({ key, defaultPrevented }: KeyboardEvent): void {
    if (key === 'Escape' && !defaultPrevented && !document.querySelector('dialog[open]')) onclose();
  }
</script>

<svelte:window {onkeydown} />

<section class="panel card stack" aria-label={title}>
  <header>
    <div class="row">
      <h2 class="fill truncate" {title}>{title}</h2>
      <Button icon={Pencil} onclick={onedit}>Edit</Button>
      <Button variant="quiet" icon={X} label="Close" onclick={onclose} />
    </div>
    <p class="muted">{subtitle}</p>
  </header>
  <h3>{counted(listed.length, listing)}</h3>
  <Picker
    label={listing === 'exam' ? 'Enrol in an exam' : 'Enrol a student'}
    {options}
    taken={[...taken]}
    onpick={enrol}
  />
  <div class="fill">
    <VList data={listed} getKey={({ value }) => value}>
      {#snippet children({ value, hint })}
        <div class="entry row">
          <strong>{value}</strong>
          <span class="muted truncate fill" title={hint}>{hint}</span>
          <Button
            variant="quiet"
            icon={Minus}
            label="Withdraw {value}"
            onclick={() => withdraw(app, [enrolmentWith(value)])}
          />
        </div>
      {/snippet}
    </VList>
  </div>
</section>

<style>
  .panel {
    flex: none;
    width: 340px;
    padding: var(--space-3) var(--space-3) var(--space-2) var(--space-4);
  }
  header {
    padding-bottom: var(--space-3);
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 550;
    white-space: nowrap;
  }
  .entry :global(button) {
    color: var(--text-muted);
    outline-offset: -2px;
  }
</style>
