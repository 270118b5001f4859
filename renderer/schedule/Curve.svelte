<!-- How one figure of the best timetable has fallen during the search. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { counted, formatElapsed, formatNumber } from '../format.ts';

  interface Props {
    title: string;
    times: number[];
    values: number[];
    /** Where the time axis ends. */
    seconds: number;
  }

  let { title, times, values, seconds }: Props = $props();

  const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600];
  const COUNT_STEPS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) => [power, 2 * power, 5 * power]);
  const dark = new MediaQuery('prefers-color-scheme: dark');
  let width = $state(0);
  let height = $state(0);

  function draw(frame: HTMLElement): () => void {
    // A canvas cannot read the tokens, so the frame wears them and is read again when the scheme changes.
    void dark.current;
    const style = getComputedStyle(frame);
    const axis = {
      stroke: style.color,
      font: `${style.fontSize} ${style.fontFamily}`,
      grid: { stroke: style.borderColor, width: 1 },
      ticks: { show: false },
    };
    const options: uPlot.Options = {
      width,
      height,
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => [0, Math.max(1, seconds)] },
        y: { range: (_plot, _least, most) => [0, Math.max(4, most * 1.05)] },
      },
      axes: [
        {
          ...axis,
          grid: { show: false },
          size: 28,
          incrs: TIME_STEPS,
          values: (_plot, at) => at.map(formatElapsed),
        },
        { ...axis, size: 56, space: 24, incrs: COUNT_STEPS, values: (_plot, at) => at.map(formatNumber) },
      ],
      series: [{}, { stroke: style.stroke, fill: style.fill, width: 2, points: { show: false } }],
    };
    const plot = new uPlot(options, [[], []], frame);
    $effect(() => plot.setData([times, values]));
    return () => plot.destroy();
  }
</script>

<figure class="card stack">
  <figcaption class="row">
    <h2 class="fill">{title}</h2>
    {#if values.length > 0}
      {@const [first, last] = [values[0], values.at(-1)!]}
      <span class="muted small">
        {first === last ? '' : `from ${formatNumber(first)} to`}
        {counted(last, 'time')}
      </span>
    {/if}
  </figcaption>
  <div
    class="frame fill small"
    aria-hidden="true"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {@attach draw}
  ></div>
</figure>

<style>
  figure {
    gap: 0;
    min-height: 0;
    padding: var(--space-3) var(--space-4);
  }
  .frame {
    border-color: var(--border);
    color: var(--text-muted);
    contain: strict;
    fill: var(--accent-soft);
    stroke: var(--accent);
  }
</style>
