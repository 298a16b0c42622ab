/** Library names beyond those in include/: the ones that are safe to ignore, and the ones that we lack. */

const oneOf = (names: string): RegExp => new RegExp(`^(?:${names.trim().split(/\s+/).join("|")})$`);

/**
 * These cannot change which points are drawn. They style a mark, write text, wait for a person, or act only under a
 * switch that glEnable refuses.
 */
const IGNORED = oneOf(`
  glClear(Stencil|Accum) glPointSize glLine(Width|Stipple) glPolygon(Stipple|Offset)
  glHint glShadeModel glAlphaFunc glDepthMask glCullFace glFrontFace
  glLight\\w+ glMaterial\\w+ glColorMaterial glNormal3\\w+ glFog\\w+ glTex(Coord|Parameter|Env)\\w+
  glReadBuffer glGetError gluErrorString glewInit
  glutInit glutInit(DisplayMode|WindowPosition|Context\\w+) glut(Destroy|Set|Position)Window glutSetWindowTitle
  glut(Keyboard|KeyboardUp|Special|SpecialUp|MouseWheel|Motion|Entry|Close)Func
  glutBitmap(Character|String) glut(Bitmap|Stroke)(Width|Length)
  glut(Add(MenuEntry|SubMenu)|(Attach|Detach|Set|Destroy)Menu)
  glutFullScreen glutSetCursor glutSetOption glutGetModifiers
  glfw(Terminate|WindowHint|MakeContextCurrent|SwapInterval|(Poll|Wait)Events|WaitEventsTimeout|DestroyWindow)
  glfwSet(\\w+Callback|InputMode|Window(Title|Pos|Attrib|AspectRatio|SizeLimits))
  glfwGet(Key|MouseButton|CursorPos|PrimaryMonitor)
`);
const SUCCEEDS = oneOf("glutCreateMenu glutGetWindow glfwInit gladLoadGL(Loader)?");
/** A program that only mentions these can still be graded. */
const SOLIDS = oneOf("glut(Solid|Wire)[A-Z]\\w+ glBitmap glCopyPixels glCallLists glutVisibilityFunc");
/** These change what is drawn after them. */
const SETTINGS = oneOf("glPixelZoom glfwSetWindowSize gl(Gen|Delete)Textures glBindTexture glTex(Sub)?Image2D");
const STROKED_TEXT = oneOf("glutStroke(Character|String)");

/** Habit: sending standard input and output to files of one's own. They stay ours. */
export const KEPT_STREAMS = [
  "#include <stdio.h>",
  "static inline FILE *rg_same_stream(FILE *stream) { return stream; }",
  ...["#ifdef __cplusplus", "#include <cstdio>", "namespace std { using ::rg_same_stream; }", "#endif"],
  "#define freopen(name, mode, stream) rg_same_stream(stream)",
];

/** Macros for the library calls among `words`. Their arguments are dropped, so their constants need no definition. */
export function libraryMacros(words: Iterable<string>): string[] {
  return [...words].flatMap((word) => {
    if (IGNORED.test(word)) return [`#define ${word}(...) (0)`];
    if (SUCCEEDS.test(word)) return [`#define ${word}(...) (1)`];
    if (SOLIDS.test(word)) return [`#define ${word}(...) rg_unsupported("${word}")`];
    if (SETTINGS.test(word)) return [`#define ${word}(...) rg_unfollowed("${word}")`];
    if (STROKED_TEXT.test(word)) return [`#define ${word}(...) rg_stroke_text()`];
    return /^GLUT_(BITMAP|STROKE)_/.test(word) ? [`#define ${word} ((void *)0)`] : [];
  });
}

const OPENGL = /^(gl(u|ut|fw|ew|ad)?[A-Z]|GL(U|UT|FW|EW|AD)?_|GL[a-zA-Z]+$)/;

/** What the real headers have and ours lack. */
const LACKING: Readonly<Record<string, RegExp>> = {
  "gl.h": OPENGL,
  "glut.h": OPENGL,
  "glfw.h": OPENGL,
  "windows.h":
    /^([A-Z][a-z]+([A-Z][a-z]*|\d+)+|[A-Z][A-Z_\d]{2,}|wgl\w+|Rectangle|Ellipse|Polygon|Polyline|Arc|Pie|Chord|Beep)$/,
  "conio.h": oneOf(
    "REGS int86x? (in|out)portb? window textattr textmode cputs cgets bioskey MK_FP gettime getdate (high|low|norm)video (ins|del)line ungetch _setcursortype",
  ),
  "sdl.h": /^(SDLK?_|KMOD_|[US]int\d+$)/,
  "visual-studio.h": oneOf("_t[a-z]+(_s)? _Crt\\w+ _CRT\\w+ \\w+_s"),
  "graphics.h": oneOf(`
    (get|put)image imagesize (read|write)imagefile (get|set)\\w*(palette|settings|ratio|pattern|window|page|coords|size)
    \\w+(settings|port|palette|coords)type \\w*mouse\\w* WM_\\w+ (RED|GREEN|BLUE)_VALUE IS_\\w+_COLOR register\\w+ install\\w+
    get(driver|mode)name getmaxmode getmoderange bgiout outstream(xy)? (EGA|CGA|MCGA|VGA)_?\\w+ gr[A-Z]\\w+ REGS int86
    MAXCOLORS USER_CHAR_SIZE (ALL|CURRENT|NO_CURRENT)_WINDOWS? KEY_\\w+ NO_CLICK (MCGA|ATT400|HERCMONO|IBM8514|PC3270)\\w+
    converttorgb getdisplaycolor showerrorbox printimage refresh sdlbgi\\w+ set(bk)?rgbcolor setalpha _putpixel getbuffer putbuffer
  `),
};

