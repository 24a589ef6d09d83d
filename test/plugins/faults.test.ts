import { join } from "node:path";
import { expect, test } from "vitest";
import { cosim, InputError, run } from "../../src/index.js";
import { scratchFolder } from "../support/cli.js";
import { starterWith } from "./support.js";

async function refusal(promise) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

const technique = (fields) => `export default { name: "mine", apiVersion: 1, ${fields} };`;
const withKey = (key) =>
  `import { flag } from "cachesmith/plugin";\n${technique(`schema: { ${key}: flag().default(true) }`)}`;
const withModel = (body) => technique(`\nmodel(cache) {\n${body}\n}`);

test.each([
  ["export const x = 1;", "a.mjs: exports no technique"],
  ["export default 5;", "a.mjs: exports 5, where"],
  ["\nexport default {", /a\.mjs:2: failed to load: .*Unexpected token/],
  ['\n\nthrow new Error("no luck");', "a.mjs:3: failed to load: no luck"],
  ['import "./absent.mjs";', /a\.mjs.*failed to load: Cannot find module/],
  ['export default { name: "mine" };', "a.mjs: apiVersion: must be 1"],
  [technique("apiVersion: 2"), "apiVersion: 2 needs a later cachesmith"],
  [
    technique('name: "My Policy"'),
    'a.mjs: name: must be lower-case words joined by hyphens, not "My Policy"',
  ],
  [technique("modle() {}"), "no field modle. Did you mean model?"],
  [technique("rtl() {}"), "has rtl and no model"],
  [technique('chosenBy: "lookup"'), "chosenBy: must be replacement, lookup.kind,"],
  [technique("schema: { bits: 3 }"), "schema.bits: must be a field"],
  [technique('counters: { "my count": "x" }'), "counters.my count: must be named with letters"],
  [technique('presets: { mine: { base: "l3" } }'), "presets.mine.base: must be l1-plain or l2-plain"],
  [technique('name: "lru"'), "a.mjs: the name lru is taken by the built-in technique lru"],
  [technique('chosenBy: "cpuPort", as: "native"'), "the value native of cpuPort is taken"],
  [withKey("ways"), "the key ways belongs to the cache itself"],
  [withKey("taken"), /a\.mjs: the key taken is taken by other, in .*b\.mjs/],
  [technique('counters: { misses: "x" }'), "the counter misses belongs to the cache itself"],
  [technique('presets: { "l1-plain": { base: "l1-plain", keys: {} } }'), "the preset l1-plain belongs"],
  [
    technique("buildsOn: { lur: () => ({}) }"),
    "builds on lur, and there is no such technique. Did you mean lru?",
  ],
  [technique("buildsOn: { mine: () => ({}) }"), "goes round in a circle: mine, mine"],
  [
    technique('\n*check() { throw new Error("no luck"); }'),
    "a.mjs:2: the plug-in mine failed in check: no luck",
  ],
  [technique("describe: () => null.x"), "the plug-in mine failed in describe"],
  [withModel(""), "failed in model: it must return an object of parts"],
  [withModel("return { replacment: {} };"), "no part replacment. Did you mean replacement?"],
  [withModel("return { replacement: {} };"), "replacement needs the function victim"],
  [
    withModel('cache.counter("absent");'),
    "a.mjs:3: the plug-in mine failed in model: No technique declares absent",
  ],
  [withModel("return { replacement: { victim: (_, ways) => ways } };"), "a way in the mask 0b1111, not 15"],
  [
    withModel('return { observer: new (class { used() { throw "no luck"; } })() };'),
    "in observer.used: no luck",
  ],
  [
    withModel("cache.everyAccesses({ length: 9, onEnd: () => null.x }); return {};"),
    "in everyAccesses.onEnd",
  ],
])("a bad plug-in is refused, with its file and the cause: %#", async (text, message) => {
  const folder = scratchFolder({
    "a.mjs": text,
    "b.mjs": withKey("taken").replace("mine", "other"),
    "c.yaml": "size: 1KiB\nways: 4\nlineBytes: 32\nplugins: [./b.mjs, ./a.mjs]\n",
  });
  expect(await refusal(run(join(folder, "c.yaml"), "gcc-l1", { limit: 500 }))).toMatch(message);
});

test.each([
  ["[./absent.mjs]", /c\.yaml:1: plugins: there is no file .*absent\.mjs/],
  ["[absent]", "c.yaml:1: plugins: the package absent cannot be found from"],
  ["[5]", "c.yaml:1: plugins: must be a list of files or packages"],
])("plugins: %s is refused", async (list, message) => {
  const folder = scratchFolder({ "c.yaml": `plugins: ${list}\nsize: 1KiB\nways: 4\nlineBytes: 32\n` });
  expect(await refusal(run(join(folder, "c.yaml"), "gcc-l1"))).toMatch(message);
});

test.each([
  [
    "my-policy.v.hbs",
    "{{zeros ways}}",
    "{{zeros wayz}}",
    'my-policy.v.hbs: an undefined value is given to "zeros" on line 5',
  ],
  ["my-policy.v.hbs", "assign victim_o", "assine victim_o", "\n    assine victim_o = choices"],
  ["my-policy.v.hbs", "{{zeros ways}}", "{{zero ways}}", /"zero" on line \d is not defined, as a value or/],
  ["my-policy.v.hbs", "{{zeros ways}}", "{{wayz}}", /"wayz" on line \d is not defined, as a value or/],
  ["rtl.mjs", '"picking", ', "", "\n    assign event_my_policy_victim_o = picking_i"],
  ["rtl.mjs", '"picking"', '"pickng"', "there is no net pickng"],
  ["rtl.mjs", '"candidates?"', '"candidates"', "my_policy.candidates_i is connected to nothing"],
  ["rtl.mjs", 'template: "my-policy"', 'template: "control"', "already has a module control"],
  ["rtl.mjs", 'template: "my-policy"', 'template: "absent"', "absent.v.hbs"],
])("a fault in %s names the plug-in: %s", async (file, from, to, cause) => {
  const cache = join(scratchFolder(starterWith(file, from, to)), "cache.yaml");
  const message = await refusal(cosim(cache, "gcc-l1", { sim: "icarus", limit: 10 }));
  expect(message).toContain("the plug-in my-policy");
  expect(message).toMatch(cause);
});
