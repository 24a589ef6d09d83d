/** A format, a trace in it, and its records. */
export const texts = [
  ["din", "0 1003 note\n1 20\n2 30\n3 40\n4 50\n5 60\n", "r 1000 4|w 20 4|i 30 4|r 40 4|c 50 4|v 60 4"],
  ["xdin", "w 0x2000 10 note\nm 4 1\nc 0 0\nv 40 80\n", "w 2000 10|r 4 1|c 0 0|v 40 80"],
  ["course", "s 0x1000 3\nl 0x20 12\n", "w 1000 1|r 20 1"],
  [
    "lackey",
    "==12== Lackey\nI  00400100,3\n M 7ff000010,16\n",
    "i 400100 3|r 7ff000010 10 pc=400100|w 7ff000010 10 pc=400100",
  ],
  ["pin", "0x401000: W 0x7ffc10\n0x4: R 0x8 16\n#eof\n", "w 7ffc10 1 pc=401000|r 8 10 pc=4"],
  [
    "gem5",
    "r,4096,64,500\nu,0,4,600\n7,w,18446744073709551552,8,256,3500,16\n",
    "r 1000 40|w ffffffffffffffc0 8 gap=3 pc=10",
  ],
  ["gem5", "r,64,4,256,1000\nw,64,4,256,9000\n", "r 40 4|w 40 4 gap=8"],
  ["gem5-no-flags", "r,64,4,1000,4096\nw,64,4,9000,16\n", "r 40 4 pc=1000|w 40 4 gap=8 pc=10"],
  [
    "drmemtrace",
    "Output format:\n1 0: 77 <marker: tid #7>\n9 2: 77 ifetch 3 byte(s) @ 0x40 f3 rep\n10 2: W0.T77 read 16 byte(s) @ 0x7f00 by PC 0x40\n",
    "i 40 3|r 7f00 10 pc=40",
  ],
  ["ramulator", "0x1000 R\n0x20 W\n", "r 1000 1|w 20 1"],
  ["ramulator", "LD 0x1000\nST 4096\n", "r 1000 1|w 1000 1"],
  ["dramsim", "0x1000 READ 30\n0x20 WRITE 42\n", "r 1000 1|w 20 1 gap=12"],
  [
    "spike",
    "core 0: 3 0x80000004 (0x00029303) x6 0x1 mem 0x1000\ncore 0: 3 0x80000008 (0xc01c) mem 0x20 0x00000001\n",
    "i 80000004 4|r 1000 2 pc=80000004 data=0001|i 80000008 2|w 20 4 pc=80000008 data=00000001",
  ],
  ["ramulator-cpu", "0 4096\n9 8192 12288\n", "r 1000 1|r 2000 1 gap=9|w 3000 1"],
  ["ramulator-cpu", "13 0x1000 R\n1 8192 W\n", "r 1000 1 gap=13|w 2000 1 gap=1"],
  ["course-gaps", "# 0 7fffed80 1\n# 1 10010000 10\n", "r 7fffed80 1 gap=1|w 10010000 1 gap=10"],
  ["csv", "op size address\nr 4 1000\n", "r 1000 4"],
  ["csv", 'Address;Note;Op;Size\n1f40;"a;b";Read;16.0\n;;;\n20;;w;\n', "r 1f40 10|w 20 1"],
];
export const everything =
  "r 1 2\nw ffffffffffffffc0 100000 gap=4294967295 pc=100000004\ni 8 4\nmode 2 gap=1\nflush\nc 0 0\nv 4 8\n";
