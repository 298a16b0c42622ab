import { chromium } from "playwright-core";
import { findTool } from "./tools.ts";

export function launchBrowser() {
  return chromium.launch({
    executablePath: findTool("chromium"),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
