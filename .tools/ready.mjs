// Runs before anything is installed, so it is plain JavaScript with no dependencies.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

// The build bundles every library, so the package has no other kind of dependency.
const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const installed = Object.keys(devDependencies).every((name) => existsSync(`node_modules/${name}/package.json`));

// `npm ci` also builds.
execSync(installed ? "npm run --silent build" : "npm ci --include=dev", { stdio: "inherit" });
