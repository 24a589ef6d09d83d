/** Where Debian's qflow-tech-osu018 puts it. */
export const library =
  process.env.CACHESMITH_TEST_LIBERTY ?? "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";
