/** The plain points of C and C++ libraries, which an excerpt is given in place of the library. */

/** The type of each one's coordinates. */
const COORDINATES: Readonly<Record<string, string>> = {
  POINT: "int",
  CPoint: "int",
  SDL_Point: "int",
  SDL_FPoint: "float",
  wxPoint: "int",
  Vector2: "float",
  ImVec2: "float",
  "cv::Point": "int",
  "cv::Point2i": "int",
  "cv::Point2f": "float",
  "sf::Vector2i": "int",
  "sf::Vector2f": "float",
  "glm::ivec2": "int",
  "glm::vec2": "float",
};

/** A plain `Point` is OpenCV's only in a program that says so. */
export function openCvAliases(code: string, program: string): string[] {
  return /\busing namespace cv\b/.test(program) && /\bPoint\b/.test(code) ? ["using cv::Point;"] : [];
}

export function isLibraryPoint(name: string): boolean {
  return Object.hasOwn(COORDINATES, name);
}

function definitionOf(fullName: string, isCpp: boolean): string {
  const [name = "", space] = fullName.split("::").toReversed();
  const type = COORDINATES[fullName];
  if (!isCpp) return `typedef struct { ${type} x, y; } ${name};`;
  const struct = `struct ${name} { ${type} x, y; ${name}(${type} x = 0, ${type} y = 0) : x(x), y(y) {} };`;
  return space ? `namespace ${space} { ${struct} }` : struct;
}

/** For those that `code` uses. `own` are the names that it declares itself. */
export function libraryPointsFor(code: string, own: readonly string[], isCpp: boolean): string[] {
  const isUsed = (name: string): boolean => new RegExp(`(?<![\\w:])${name}\\b`).test(code) && !own.includes(name);
  return Object.keys(COORDINATES)
    .filter(isUsed)
    .map((name) => definitionOf(name, isCpp));
}
