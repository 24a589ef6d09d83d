/*
 * Writes records in the binary trace format, which docs/trace-formats.md defines. Each block goes out as a
 * file of its own. Joined files read as one, so the trace is whole however the program ends.
 */
#include "recorder.h"

#include "pub_tool_libcfile.h"
#include "pub_tool_libcproc.h"
#include "pub_tool_options.h"

/* Moves a file descriptor to where the program can neither see nor close it. Valgrind has no header for it. */
extern Int VG_(safe_fd)(Int fd);

#define BLOCK_RECORDS 4096
#define DATA_BYTES (256 * 1024)
#define LARGEST_DATA 1024
#define BYTE_STRING 0x81

enum { KIND, LOW, HIGH, SIZE, GAP, PC_LOW, PC_HIGH, WAY, CORE, DISPLACEMENT, HAS_DATA, COLUMNS, DATA = COLUMNS };

static Int trace_fd = -1;
static UInt count, data_bytes;
/* The odd length keeps a record's fields out of one set of the host's cache. */
static UInt columns[COLUMNS][BLOCK_RECORDS + 16];
static UChar data[DATA_BYTES + LARGEST_DATA];
static UInt file[(sizeof columns + sizeof data) / 4 + 64];

/* A process that the program starts is not recorded. */
static void leave_to_parent(ThreadId thread) {
  VG_(close)(trace_fd);
  trace_fd = -1;
}

void open_output(Int fd) {
  if (fd < 0) VG_(fmsg_bad_option)("--trace-fd", "It is needed.\n");
  trace_fd = VG_(safe_fd)(fd);
  VG_(atfork)(NULL, NULL, leave_to_parent);
}

void write_record(const Record *record) {
  UInt at = count++;
  columns[KIND][at] = record->kind;
  columns[LOW][at] = record->address;
  columns[HIGH][at] = record->address >> 32;
  columns[SIZE][at] = record->size;
  columns[GAP][at] = record->gap;
  columns[PC_LOW][at] = record->pc;
  columns[PC_HIGH][at] = record->pc >> 32;
  columns[CORE][at] = record->core;
  columns[DISPLACEMENT][at] = record->displacement;
  columns[HAS_DATA][at] = record->data != NULL;
  if (record->data) {
    tl_assert(record->size <= LARGEST_DATA);
    copy_bytes(data + data_bytes, record->data, record->size);
    data_bytes += record->size;
  }
  if (count == BLOCK_RECORDS || data_bytes > DATA_BYTES) flush_output();
}

/* Puts a column at `out`, in bytes if those hold it, and gives its end. One of zeros is left out. */
static UInt *put_column(UInt *restrict out, UInt number) {
  const UInt *restrict values = columns[number];
  UInt records = count, bits = 0;
  for (UInt at = 0; at < records; at++) bits |= values[at];
  if (bits == 0) return out;
  UInt width = bits > 0xff ? 4 : 1;
  *out++ = number | width << 8;
  if (width == 4) copy_bytes((UChar *)out, (const UChar *)values, 4 * records);
  else for (UInt at = 0; at < records; at++) ((UChar *)out)[at] = values[at];
  return out + (records * width + 3) / 4;
}

static UInt *put_data(UInt *out) {
  if (data_bytes == 0) return out;
  *out++ = DATA | BYTE_STRING << 8;
  *out++ = data_bytes;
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

void flush_output(void) {
  if (count > 0 && trace_fd >= 0) {
    static const UChar start[] = {0x89, 'C', 'S', 'T', '\r', '\n', 0x1a, '\n', 1, 0, 0, 0};
    copy_bytes((UChar *)file, start, sizeof start);
    UInt *header = file + sizeof start / 4, *body = header + 2, *out = body;
    for (UInt number = 0; number < COLUMNS; number++) out = put_column(out, number);
    out = put_data(out);
    header[0] = count;
    header[1] = 4 * (out - body);
    const UInt end[] = {0, 8, count, 0};
    copy_bytes((UChar *)out, (const UChar *)end, sizeof end);
    write_all((const UChar *)file, (const UChar *)out + sizeof end);
  }
  count = data_bytes = 0;
}
