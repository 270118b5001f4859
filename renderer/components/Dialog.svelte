<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { afterPaint } from '../after-paint.ts';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    size?: 'small' | 'medium' | 'large' | 'full';
    /** A fixed height, for content that fills the room it is given, such as a table. */
    tall?: boolean;
    onclose: () => void;
    /** Called by Enter in a field, and by a button of type "submit". */
    onsubmit?: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let {
    title,
    subtitle,
    size = 'small',
    tall = false,
    onclose,
    onsubmit,
    children,
    footer,
  }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    // Left to itself the browser chooses Close, which an Enter meant for something else would then press.
    (dialog.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled') ?? dialog).focus();
    // The browser gives the focus back when a dialog is closed, but not when it is removed.
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
      // What the dialog did may remove or disable the button that opened it.
      afterPaint(() => {
        if (document.activeElement === document.body) document.querySelector<HTMLElement>('main h1')?.focus();
      });
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog class={['card', size, { tall }]} aria-labelledby={id} tabindex="-1" {onclose} {@attach show}>
  <form onsubmit={submit}>
    <header class="row">
      <div class="fill">
        <h2 {id} class="truncate">{title}</h2>
        {#if subtitle}<p class="muted">{subtitle}</p>{/if}
      </div>
      <Button variant="quiet" icon={X} label="Close" onclick={onclose} />
    </header>
    <div class="body stack">{@render children()}</div>
    {#if footer}<footer class="row">{@render footer()}</footer>{/if}
  </form>
</dialog>

<style>
  dialog {
    width: 480px;
    max-width: calc(100vw - 2 * var(--space-5));
    max-height: calc(100vh - 2 * var(--space-5));
    padding: 0;
    box-shadow: var(--shadow);
    outline: none;
    color: inherit;
    font-size: var(--text-body);
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  .medium {
    width: 720px;
  }
  .large {
    width: 1000px;
  }
  .tall {
    height: 620px;
  }
  .full {
    width: 1500px;
    height: 900px;
  }
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  header {
    padding: var(--space-4) var(--space-4) var(--space-2) var(--space-5);
  }
  .body {
    flex: 1 1 auto;
    min-height: 0;
    padding: var(--space-2) var(--space-5) var(--space-5);
    overflow: auto;
  }
  footer {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }
</style>
