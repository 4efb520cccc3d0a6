// Opens addresses in Firefox, and prints what an expression gives in each. Playwright drives only a build of its own.
import { readFileSync } from "node:fs";
import puppeteer from "puppeteer-core";

const { executablePath, addresses, expression } = JSON.parse(readFileSync(0, "utf8"));
const browser = await puppeteer.launch({ browser: "firefox", executablePath });
try {
  const page = await browser.newPage();
  const answers = [];
  for (const address of addresses) {
    await page.goto("about:blank");
    await page.goto(address);
    await page.waitForSelector("body[data-drawn]");
    answers.push(await page.evaluate(expression));
  }
  console.log(JSON.stringify(answers));
} finally {
  await browser.close();
}
