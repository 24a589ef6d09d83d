import { existsSync, readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import { packagePath } from "../common/package.js";

/** Every module of the co-simulation bench starts with this. */
export const benchPrefix = "cachesmith_tb";

/** What follows `<name>_` in the names of a cache's other modules. All but one have a template of that name. */
export function partNames(): string[] {
  return ["templates", "techniques", "buses"]
    .map((folder) => packagePath(folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }))
    .filter((path) => path.endsWith(".v.hbs") && ![".", "partials"].includes(basename(dirname(path))))
    .map((path) => basename(path, ".v.hbs").replaceAll("-", "_"))
    .concat("narrow_sram")
    .sort();
}

/** The parts of 0.1.0. A later part refuses no name, since a name that was good has to stay so. */
const reservedParts =
  `active_banks age_order axi4_lite_cpu axi4_memory control control_port datapath decay demotion drowsy
  example lab_bits level_lookup limited_lookup line_buffer line_state miss_tags mode_controller
  mode_register mru_table nod_counter parallel_lookup partial_tag_lookup partial_tags pc_table
  phased_lookup placement plru predicted_lookup prober purge random request sequential_lookup
  sequential_placement set_buffer set_resizer sram storage switched_lookup victim_cache vsl_bitmap waker
  way_counters way_hint way_resizer`.split(/\s+/);

/** A module of this cache that a cache with a shorter name can have too, and that shorter name. */
export function sharedModule(name: string): { module: string; other: string } | undefined {
  if (!name.includes("_")) return undefined;
  for (const module of [name, ...reservedParts.map((part) => `${name}_${part}`)]) {
    for (const part of reservedParts) {
      const other = module.slice(0, -part.length - 1);
      if (module.endsWith(`_${part}`) && other !== "" && other.length < name.length) return { module, other };
    }
  }
  return undefined;
}
