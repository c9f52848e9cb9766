// Draws docs/report.png: `make report-picture`.

import { join } from "node:path";
import { browser, ROOT, solve, WAREHOUSE } from "./page.js";

const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
await page.goto(solve(WAREHOUSE, ["--time-limit", "10"]).url);
const gantt = await page.locator("#gantt").boundingBox();
await page.screenshot({
  path: join(ROOT, "docs/report.png"),
  fullPage: true,
  clip: { x: 0, y: 0, width: 1100, height: gantt.y + gantt.height + 24 },
});
await browser.close();
