import { execa } from "execa";

/** The CLI's tests run the built program, as a user does. Types are `npm run typecheck`'s job. */
export default async function build(): Promise<void> {
  await execa("tsc", ["--noCheck"], { preferLocal: true });
  await execa(process.execPath, ["scripts/build-kernels.mjs"]);
  await execa(process.execPath, ["scripts/bundle-cli.mjs"]);
}
