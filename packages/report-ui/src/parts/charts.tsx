import type { JSX } from "preact";
import type { Meter } from "../model.ts";

const percent = (share: number): string => `${share * 100}%`;

/** A scale from 0 to 1, with the interval as a band and the estimate as a dot. */
export function Scale({ meter }: { meter: Meter }): JSX.Element {
  const { value, low, high, interval } = meter;
  return (
    <span class="scale" role="img" aria-label={`95% interval ${interval}`}>
      <i style={{ left: percent(low), width: percent(high - low) }} />
      <b style={{ left: percent(value) }} />
    </span>
  );
}

export function Estimate({ meter }: { meter: Meter | undefined }): JSX.Element {
  if (!meter) return <span class="muted">–</span>;
  return (
    <span class="estimate">
      <strong>{meter.text}</strong>
      <Scale meter={meter} />
      <small>{meter.interval}</small>
    </span>
  );
}

export function Histogram({ bins }: { bins: number[] }): JSX.Element {
  const most = Math.max(1, ...bins);
  const labels = bins.map(
    (count, bin) => `${bin / bins.length} to ${(bin + 1) / bins.length}: ${count}`,
  );
  return (
    <span class="histogram" role="img" aria-label={`Cases by score. ${labels.join("; ")}`}>
      {bins.map((count, bin) => (
        <i
          title={labels[bin]}
          class={count ? undefined : "none"}
          style={{ height: percent(count / most) }}
        />
      ))}
    </span>
  );
}

export function Share({ value }: { value: number }): JSX.Element {
  return (
    <span class="share">
      <i style={{ width: percent(value) }} />
    </span>
  );
}
