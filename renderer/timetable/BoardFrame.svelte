<!-- What scrolls around the cards. It takes the pointer and the keys for all of them. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import { ARROWS } from '../components/arrow-keys.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { isFiltering } from './filter.ts';
  import { Dragging, targetOf } from './moves/dragging.svelte.ts';
  import Ghost from './moves/Ghost.svelte';
  import { hintsOf } from './moves/hints.ts';
  import { neighbour, oneTabStop, steerCarry } from './moves/roving.ts';

  interface Props {
    label: string;
    /** Stays above what scrolls. */
    tray?: Snippet;
    width?: number;
    height?: number;
    children: Snippet;
  }

  let { label, tray, width = $bindable(), height = $bindable(), children }: Props = $props();

  const LINGER_MILLISECONDS = 80;
  const { timetable } = getWorkspace();
  const board = getBoard();
  const dragging = new Dragging(board);
  const id = $props.id();
  let frame: HTMLElement;
  let scroller: HTMLElement;

  const cardOf = (target: EventTarget | null | undefined): DOMStringMap | undefined =>
    (target as Element | undefined)?.closest<HTMLElement>('[data-exam]')?.dataset;
  const find = (name: string, value: string): HTMLElement | null =>
    frame.querySelector(`[data-${name}="${CSS.escape(value)}"]`);
  const reveal = (element: Element | null): void =>
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

  /** The card that the pointer or the focus last reached, whose hints are worked out before it is picked up. */
  let reached = $state<string>();

  function reach({ target }: Event): void {
    const { exam, room } = cardOf(target) ?? {};
    if (!board.carry) reached = room === undefined ? exam : undefined;
  }

  $effect(() => {
    const [{ season }, exam] = [board, reached];
    if (exam === undefined || !board.matches.has(exam)) return;
    // A card that is only passed over is not worth the work.
    const timer = setTimeout(() => hintsOf(season, exam), LINGER_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  function onpointerdown(event: PointerEvent): void {
    const { exam, room } = cardOf(event.target) ?? {};
    if (exam && event.button === 0 && !board.carry)
      dragging.press(event, () => board.pickUp(exam, room), scroller);
  }

  function onclickcapture(event: MouseEvent): void {
    const { exam } = cardOf(event.target) ?? {};
    if (dragging.hasJustEnded) event.stopPropagation();
    else if (board.carry) {
      event.stopPropagation();
      board.carry.pointAt(targetOf(event.target as Element));
      void board.drop();
    } else if (!exam) return;
    else if (event.ctrlKey || event.metaKey) board.toggle(exam);
    else if (event.shiftKey) {
      const order = [...frame.querySelectorAll('[data-exam]')].map((card) => cardOf(card)!.exam!);
      board.extendTo(exam, order);
    } else board.open(exam);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { exam, room } = cardOf(event.target) ?? {};
    const [arrow, key, isCommand] = [
      ARROWS[event.key],
      event.key.toLowerCase(),
      event.ctrlKey || event.metaKey,
    ];
    if (arrow) {
      const next = neighbour(frame, event.target as Element, arrow);
      next?.focus();
      if (event.shiftKey) board.select([...board.selection, exam ?? [], cardOf(next)?.exam ?? []].flat());
    } else if (key === 'a' && isCommand) board.select(board.matches);
    else if (key === 'escape') board.select([]);
    else if (!exam) return;
    else if (key === ' ' && isCommand) board.toggle(exam);
    else if (key === ' ') {
      if (!event.repeat) board.pickUp(exam, room);
    } else if (key === 'p' && !isCommand)
      void board.togglePins(board.selected.has(exam) ? board.selection : [exam]);
    else return;
    event.preventDefault();
  }

  $effect(() => {
    const target = board.carry?.target;
    if (target && !dragging.pointer) reveal(find('target', target.id));
  });

  $effect(() => {
    const { sought } = board;
    if (!sought) return;
    const { exam, focus } = sought;
    // By then the side panel has taken its room.
    const request = requestAnimationFrame(() => {
      const card =
        cardOf(document.activeElement)?.exam === exam ? document.activeElement : find('exam', exam);
      if (focus && !document.querySelector('dialog[open]')) (card as HTMLElement | null)?.focus();
      reveal(card);
      // Only once, or changing views would take the focus from the tabs.
      sought.focus = false;
    });
    return () => cancelAnimationFrame(request);
  });

  // A match must not be left out of sight.
  $effect(() => {
    if (isFiltering(timetable.filter)) reveal(scroller.querySelector('[data-exam]'));
  });

  onDestroy(() => board.putBack());
</script>

<svelte:window
  onkeydowncapture={(event) => steerCarry(board, event)}
  onpointerdown={({ target }) => frame.contains(target as Node) || board.putBack()}
/>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="frame card fill"
  class:dragging={dragging.pointer && board.carry}
  role="application"
  aria-label={label}
  aria-describedby={id}
  bind:this={frame}
  {onpointerdown}
  onpointerover={reach}
  onfocusin={reach}
  {onclickcapture}
  {onkeydown}
  {@attach oneTabStop}
>
  {@render tray?.()}
  <div
    class="scroller fill"
    data-scroller
    tabindex="-1"
    bind:this={scroller}
    bind:offsetWidth={width}
    bind:offsetHeight={height}
  >
    {@render children()}
  </div>
</div>
<p {id} hidden>
  Arrow keys go between exams. Enter opens one, Space picks it up, P pins it, and Control with Space adds it
  to the selection.
</p>

<Ghost pointer={dragging.pointer} carry={board.carry} />

<style>
  .frame {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    user-select: none;
  }
  .dragging,
  .dragging :global(button) {
    cursor: grabbing;
  }
  .scroller {
    position: relative;
    overflow: auto;
    outline: none;
    scroll-padding: var(--space-6) var(--space-2) var(--space-2);
  }
</style>
