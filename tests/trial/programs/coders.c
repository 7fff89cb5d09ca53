/* Coders as a student might write them: `coders CODER [BUG]` codes standard input. */
#include <signal.h>
#include <stdio.h>
#include <string.h>

static const char *bug;
static int has(const char *name) { return strcmp(bug, name) == 0; }

static void lzw(void) {
  static unsigned short longer[4096][256];
  int next = 256, phrase = getchar(), byte;
  while ((byte = getchar()) != EOF) {
    if (byte > 127 && has("signed-char")) raise(SIGSEGV);
    if (longer[phrase][byte]) {
      phrase = longer[phrase][byte];
      continue;
    }
    printf("%d ", phrase);
    if (next < 4096) longer[phrase][byte] = next++;
    phrase = byte;
  }
  if (phrase != EOF && !(has("drops-last-phrase") && phrase > 255)) printf("%d\n", phrase);
}

/* Pairs of a count and a byte. */
static void pack(void) {
  int byte = getchar();
  while (byte != EOF) {
    int count = 1, following;
    while ((following = getchar()) == byte && (count < 255 || has("count-wraps"))) count++;
    putchar(count);
    putchar(byte);
    byte = following;
  }
}

static void unpack(void) {
  for (int count; (count = getchar()) != EOF;)
    for (int byte = getchar(); count > 0; count--) putchar(byte);
}

int main(int argc, char **argv) {
  bug = argc > 2 ? argv[2] : "";
  if (strcmp(argv[1], "lzw") == 0) lzw();
  if (strcmp(argv[1], "pack") == 0) pack();
  if (strcmp(argv[1], "unpack") == 0) unpack();
  return 0;
}
