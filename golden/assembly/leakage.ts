import type { Basics } from "../core/parts.js";
import type { MissHistory, RowPower } from "../core/seams.js";
import type { PortWatcher } from "../core/watchers.js";
import { ActiveBanks } from "../techniques/leakage/active-banks.js";
import { Decay } from "../techniques/leakage/decay.js";
import { Drowsy } from "../techniques/leakage/drowsy.js";
import { MissTags } from "../techniques/leakage/miss-tags.js";
import { SetResizer } from "../techniques/leakage/set-resizer.js";
import { WayResizer } from "../techniques/leakage/way-resizer.js";

/** What `retention` or `resize` adds. */
export interface Leakage {
  readonly rows?: RowPower;
  /** The same, if a pick must keep to the ways that are on. */
  readonly waysOn?: RowPower;
  readonly history?: MissHistory;
}

export function leakageOf(basics: Basics, ports: PortWatcher | undefined): Leakage {
  const { design, followers, controllers } = basics;
  const config = design.config.retention ?? design.config.resize;
  switch (config?.kind) {
    case undefined:
      return {};
    case "drowsy":
      return { rows: followers.add(controllers.add(new Drowsy(basics, config, ports))) };
    case "decay":
      return { rows: followers.add(controllers.add(new Decay(basics, config, ports))) };
    case "banks":
      return { rows: new ActiveBanks(basics, config) };
    case "sets":
      controllers.add(new SetResizer(basics, config));
      return {};
    case "miss-tags": {
      const history = followers.add(new MissTags(basics, config));
      const rows = controllers.add(new WayResizer(basics, config, history));
      return { rows, waysOn: rows, history };
    }
  }
}