/** Stand-ins for a small part of a large library, whose names follow no pattern. */
const PARTIAL: Readonly<Record<string, string>> = {
  "easyx.hpp": "EasyX",
  "ege.hpp": "EGE",
  "qt.hpp": "Qt",
  "sdl.h": "SDL",
  "sfml.hpp": "SFML",
};

/** The library in use that may well have what an error says is missing. */
export function partialLibrary(standIns: readonly string[]): string | undefined {
  return standIns.map((header) => PARTIAL[header]).find(Boolean);
}

export function isLacking(name: string, standIns: readonly string[]): boolean {
  return standIns.some((header) => LACKING[header]?.test(name));
}

/** What other compilers and libraries supply unasked, and how to supply it here. */
const EXTRAS: readonly (readonly [RegExp, string])[] = [
  [oneOf("sqrtf? powf? l?roundf? floorf? ceilf? fabsf? sinf? cosf? tan atan2? acos asin M_PI"), "#include <math.h>"],
  [
    oneOf("printf scanf sprintf puts getchar abs exit malloc free rand system NULL"),
    "#include <stdio.h>\n#include <stdlib.h>",
  ],
  [oneOf("strlen strcpy strcat strcmp memset memcpy"), "#include <string.h>"],
  [oneOf("bool true false"), "#include <stdbool.h>"],
  [oneOf("u?int(8|16|32|64)_t"), "#include <stdint.h>"],
  [oneOf("INT_MAX INT_MIN"), "#include <limits.h>"],
  [oneOf("u?sleep"), "#include <unistd.h>"],
  [
    oneOf("BLACK BROWN YELLOW WHITE (LIGHT)?(BLUE|GREEN|CYAN|RED|MAGENTA) (LIGHT|DARK)GRAY"),
    '#include "include/colours.h"',
  ],
  [oneOf("Sleep DWORD GetSystemMetrics RGB"), '#include "include/windows.h"'],
  [oneOf("GL(u?int|u?byte|float|double)"), '#include "include/gl.h"'],
  [oneOf("COLOR"), "#define COLOR(red, green, blue) rg_bgi_colour(red, green, blue)"],
  [oneOf("scanf_s"), "#include <stdio.h>\n#define scanf_s scanf"],
  [oneOf("sprintf_s"), "#define sprintf_s(text, ...) ((text)[0] = 0)"],
  [oneOf("printf_s"), "#include <stdio.h>\n#define printf_s printf"],
  [oneOf("__int64"), "#define __int64 long long"],
  [oneOf("randomize"), "#define randomize() ((void)0)"],
  [oneOf("itoa"), '#include <stdio.h>\n#define itoa(number, text, base) (sprintf(text, "%d", (int)(number)), text)'],
  [oneOf("sort reverse"), "#ifdef __cplusplus\n#include <algorithm>\n#endif"],
  [
    oneOf("min max"),
    "#ifdef __cplusplus\n#include <algorithm>\nusing std::min;\nusing std::max;\n#else\n" +
      "#define min(a, b) ((a) < (b) ? (a) : (b))\n#define max(a, b) ((a) > (b) ? (a) : (b))\n#endif",
  ],
];

/** With Microsoft's and Apple's C++, iostream brings in math.h and more. */
const BRINGS_MORE = /#\s*include\s*<iostream>/;
const STANDARD_EXTRA = /^#(include <|ifdef __cplusplus)/;

/**
 * Only with a library's header, or with iostream, can a program have counted on more than it included. A bare function
 * that calls `putpixel` counts on the colours of `graphics.h`.
 */
export function extraFor(name: string, standIns: readonly string[], code: string): string | undefined {
  const extra = EXTRAS.find(([names]) => names.test(name))?.[1] ?? "";
  const isExpected =
    standIns.length > 0 ||
    /^(scanf_s|printf_s|__int64)$/.test(name) ||
    (BRINGS_MORE.test(code) && STANDARD_EXTRA.test(extra)) ||
    (/\bputpixel\b/.test(code) && extra.includes("colours.h"));
  return extra && isExpected ? extra : undefined;
}
