/*
 * Writes records in the binary trace format, which docs/trace-formats.md defines. Each block goes out as a
 * file of its own. Joined files read as one, so the trace is whole however the program ends.
 */
#include "recorder.h"

#include "pub_tool_libcfile.h"
#include "pub_tool_libcproc.h"
#include "pub_tool_vki.h"

/* Valgrind installs no header for these. The first moves a descriptor to where the program cannot close it. */
extern Int VG_(safe_fd)(Int fd);
extern Int VG_(fcntl)(Int fd, Int command, Addr argument);

#define BLOCK_RECORDS 4096
#define DATA_BYTES (256 * 1024)
#define LARGEST_DATA 1024
#define FROM_FETCH 0x80
#define BYTE_STRING 0x81

enum { KIND, LOW, HIGH, SIZE, GAP, PC_LOW, PC_HIGH, WAY, CORE, DISPLACEMENT, HAS_DATA, COLUMNS, DATA = COLUMNS };

static Int trace_fd = -1;
static UInt count, data_bytes, core;
/* Of the block's first record. */
static Addr first_pc;
/* The odd length keeps a record's fields out of one set of the host's cache. */
static UInt columns[COLUMNS][BLOCK_RECORDS + 16];
static UChar data[DATA_BYTES + LARGEST_DATA];
static UInt file[(sizeof columns + sizeof data) / 4 + 64];

/* A process that the program starts is not recorded. */
static void leave_to_parent(ThreadId thread) {
  VG_(close)(trace_fd);
  trace_fd = -1;
}

void open_output(const HChar *path) {
  Int fd = path ? VG_(fd_open)(path, VKI_O_WRONLY, 0) : -1;
  if (fd < 0) {
    VG_(fmsg)("--out has to name a pipe that can be written.\n");
    VG_(exit)(1);
  }
  trace_fd = VG_(safe_fd)(fd);
  /* The reader then takes many blocks at a time. */
  VG_(fcntl)(trace_fd, VKI_F_SETPIPE_SZ, 1 << 20);
  VG_(atfork)(NULL, NULL, leave_to_parent);
}

/* It writes only the columns that this run uses. */
void write_record(const Record *record) {
  UInt at = count++;
  if (at == 0) first_pc = record->pc;
  columns[KIND][at] = record->kind;
  columns[LOW][at] = record->address;
  columns[HIGH][at] = record->address >> 32;
  columns[SIZE][at] = record->size;
  if (is_filtering) {
    Addr pc = record->kind == MEMORY ? 0 : record->pc;
    columns[GAP][at] = record->gap;
    columns[PC_LOW][at] = pc;
    columns[PC_HIGH][at] = pc >> 32;
  }
  if (options.displacements) columns[DISPLACEMENT][at] = record->displacement;
  if (options.values) columns[HAS_DATA][at] = record->data != NULL;
  if (record->data) {
    tl_assert(record->size <= LARGEST_DATA);
    copy_bytes(data + data_bytes, record->data, record->size);
    data_bytes += record->size;
  }
  if (--options.limit == 0 || count == BLOCK_RECORDS || data_bytes > DATA_BYTES) flush_output();
}

/* A block is of one thread, so in an unfiltered one every PC but the first is the last fetch's address. */
void switch_core(UInt next) {
  flush_output();
  core = next;
}

/* Puts a column at `out` in the fewest bytes that hold it, and gives its end. One of zeros is left out. */
static UInt *put_column(UInt *restrict out, UInt number) {
  const UInt *restrict values = columns[number];
  SizeT records = count;
  UInt bits = 0;
  for (SizeT at = 0; at < records; at++) bits |= values[at];
  if (bits == 0) return out;
  UInt width = bits > 0xffff ? 4 : bits > 0xff ? 2 : 1;
  *out++ = number | width << 8;
  UInt *end = out + (records * width + 3) / 4;
  end[-1] = 0;
  if (width == 4) copy_bytes((UChar *)out, (const UChar *)values, 4 * records);
  else if (width == 2) for (SizeT at = 0; at < records; at++) ((UShort *)out)[at] = values[at];
  else for (SizeT at = 0; at < records; at++) ((UChar *)out)[at] = values[at];
  return end;
}

static UInt *put_pcs_from_fetches(UInt *out) {
  *out++ = PC_LOW | FROM_FETCH << 8;
  *out++ = first_pc;
  UInt high_bits = first_pc >> 32;
  for (SizeT at = 0; at < count; at++) high_bits |= columns[KIND][at] == FETCH ? columns[HIGH][at] : 0;
  if (high_bits == 0) return out;
  *out++ = PC_HIGH | FROM_FETCH << 8;
  *out++ = first_pc >> 32;
  return out;
}

static UInt *put_columns(UInt *out) {
  for (UInt number = KIND; number <= (is_filtering ? PC_HIGH : SIZE); number++) out = put_column(out, number);
  if (!is_filtering) out = put_pcs_from_fetches(out);
  if (core > 0) {
    for (UInt at = 0; at < count; at++) columns[CORE][at] = columns[KIND][at] == MEMORY ? 0 : core;
    out = put_column(out, CORE);
  }
  if (options.displacements) out = put_column(out, DISPLACEMENT);
  return options.values ? put_column(out, HAS_DATA) : out;
}

static UInt *put_data(UInt *out) {
  if (data_bytes == 0) return out;
  *out++ = DATA | BYTE_STRING << 8;
  *out++ = data_bytes;
  out[data_bytes / 4] = 0;
  copy_bytes((UChar *)out, data, data_bytes);
  return out + (data_bytes + 3) / 4;
}

static void write_all(const UChar *from, const UChar *end) {
  for (Int written; from < end; from += written) {
    written = VG_(write)(trace_fd, from, end - from);
    /* The reader has gone, and with it the reason to run. */
    if (written <= 0) VG_(exit)(1);
  }
}

RARE void flush_output(void) {
  if (count > 0 && trace_fd >= 0) {
    static const UChar start[] = {0x89, 'C', 'S', 'T', '\r', '\n', 0x1a, '\n', 1, 0, 0, 0};
    copy_bytes((UChar *)file, start, sizeof start);
    UInt *header = file + sizeof start / 4, *body = header + 2;
    UInt *out = put_data(put_columns(body));
    header[0] = count;
    header[1] = 4 * (out - body);
    const UInt end[] = {0, 8, count, 0};
    copy_bytes((UChar *)out, (const UChar *)end, sizeof end);
    write_all((const UChar *)file, (const UChar *)out + sizeof end);
  }
  count = data_bytes = 0;
  if (options.limit == 0 && trace_fd >= 0) VG_(exit)(0);
}
